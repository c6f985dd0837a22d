/** The attributes that a form-tag's options give its control. */
import { type HtmlAttributes, mergeClasses } from '../../html/write.ts';
import { type FormTag, hasOption, optionValues } from './form-tags.ts';

export const INTEGER = /^\d+$/;
export const ID = /^[\w-]+$/;

export const optionOf = (tag: FormTag, name: string, pattern: RegExp): string | undefined =>
	optionValues(tag, name, pattern)[0];

/** The old way to write sizes is `40/100` for a field, and `40x10/100` for a text area. */
const SHORTHANDS = {
	size: /^(\d+)\/\d*$/,
	maxlength: /^\d*x?\d*\/(\d+)$/,
	cols: /^(\d+)x\d*(?:\/\d+)?$/,
	rows: /^\d*x(\d+)(?:\/\d+)?$/,
};

export function sizeOf(tag: FormTag, name: keyof typeof SHORTHANDS): number | undefined {
	const short = tag.options.map((it) => SHORTHANDS[name].exec(it)?.[1]).find(Boolean);
	return Number(optionOf(tag, name, INTEGER)) || Number(short) || undefined;
}

/** Limits that contradict each other are both dropped. */
export function lengthsOf(tag: FormTag, most?: number): { maxlength?: number; minlength?: number } {
	const maxlength = sizeOf(tag, 'maxlength') ?? most;
	const minlength = Number(optionOf(tag, 'minlength', INTEGER)) || undefined;
	return maxlength && minlength && maxlength < minlength ? {} : { maxlength, minlength };
}

export const safeClasses = (names: readonly string[]): string =>
	mergeClasses(...names.map((name) => name.replace(/%[\da-f]{2}|[^\w-]/gi, '')));

export const controlClass = ({ type, isRequired }: FormTag): string =>
	mergeClasses(`wpcf7-form-control wpcf7-${type}`, isRequired && 'wpcf7-validates-as-required');

/** The id, and the classes of the options after these. */
export function namesOf(tag: FormTag, ...classes: string[]): HtmlAttributes {
	const id = optionOf(tag, 'id', ID);
	return {
		class: mergeClasses(...classes, safeClasses(optionValues(tag, 'class'))),
		id: id?.startsWith('wpcf7') ? undefined : id,
	};
}

export const tabIndexOf = (tag: FormTag): string | undefined => optionOf(tag, 'tabindex', /^-?\d+$/);

function autocompleteOf(tag: FormTag): string | undefined {
	const written = optionValues(tag, 'autocomplete', /^[a-z\d|-]+$/i).flatMap((it) => it.toLowerCase().split('|'));
	const tokens = written.filter((it) => /^[a-z]+(?:-[a-z\d]+)*$/.test(it));
	return ['off', 'on'].find((it) => tokens.includes(it)) ?? (mergeClasses(...tokens) || undefined);
}

/** What every field has in which a visitor types or chooses. */
export function fieldAttributes(tag: FormTag, ...classes: string[]): HtmlAttributes {
	return {
		...namesOf(tag, controlClass(tag), ...classes),
		tabindex: tabIndexOf(tag),
		readonly: !/^(?:select|file|quiz)$/.test(tag.type) && hasOption(tag, 'readonly'),
		autocomplete: tag.type === 'file' ? undefined : autocompleteOf(tag),
		'aria-required': tag.isRequired && 'true',
		'aria-invalid': 'false',
		name: tag.name,
	};
}

export function acceptOf(tag: FormTag): string {
	const types = optionValues(tag, 'filetypes').flatMap((it) => it.toLowerCase().split(/[|,]+/).filter(Boolean));
	if (types.length === 0) return 'audio/*,video/*,image/*';
	const known = types.filter((it) => !it.endsWith('/*') || /^(?:audio|video|image)\//.test(it));
	return [...new Set(known.map((it) => (it.includes('/') ? it : `.${it.replace(/^\.+/, '')}`)))].join();
}
