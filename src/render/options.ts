import { z } from 'zod';
import { LABELS, PLURAL_LABELS } from './label-texts.ts';
import { type Label, type LabelsOption, PLACEHOLDER, type PluralForms } from './labels.ts';

const form = z.string().optional();

const pluralForms = z.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: z.string() });

function valueCount(template: string): number {
	const found = [...template.matchAll(PLACEHOLDER)].filter(([text]) => text !== '%%');
	return Math.max(found.filter(([, position]) => !position).length, ...found.map(([, at]) => Number(at ?? 0)));
}

function problemWith(english: string, translation: unknown): string | undefined {
	const isPlural = Object.hasOwn(PLURAL_LABELS, english);
	if (!isPlural && !LABELS.includes(english as Label)) {
		const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]|s\b/g, '');
		const near = [...LABELS, ...Object.keys(PLURAL_LABELS)].find((known) => letters(known) === letters(english));
		return `There is no label "${english}". ${near ? `Did you mean "${near}"?` : 'Your editor lists them as you type inside `labels`.'}`;
	}
	if (typeof translation !== 'string' && !isPlural) return `"${english}" has no plural forms, so give one string.`;
	const texts = typeof translation === 'string' ? [translation] : Object.values(translation as PluralForms);
	const greedy = texts.find((text) => valueCount(text ?? '') > valueCount(english));
	return greedy && `"${greedy}" has more placeholders than "${english}". Write %% for a percent sign.`;
}

const labels = z.record(z.string(), z.union([z.string(), pluralForms])).superRefine((given, context) => {
	for (const [english, translation] of Object.entries(given)) {
		const message = problemWith(english, translation);
		if (message) context.addIssue({ code: 'custom', path: [english], message });
	}
});

const byLanguage = z.record(z.string(), labels).optional();

export const labelsOption = z.looseObject({ byLanguage }).superRefine(({ byLanguage: _, ...own }, context) => {
	for (const issue of labels.safeParse(own).error?.issues ?? []) context.addIssue({ ...issue });
}) as unknown as z.ZodType<LabelsOption, LabelsOption>;

export const coreBlockOptions = {
	labels: labelsOption.default({}),
	avatars: z.enum(['placeholder', 'gravatar']).default('placeholder'),
};
