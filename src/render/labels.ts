import { escapeHtml } from '../html/write.ts';
import { localeOf } from '../site/date-names.ts';
import { remembered } from '../values/collections.ts';
import { type LABELS, PLURAL_LABELS } from './label-texts.ts';

export type Label = (typeof LABELS)[number];
export type PluralLabel = keyof typeof PLURAL_LABELS;
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & {
	/**
	 * The form for any count that has none of its own. The others are `zero`, `one`, `two`, `few` and `many`, as
	 * `Intl.PluralRules` names them for the language.
	 * @example
	 * gutenberg({ labels: { '%s comments': { one: '%s komentarz', few: '%s komentarze', other: '%s komentarzy' } } });
	 */
	other: string;
};
export type Labels = Partial<Record<Label, string> & Record<PluralLabel, string | PluralForms>>;

/** The option `labels`. Those at its top are for the site's default language. */
export type LabelsOption = Labels & {
	/**
	 * The labels of further languages, by a tag such as `fr-FR` or `fr`. Those at the top of `labels` are for the site's
	 * default language.
	 * @example
	 * gutenberg({ labels: { 'Read more': 'Read on', byLanguage: { fr: { 'Read more': 'Lire la suite' } } } });
	 */
	byLanguage?: Record<string, Labels>;
};

/** The engine's options, or as much of them as labels need. */
export interface LabelOptions {
	readonly labels?: Labels | undefined;
}

type LabelPage = { options: LabelOptions; site: { settings: { language: string } } };
type Value = string | number;

export const PLACEHOLDER = /%(?:(\d+)\$)?[sd]|%%/g;

function fill(template: string, values: readonly Value[]): string {
	if (!template.includes('%')) return template;
	let next = 0;
	return template.replace(PLACEHOLDER, (found, position: string | undefined) =>
		found === '%%' ? '%' : String(values[position ? Number(position) - 1 : next++] ?? ''),
	);
}

/** A label as plain text, in the user's translation if there is one. */
export function label({ labels }: LabelOptions, english: Label, ...values: Value[]): string {
	return fill(labels?.[english] ?? english, values);
}

/** A label as HTML. The label is escaped, and the values are HTML already. */
export function labelHtml({ labels }: LabelOptions, english: Label, ...valuesHtml: Value[]): string {
	return fill(escapeHtml(labels?.[english] ?? english), valuesHtml);
}

type Formats = { rules: Intl.PluralRules; numbers: Intl.NumberFormat };
const formatsByLanguage = new Map<string, Formats>();

function formatsOf(language: string): Formats {
	return remembered(formatsByLanguage, language, () => ({
		rules: new Intl.PluralRules(localeOf(language)),
		// WordPress groups digits as the language does, but always writes Latin ones.
		numbers: new Intl.NumberFormat(localeOf(language), { numberingSystem: 'latn' }),
	}));
}

/** A number as `number_format_i18n` writes it. */
export function formatNumber(number: number, { site }: LabelPage): string {
	return formatsOf(site.settings.language).numbers.format(number);
}

function pluralForm({ options, site }: LabelPage, english: PluralLabel, count: number): string {
	const translation = options.labels?.[english];
	if (translation === undefined) return count === 1 ? PLURAL_LABELS[english] : english;
	if (typeof translation === 'string') return translation;
	return translation[formatsOf(site.settings.language).rules.select(count)] ?? translation.other;
}

/** A label in the form that suits a count, as plain text. The count is its first value. */
export function pluralLabel(page: LabelPage, english: PluralLabel, count: number): string {
	return fill(pluralForm(page, english, count), [formatNumber(count, page)]);
}

/** As `pluralLabel`, in HTML. The further values are HTML already. */
export function pluralLabelHtml(page: LabelPage, english: PluralLabel, count: number, ...moreHtml: Value[]): string {
	return fill(escapeHtml(pluralForm(page, english, count)), [formatNumber(count, page), ...moreHtml]);
}
