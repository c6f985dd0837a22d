import { z } from 'zod';
import { escapeHtml } from '../html/write.ts';
import { localeOf } from './date-names.ts';
import { LABELS, PLURAL_LABELS } from './label-texts.ts';

export type Label = (typeof LABELS)[number];
export type PluralLabel = keyof typeof PLURAL_LABELS;
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };
export type Labels = Partial<Record<Label, string> & Record<PluralLabel, string | PluralForms>>;

/** The engine's options, or as much of them as labels need. */
export interface LabelOptions {
	readonly labels?: Labels | undefined;
}

type Value = string | number;

const PLACEHOLDER = /%(?:(\d+)\$)?[sd]|%%/g;
const form = z.string().optional();
const pluralForms = z.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: z.string() });

function fill(template: string, values: readonly Value[]): string {
	let next = 0;
	return template.replace(PLACEHOLDER, (found, position: string | undefined) =>
		found === '%%' ? '%' : String(values[position ? Number(position) - 1 : next++] ?? ''),
	);
}

function valueCount(template: string): number {
	const found = [...template.matchAll(PLACEHOLDER)].filter(([text]) => text !== '%%');
	return Math.max(found.filter(([, position]) => !position).length, ...found.map(([, at]) => Number(at ?? 0)));
}

function problemWith(english: string, translation: unknown): string | undefined {
	const isPlural = Object.hasOwn(PLURAL_LABELS, english);
	if (!isPlural && !LABELS.includes(english as Label)) {
		const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]|s\b/g, '');
		const near = [...LABELS, ...Object.keys(PLURAL_LABELS)].find((known) => letters(known) === letters(english));
		return `There is no label "${english}". ${near ? `Did you mean "${near}"?` : 'docs/core-blocks.md lists them.'}`;
	}
	if (typeof translation !== 'string' && !isPlural) return `"${english}" has no plural forms, so give one string.`;
	const texts = typeof translation === 'string' ? [translation] : Object.values(translation as PluralForms);
	const greedy = texts.find((text) => valueCount(text ?? '') > valueCount(english));
	return greedy && `"${greedy}" has more placeholders than "${english}". Write %% for a percent sign.`;
}

export const labelsOption = z.record(z.string(), z.union([z.string(), pluralForms])).superRefine((labels, context) => {
	for (const [english, translation] of Object.entries(labels)) {
		const message = problemWith(english, translation);
		if (message) context.addIssue({ code: 'custom', path: [english], message });
	}
}) as z.ZodType<Labels, Labels>;

/** A label as plain text, in the user's translation if there is one. */
export function label({ labels }: LabelOptions, english: Label, ...values: Value[]): string {
	return fill(labels?.[english] ?? english, values);
}

/** A label as HTML. The label is escaped, and the values are HTML already. */
export function labelHtml({ labels }: LabelOptions, english: Label, ...valuesHtml: Value[]): string {
	return fill(escapeHtml(labels?.[english] ?? english), valuesHtml);
}

/** A count, and the language whose plural rules and digit grouping apply to it. */
export interface Quantity {
	count: number;
	language: string;
}

const formatsByLanguage = new Map<string, { rules: Intl.PluralRules; numbers: Intl.NumberFormat }>();

function formatsOf(language: string): { rules: Intl.PluralRules; numbers: Intl.NumberFormat } {
	const known = formatsByLanguage.get(language);
	if (known) return known;
	const locale = localeOf(language);
	// WordPress groups digits as the language does, but always writes Latin ones.
	const numbers = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
	const formats = { rules: new Intl.PluralRules(locale), numbers };
	formatsByLanguage.set(language, formats);
	return formats;
}

/** A number as `number_format_i18n` writes it. */
export function formatNumber(number: number, language: string): string {
	return formatsOf(language).numbers.format(number);
}

function pluralForm({ labels }: LabelOptions, english: PluralLabel, { count, language }: Quantity): string {
	const translation = labels?.[english];
	if (translation === undefined) return count === 1 ? PLURAL_LABELS[english] : english;
	if (typeof translation === 'string') return translation;
	return translation[formatsOf(language).rules.select(count)] ?? translation.other;
}

/** A label in the form that suits a count, as plain text. The count is its first value. */
export function pluralLabel(options: LabelOptions, english: PluralLabel, quantity: Quantity, ...more: Value[]): string {
	return fill(pluralForm(options, english, quantity), [formatNumber(quantity.count, quantity.language), ...more]);
}

/** As `pluralLabel`, in HTML. The further values are HTML already. */
export function pluralLabelHtml(
	options: LabelOptions,
	english: PluralLabel,
	quantity: Quantity,
	...moreHtml: Value[]
): string {
	const count = formatNumber(quantity.count, quantity.language);
	return fill(escapeHtml(pluralForm(options, english, quantity)), [count, ...moreHtml]);
}
