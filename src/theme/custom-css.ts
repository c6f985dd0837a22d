import { appendToSelectors, scopeSelectors, splitSelectors } from '../css/selector-list.ts';
import { isSafeDeclarationList, isSafeValue } from '../css/write.ts';

/** Gives a selector the specificity of one class, as WordPress does with every theme rule. */
export function flattened(selector: string): string {
	return `:root :where(${selector})`;
}

/** The first pseudo-element of a selector, with any combinator before it. */
function pseudoElementIn(selector: string): string {
	const match = /::[a-z-]+/i.exec(selector);
	if (!match) return '';
	let start = match.index;
	while (start > 0 && /[>+~\s]/.test(selector[start - 1] as string)) start--;
	return selector.slice(start, match.index) + match[0];
}

function nestedSelector(selector: string, nested: string, isConfined: boolean): string {
	if (nested.startsWith(' ')) return scopeSelectors(selector, nested);
	const [first = '', ...others] = isConfined ? splitSelectors(nested) : [nested.trimEnd()];
	const attached = appendToSelectors(selector, /^\s/.test(nested) ? ` ${first}` : first);
	return [attached, ...others.map((other) => scopeSelectors(selector, other))].join(', ');
}

/**
 * The `css` of a block or an element: declarations, and one level of rules in which `&` stands for the selector.
 * It is cut at each `&` and brace, as by `process_blocks_custom_css()`, since themes count on what that makes of it.
 * Themes use a list such as `&.wide, .rtl .wide` to reach outside the block, which `isConfined` prevents.
 */
export function scopedCss(css: unknown, selector: string, { isConfined = false } = {}): string {
	if (typeof css !== 'string') return '';
	let result = '';
	for (const part of css.split('&')) {
		const pieces = part.replaceAll('}', '').split('{');
		const body = (pieces.pop() ?? '').trim();
		if (pieces.length > 1 || !body || !isSafeDeclarationList(body)) continue;
		// `:where()` cannot hold a pseudo-element.
		const pseudoElement = pseudoElementIn(pieces[0] ?? '');
		const nested = (pieces[0] ?? '').replaceAll(pseudoElement, '');
		if (isSafeValue(nested))
			result += `${flattened(nestedSelector(selector, nested, isConfined))}${pseudoElement}{${body}}`;
	}
	return result;
}
