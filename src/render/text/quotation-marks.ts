/** The opening and closing mark. */
export type QuotePair = readonly [string, string];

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

/** WordPress takes these from its translation, which no source carries, so they follow the language's convention. */
export function quotationMarks(language: string): QuotationMarks {
	// WordPress writes the Spanish of Spain as plain `es`.
	const [base = '', region = base] = language.toLowerCase().split(/[-_]/);
	return BY_LANGUAGE.get(`${base}-${region}`) ?? BY_LANGUAGE.get(base) ?? ENGLISH;
}
