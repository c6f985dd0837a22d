import { cutMarkup } from './cut.ts';

const BREAK = '<!--nextpage-->';

/** The markup of each page of an entry, cut at `<!--nextpage-->`. */
export function splitPages(markup: string): string[] {
	if (!markup.includes(BREAK)) return [markup];
	const bare = markup
		.replace(/(?:\r?\n)?<!--nextpage-->(?:\r?\n)?/g, BREAK)
		.replace(/<!-- \/?wp:nextpage (?:\{[^<>]*\} )?-->/g, '');
	// WordPress ignores a break at the very start.
	const text = bare.startsWith(BREAK) ? bare.slice(BREAK.length) : bare;
	const cuts = [...text.matchAll(/<!--nextpage-->/g)].map(({ index }) => ({ start: index, end: index + BREAK.length }));
	return cutMarkup(text, cuts);
}
