/** A theme's CSS counts on the elements that its templates put around the content, which the new site does not have. */

import { declarationsIn } from '../../css/declarations.ts';
import { splitSelectors } from '../../css/selector-list.ts';

const CONTENT = ':where(.wp-block-post-content)';
/** A tag, classes and an id, and what joins them to the rest of a selector. */
const COMPOUND = /([\w.#-]+)(\s*>\s*|\s+(?![\s+~])|$)/y;
/** What the content inherits from an outer element, and the colour that text needs behind it. */
const INHERITED =
	/^(?:--[\w-]+|color|background-color|font(?:-[\w-]+)?|line-height|(?:letter|word)-spacing|text-(?:align|transform)|hyphens|(?:overflow|word)-wrap)$/;

type Ancestors = readonly (readonly string[])[];

/** The start of a selector that names ancestors. */
interface Prefix {
	end: number;
	/** The index of the ancestor that it ends at. */
	at: number;
	/** The combinator after it, or nothing if it is the whole selector. */
	combinator: string;
}

function prefixOf(selector: string, ancestors: Ancestors): Prefix | undefined {
	const last = ancestors.length - 1;
	let found: Prefix | undefined;
	COMPOUND.lastIndex = 0;
	for (let match = COMPOUND.exec(selector); match; match = COMPOUND.exec(selector)) {
		const [, compound = '', combinator = ''] = match;
		// A bare tag, as in `.site div`, means the content's own elements too.
		if (!/[.#]|^(?:html|body|main|article)$/.test(compound)) break;
		const names = compound.split(/(?=[.#])/);
		const from = found ? found.at + 1 : 0;
		const fits = (ancestor: readonly string[] = [], index = last): boolean =>
			index >= from && names.every((name) => ancestor.includes(name));
		const at = fits(ancestors[last]) ? last : ancestors.findIndex(fits);
		if (at < 0) break;
		found = { end: match.index + compound.length, at, combinator: combinator.trim() || (combinator && ' ') };
	}
	return found && /[.#]/.test(selector.slice(0, found.end)) ? found : undefined;
}

/** Makes a rule that names the ancestors reach the content without them, at the same specificity. */
export function withoutAncestors(list: string, body: string, ancestors: Ancestors): string {
	let stylesAncestor = false;
	const selectors = splitSelectors(list).map((selector) => {
		const prefix = prefixOf(selector, ancestors);
		if (!prefix) return selector;
		const { end, at, combinator } = prefix;
		const [start, rest] = [selector.slice(0, end), selector.slice(end)];
		const standIn = (other: string): string => `:is(${other},${start})${rest}`;
		const tag = ancestors[at]?.[0];
		// The element that holds the content keeps its classes.
		if (at === ancestors.length - 1) return /^\.[\w-]+$/.test(start) ? selector : standIn(CONTENT);
		if (!combinator && (tag === 'html' || tag === 'body')) return standIn(`:where(${tag})`);
		stylesAncestor ||= !combinator;
		return combinator === ' ' ? standIn(CONTENT) : selector;
	});
	const inherited = declarationsIn(stylesAncestor && !body.includes('{') ? body : '')
		.flatMap(({ property, text }) => (INHERITED.test(property) && !text.includes('url(') ? text : []))
		.join(';');
	return `${selectors.join(',')}{${body}}${inherited && `${CONTENT}{${inherited}}`}`;
}
