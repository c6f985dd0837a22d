import { remembered } from '../../values/collections.ts';

/** The opening and closing mark. */
type QuotePair = readonly [string, string];

export interface QuotationMarks {
	double: QuotePair;
	single: QuotePair;
}

const ENGLISH: QuotationMarks = { double: ['“', '”'], single: ['‘', '’'] };

const CONVENTIONS: readonly [languages: string, marks: QuotationMarks][] = [
	['de cs sk bg et is lt sl sr hr', { double: ['„', '“'], single: ['‚', '‘'] }],
	['pl hu ro', { double: ['„', '”'], single: ['‚', '’'] }],
	['sv fi', { double: ['”', '”'], single: ['’', '’'] }],
	['fr', { ...ENGLISH, double: ['«\u00a0', '\u00a0»'] }],
	['de-ch', { double: ['«', '»'], single: ['‹', '›'] }],
	['es-es ru uk be el nb nn no fa hy', { ...ENGLISH, double: ['«', '»'] }],
];

const BY_LANGUAGE = new Map(
	CONVENTIONS.flatMap(([languages, marks]) => languages.split(' ').map((language) => [language, marks] as const)),
);

const byLanguageTag = new Map<string, QuotationMarks>();

/** WordPress takes these from its translation, which no source carries, so they follow the language's convention. */
export function quotationMarks(language: string): QuotationMarks {
	return remembered(byLanguageTag, language, () => {
		// WordPress writes the Spanish of Spain as plain `es`.
		const [base = '', region = base] = language.toLowerCase().split(/[-_]/);
		return BY_LANGUAGE.get(`${base}-${region}`) ?? BY_LANGUAGE.get(base) ?? ENGLISH;
	});
}

/** What a straight quote stands for. An `unsure` one closes a quotation or is a prime, as in 6' 2". */
type Role = 'open' | 'close' | 'apostrophe' | 'prime' | 'unsure';

interface Quote {
	index: number;
	role: Role;
}

export const SPACE = '[ \\t\\r\\n\\u00a0]|&nbsp;';
const CLAUSE_END = `$|[.,:;!?)}\\]-]|&gt;|${SPACE}`;

/** A test of the text around a quote, whose pattern starts at that quote. */
function around(pattern: string): (text: string, index: number) => boolean {
	const sticky = new RegExp(pattern, 'y');
	return (text, index) => {
		sticky.lastIndex = index;
		return sticky.test(text);
	};
}

const isElision = around(`'(?:tain't|twere|twas|tis|twill|til|bout|nuff|round|cause|em)`);
const isYear = around(`'\\d\\d(?![%\\d]|[.,]\\d)`);
const endsQuotedYear = around(`(?<='\\d\\d)['"](?=${CLAUSE_END})`);
const endsQuotedNumber = around(`(['"])(?<=(?:^|${SPACE})\\1\\d[.,\\d]*\\1)`);
const opensSingle = around(`(?<=^|[([{"-]|&lt;|${SPACE})'`);
const opensDouble = around(`(?<=^|[([{-]|&lt;|${SPACE})"(?!${SPACE})`);
const isInWord = around(`'(?!$|[.,:;!?"'(){}[\\]-]|&[lg]t;|${SPACE})`);
/** WordPress's first pass leaves this one straight, and a block theme's pass over the whole page then curls it. */
const endsInnerQuotation = around(`(?<!\\d)'"`);
const endsClause = around(`.(?=${CLAUSE_END})`);
const followsDigit = around('(?<=\\d).');
const isBetweenLetters = around("(?<=[a-z])'[a-z]");

function roleAt(text: string, index: number, previous: Quote | undefined): Role {
	const isSingle = text[index] === "'";
	if (isSingle && isBetweenLetters(text, index)) return 'apostrophe';
	if (isSingle && (isElision(text, index) || isYear(text, index))) return 'apostrophe';
	if (followsDigit(text, index)) {
		if (endsQuotedYear(text, index) || (previous?.role === 'open' && endsQuotedNumber(text, index))) return 'close';
	}
	if ((isSingle ? opensSingle : opensDouble)(text, index)) return 'open';
	return isSingle && (isInWord(text, index) || endsInnerQuotation(text, index)) ? 'apostrophe' : 'unsure';
}

/** Decides the unsure quotes from one opening quote to the next. */
function resolveUnsure(text: string, run: readonly Quote[]): void {
	const unsure = run.filter(({ role }) => role === 'unsure');
	if (unsure.length === 0) return;
	const endings = unsure.filter(({ index }) => endsClause(text, index));
	const needsClosing = run[0]?.role === 'open' && !run.some(({ role }) => role === 'close');
	for (const quote of endings) quote.role = 'close';
	for (const quote of unsure) if (followsDigit(text, quote.index)) quote.role = 'prime';
	if (!needsClosing || endings.some(({ role }) => role === 'close')) return;
	// The quotation has to end somewhere, so one of the seeming primes ends it, by preference at a full stop.
	const last = endings.findLast(({ index }) => text[index + 1] === '.') ?? endings.at(-1);
	if (last) last.role = 'close';
}

function curl(text: string, straight: string, glyphs: Readonly<Record<Role, string>>): string {
	let result = '';
	let copied = 0;
	let run: Quote[] = [];
	const finishRun = (): void => {
		resolveUnsure(text, run);
		for (const { index, role } of run) {
			result += text.slice(copied, index) + glyphs[role];
			copied = index + 1;
		}
		run = [];
	};
	for (let index = text.indexOf(straight); index >= 0; index = text.indexOf(straight, index + 1)) {
		const role = roleAt(text, index, run.at(-1));
		if (role === 'open') finishRun();
		run.push({ index, role });
	}
	finishRun();
	return result + text.slice(copied);
}

/** Turns the straight quotes of a run of text into quotation marks, apostrophes and primes. */
export function curlQuotes(text: string, { single, double }: QuotationMarks): string {
	let result = text;
	if (result.includes("'")) {
		// The double quote after a year, as in "class of '99", is known only while the apostrophe is still straight.
		if (result.includes('"'))
			result = result.replace(/"/g, (mark, at) => (endsQuotedYear(text, at) ? double[1] : mark));
		result = curl(result, "'", { open: single[0], close: single[1], apostrophe: '’', prime: '′', unsure: "'" });
	}
	if (!result.includes('"')) return result;
	return curl(result, '"', { open: double[0], close: double[1], apostrophe: '', prime: '″', unsure: double[1] });
}
