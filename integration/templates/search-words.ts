/** Whether a page's text has a word that a reader typed. It runs in the browser. */

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const KATAKANA = /([\p{sc=Katakana}ー]+)/u;
const NO_LETTER = /[^\p{L}\p{N}]+/gu;

/** Without case and accents. Kana keep their voicing, which makes another word. */
const fold = (text: string): string =>
	text
		.normalize('NFKD')
		.replace(/(?![\u3099\u309a])\p{M}/gu, '')
		.normalize()
		.toLowerCase();

/** Pagefind takes `e-mail` and `WordPress` both whole and in parts. */
const wordsOf = (text: string): string[] => [
	...fold(text)
		.split(/\s+/)
		.map((word) => word.replace(NO_LETTER, '')),
	...fold(text.replace(/(\p{Ll})(?=\p{Lu})|(\p{L})(?=\p{N})|(\p{N})(?=\p{L})/gu, '$& ')).split(NO_LETTER),
];

/** The words of a script that has no spaces. A run of katakana is one, though no dictionary has it. */
function segmentsOf(word: string): string[] {
	const segmenter = Intl.Segmenter && new Intl.Segmenter(undefined, { granularity: 'word' });
	const split = (run: string): string[] => Array.from(segmenter?.segment(run) ?? [], ({ segment }) => segment);
	return word.split(KATAKANA).flatMap((run, index) => (index % 2 === 1 || !segmenter ? run : split(run)));
}

/** Pagefind's stems miss many endings outside English, and it has none for Polish or Korean. */
const isWithEnding = (typed: string, word: string): boolean =>
	typed.startsWith(word) && word.normalize('NFD').length > 2 && typed.length - word.length <= Math.min(2, word.length);

/** A test of a page's text: one of its words must begin with what was typed. `language` is the page's tag. */
export function textTest(word: string, language: string): (text: string) => boolean {
	const parts = fold(word).split(NO_LETTER).filter(Boolean);
	if (UNSPACED.test(word)) {
		const segments = parts.flatMap(segmentsOf);
		return (text) => {
			const folded = fold(text);
			return segments.every((segment) => folded.includes(segment));
		};
	}
	const isEnglish = /^en\b/i.test(language);
	return (text) => {
		const words = wordsOf(text);
		const has = (typed: string): boolean =>
			words.some((it) => it.startsWith(typed) || (!isEnglish && isWithEnding(typed, it)));
		return has(parts.join('')) || parts.every(has);
	};
}
