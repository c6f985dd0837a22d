const TAG = /<\/?[a-z][^<>]*>/gi;
const COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const ENTITY = /&[^\s&;]{1,32};/g;
/** Digits, punctuation and symbols, which make no word by themselves. */
const NOT_LETTERS = /[!-@[-`{-~\u0080-\u00bf×÷\u2000-\u2bff\u2e00-\u2e7f]/g;

/** The length of saved content as the editor counts it: in words, or in characters without spaces. */
export function textLength(html: string, unit: 'words' | 'characters'): number {
	const text = html
		.replace(TAG, '\n')
		.replace(COMMENT, '')
		.replace(/&nbsp;|&#160;/gi, ' ');
	if (unit === 'characters') return text.replace(ENTITY, 'a').match(/\S/gu)?.length ?? 0;
	return text.replace(ENTITY, '').replace(/--|—/g, ' ').replace(NOT_LETTERS, '').match(/\S+/g)?.length ?? 0;
}
