import { decodeHTMLStrict } from 'entities';
import { stripTags } from '../html/strip-tags.ts';
import { collapseSpace } from '../html/white-space.ts';

export { compareNames, compareValues } from '../values/compare.ts';

/** A name, which WordPress stores with entities and never with markup. */
export function nameToText(name = ''): string {
	return (name.includes('&') ? decodeHTMLStrict(name) : name).trim();
}

/** A title, which may hold markup. */
export function titleToText(html = ''): string {
	return collapseSpace(nameToText(html.includes('<') ? stripTags(html.replace(/<br\s?\/?>/gi, ' ')) : html));
}

const LETTERS: Readonly<Record<string, string>> = {
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	ø: 'o',
	đ: 'd',
	ð: 'd',
	þ: 'th',
	ł: 'l',
	ı: 'i',
};

/** As WordPress's `sanitize_title`, before it percent-encodes: Latin letters lose their accents, and other scripts stay. */
export function slugify(text: string): string {
	const slug = text
		.slice(0, 200)
		.toLowerCase()
		.normalize('NFD')
		.replace(/([a-z])\p{M}+/gu, '$1')
		.normalize('NFC')
		.replace(/[ßæœøđðþłı]/g, (letter) => LETTERS[letter] ?? letter)
		.replace(/[^\p{L}\p{M}\p{N}_\s./–—-]/gu, '');
	return slug.replace(/[\s./–—-]+/g, '-').replace(/^-|-$/g, '');
}
