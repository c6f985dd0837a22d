import { isSafeDeclarationList, isSafeValue } from './css.ts';
import { appendToSelectors, mapSelectors, scopeSelectors } from './selectors.ts';

/** Gives a rule the specificity of one class, as WordPress does with every theme rule. */
export function flattened(selector: string): string {
	return `:root :where(${selector})`;
}

function nestedRule(selector: string, nested: string, body: string): string {
	// `:where()` cannot hold a pseudo-element.
	const start = nested.search(/::[a-z-]/i);
	const pseudoElement = start < 0 ? '' : (/^::[a-z-]+/i.exec(nested.slice(start))?.[0] ?? '');
	let from = Math.max(start, 0);
	while (from > 0 && /[>+~\s]/.test(nested[from - 1] as string)) from--;
	const tail = start < 0 ? '' : nested.slice(from, start) + pseudoElement;
	const rest = tail ? nested.replaceAll(tail, '') : nested;
	if (!isSafeValue(rest)) return '';

	// Every selector of a list stays inside the block.
	let isFirst = true;
	const inner = mapSelectors(rest, (part) => {
		const isAttached = isFirst && !/^\s/.test(rest);
		isFirst = false;
		return isAttached ? appendToSelectors(selector, part) : scopeSelectors(selector, part);
	});
	return `${flattened(inner)}${tail}{${body}}`;
}

/** The `css` of a block or an element: declarations, and one level of rules in which `&` stands for the selector. */
export function scopedCss(css: unknown, selector: string): string {
	if (typeof css !== 'string') return '';
	let result = '';
	for (const part of css.split('&')) {
		const pieces = part.replaceAll('}', '').split('{');
		const body = (pieces.at(-1) ?? '').trim();
		if (pieces.length > 2 || !body || !isSafeDeclarationList(body)) continue;
		result += pieces.length === 1 ? `${flattened(selector)}{${body}}` : nestedRule(selector, pieces[0] ?? '', body);
	}
	return result;
}
