/** Form plugins that keep a form in the content keep its recipient there too, in a block's or a shortcode's attributes. */
import type { SourceExtension } from './source-rules.ts';

/** In a block's comment, WordPress writes some characters as JSON's escapes. No match starts or ends within one. */
const ADDRESS = /(?<!\\)(?:[^\s"',;<>=[\]\\@]|\\u[\da-f]{4}){1,64}@(?:[\p{L}\d.-]|\\u002d)+\.\p{L}+/gu;

export const hasEmailAddress = (text: string): boolean => text.search(ADDRESS) >= 0;
export const withoutEmailAddresses = (text: string): string => text.replace(ADDRESS, '');

export interface RecipientFilter {
	/** Whether a block of this name may have a recipient among its attributes. */
	hasBlock(name: string): boolean;
	/** The markup, with no address in the attributes of such blocks and shortcodes. */
	apply(markup: string): string;
}

export function recipientFilter(extensions: readonly SourceExtension[]): RecipientFilter {
	const namesOf = (kind: 'blocks' | 'shortcodes'): string[] =>
		extensions.flatMap(({ source }) => source?.recipients?.[kind] ?? []);
	const blocks = namesOf('blocks');
	const anyOf = (names: string[]): string => names.join('|') || '(?!)';
	const openers = new RegExp(
		String.raw`<!--\s+wp:(?:${anyOf(blocks)})\s(?:(?!-->)[^])*|\[(?:${anyOf(namesOf('shortcodes'))})\s[^\]]*`,
		'g',
	);
	return {
		hasBlock: (name) => blocks.includes(name),
		apply: (markup) => (markup.includes('@') ? markup.replace(openers, withoutEmailAddresses) : markup),
	};
}
