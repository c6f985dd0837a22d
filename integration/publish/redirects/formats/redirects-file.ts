/** The user's own lines in a `_redirects` file, which Netlify and Cloudflare both read. */
import { escapeRegExp } from '../../../../src/site/redirects/rule.ts';
import { HEADING } from './format.ts';

export const REDIRECTS_FILE = '_redirects';

export interface OwnLine {
	/** From 0. */
	number: number;
	words: string[];
	from: string;
	isDynamic: boolean;
}

export function ownLines(text: string): OwnLine[] {
	return text.split('\n').flatMap((line, number) => {
		const words = line.replace(/(?:^|\s)#.*/s, '').match(/\S+/g);
		return words ? { number, words, from: words[0], isDynamic: /\*|:[a-z]/i.test(words[0]) } : [];
	});
}

/** A line for every address, such as that of a 404 page, which has to stay the last. */
export const isCatchAll = ({ from }: OwnLine, base: string): boolean => from === '/*' || from === `${base}*`;

/** Tells whether one of these lines already speaks of an address. */
export function ownTest(lines: readonly OwnLine[]): (from: string) => boolean {
	const written = new Set(lines.map(({ from }) => from));
	const regexOf = ({ from }: OwnLine): RegExp =>
		new RegExp(
			`^${escapeRegExp(from)
				.replace(/:[a-z]\w*/gi, '[^/]+')
				.replaceAll('\\*', '.*')}$`,
		);
	const patterns = lines.filter(({ isDynamic }) => isDynamic).map(regexOf);
	return (from) => written.has(from) || patterns.some((regex) => regex.test(from));
}

/** Puts each group of lines before one of the user's, or else at the end. The groups are in order. */
export function merged(
	text: string,
	groups: readonly [before: OwnLine | undefined, lines: readonly string[]][],
): string {
	let all = text.trim() ? text.trimEnd().split('\n') : [];
	const end = all.length;
	for (const [before, lines] of groups.toReversed()) {
		const at = before?.number ?? end;
		if (lines.length > 0) all = [...all.slice(0, at), HEADING, ...lines, ...all.slice(at)];
	}
	return `${all.join('\n')}\n`;
}
