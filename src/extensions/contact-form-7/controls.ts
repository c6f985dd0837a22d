/** The markup that the plugin gives each type of form-tag. */
import { decodeHTMLStrict } from 'entities';
import { classNames, element, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import { own, scalarText } from '../../values/json.ts';
import type { FormCall } from './definition.ts';
import { type FormTag, hasOption, optionValues } from './form-tags.ts';
import {
	acceptOf,
	controlClass,
	fieldAttributes,
	ID,
	INTEGER,
	lengthsOf,
	namesOf,
	optionOf,
	sizeOf,
	tabIndexOf,
} from './tag-attributes.ts';

/** The use of the shortcode, and all tags of its form. */
export type Drawing = FormCall & { tags: readonly FormTag[] };
type Draw = (tag: FormTag, drawing: Drawing) => string;

const NUMBER = /^-?(?:\d+|\d*\.\d+)$/;
/** A date such as `today+10days` would stay that of the build. WordPress checks it when the form is sent. */
const DATE = /^\d{4}-\d\d-\d\d$/;

export const RESPONSE_OUTPUT = element('div', { class: 'wpcf7-response-output', 'aria-hidden': 'true' });

/** WordPress's escaping leaves the entities in a value as they are. */
const valuesOf = ({ values }: FormTag): string[] => values.map((it) => decodeHTMLStrict(it));
const span = (name: string, html: string): string => element('span', { class: name }, html);
const wrapped = ({ name }: FormTag, html: string): string =>
	element('span', { class: 'wpcf7-form-control-wrap', 'data-name': name }, html);

/** What the `default:` options give, of those that do not depend on the visitor or the request. */
function defaultsOf(tag: FormTag, { attributes, post }: Drawing): string[] {
	const values = optionValues(tag, 'default').flatMap((source) => {
		if (source === 'shortcode_attr') return decodeHTMLStrict(own(attributes, tag.name) ?? '');
		if (source === 'post_meta') return [own(post?.meta ?? {}, tag.name)].flat().map(scalarText);
		return /^[\d_]+$/.test(source) ? source.split('_').map((place) => valuesOf(tag)[Number(place) - 1] ?? '') : [];
	});
	return values.filter(Boolean);
}

function textOf(
	tag: FormTag,
	drawing: Drawing,
	written = valuesOf(tag)[0] ?? '',
): { placeholder?: string; value: string } {
	const isPlaceholder = hasOption(tag, 'placeholder') || hasOption(tag, 'watermark');
	const value = defaultsOf(tag, drawing)[0] ?? (isPlaceholder ? '' : written);
	return { placeholder: isPlaceholder ? written : undefined, value };
}

const input = (tag: FormTag, attributes: HtmlAttributes): string =>
	wrapped(tag, element('input', { type: tag.type, ...attributes }));

const text: Draw = (tag, drawing) =>
	input(tag, {
		size: sizeOf(tag, 'size') ?? 40,
		...lengthsOf(tag, 400),
		...fieldAttributes(tag, 'wpcf7-text', tag.type === 'text' ? '' : `wpcf7-validates-as-${tag.type}`),
		list: optionOf(tag, 'list', ID),
		...textOf(tag, drawing),
	});

const textarea: Draw = (tag, drawing) => {
	const { placeholder, value } = textOf(tag, drawing, tag.content || undefined);
	const size = { cols: sizeOf(tag, 'cols') ?? 40, rows: sizeOf(tag, 'rows') ?? 10, ...lengthsOf(tag, 2000) };
	return wrapped(tag, element('textarea', { ...size, ...fieldAttributes(tag), placeholder }, escapeHtml(value)));
};

const number: Draw = (tag, drawing) => {
	const isRange = tag.type === 'range';
	const min = optionOf(tag, 'min', NUMBER) ?? (isRange ? '0' : undefined);
	const max = optionOf(tag, 'max', NUMBER) ?? (isRange ? '100' : undefined);
	const { placeholder, value } = textOf(tag, drawing);
	const middle = Math.max(Number(min), (Number(min) + Number(max)) / 2);
	return input(tag, {
		...fieldAttributes(tag, 'wpcf7-validates-as-number'),
		min,
		max,
		step: optionOf(tag, 'step', /^\d*\.?\d+$/),
		placeholder,
		value: isRange && !value ? middle : value,
	});
};

const date: Draw = (tag, drawing) => {
	const { placeholder, value } = textOf(tag, drawing);
	return input(tag, {
		...fieldAttributes(tag, 'wpcf7-validates-as-date'),
		min: optionOf(tag, 'min', DATE),
		max: optionOf(tag, 'max', DATE),
		step: optionOf(tag, 'step', INTEGER),
		placeholder,
		value: DATE.test(value) ? value : '',
	});
};

const chosenOf = (tag: FormTag, drawing: Drawing, isMultiple: boolean): string[] =>
	defaultsOf(tag, drawing).slice(0, isMultiple ? undefined : 1);

const select: Draw = (tag, drawing) => {
	const multiple = hasOption(tag, 'multiple');
	const chosen = chosenOf(tag, drawing, multiple);
	const hasBlank = hasOption(tag, 'include_blank') || tag.values.length === 0;
	const labels = [...(hasBlank ? [drawing.label('—Please choose an option—')] : []), ...valuesOf(tag)];
	const items = labels.map((label, index) => {
		const value = index === 0 && (hasBlank || hasOption(tag, 'first_as_label')) ? '' : label;
		return element('option', { value, selected: chosen.includes(value) }, escapeHtml(label));
	});
	const size = hasOption(tag, 'size') && (Number(optionOf(tag, 'size', INTEGER)) || (multiple ? 4 : 1));
	const name = multiple ? `${tag.name}[]` : tag.name;
	return wrapped(tag, element('select', { ...fieldAttributes(tag), size, multiple, name }, items.join('')));
};

function withCaption(tag: FormTag, box: string, captionHtml: string): string {
	const caption = span('wpcf7-list-item-label', captionHtml);
	return hasOption(tag, 'label_first') ? caption + box : box + caption;
}

const choices: Draw = (tag, drawing) => {
	const isExclusive = tag.type === 'checkbox' && hasOption(tag, 'exclusive');
	const isMultiple = tag.type === 'checkbox' && !isExclusive;
	const chosen = chosenOf(tag, drawing, isMultiple);
	const first = tabIndexOf(tag);
	const tabIndex = (index: number): number | string | undefined => (Number(first) > 0 ? Number(first) + index : first);
	const name = isMultiple ? `${tag.name}[]` : tag.name;
	const items = valuesOf(tag).map((value, index) => {
		const box = element('input', {
			type: tag.type,
			name,
			value,
			checked: chosen.includes(value),
			tabindex: tabIndex(index),
		});
		const captioned = withCaption(tag, box, escapeHtml(value));
		const item = hasOption(tag, 'use_label_element') ? element('label', {}, captioned) : captioned;
		const isLast = index === tag.values.length - 1;
		const hasText = isLast && hasOption(tag, 'free_text');
		const free = {
			type: 'text',
			name: `_wpcf7_free_text_${tag.name}`,
			class: 'wpcf7-free-text',
			tabindex: tabIndex(index + 1),
		};
		const classes = classNames('wpcf7-list-item', index === 0 && 'first', isLast && 'last', hasText && 'has-free-text');
		return span(classes, hasText ? `${item} ${element('input', free)}` : item);
	});
	const names = namesOf(tag, controlClass(tag), isExclusive ? 'wpcf7-exclusive-checkbox' : '');
	return wrapped(tag, element('span', names, items.join('')));
};

const acceptance: Draw = (tag) => {
	const box = element('input', {
		type: 'checkbox',
		name: tag.name,
		value: 1,
		tabindex: tabIndexOf(tag),
		checked: hasOption(tag, 'default:on'),
		...namesOf(tag),
		'aria-invalid': 'false',
	});
	const terms = tag.content || tag.values[0];
	const item = span('wpcf7-list-item', terms ? element('label', {}, withCaption(tag, box, terms)) : box);
	return wrapped(
		tag,
		span(classNames(controlClass(tag), ...['invert', 'optional'].filter((it) => hasOption(tag, it))), item),
	);
};

const file: Draw = (tag) =>
	input(tag, {
		size: sizeOf(tag, 'size') ?? 40,
		...fieldAttributes(tag),
		capture: optionOf(tag, 'capture', /^(?:user|environment)$/),
		accept: acceptOf(tag),
	});

const hidden: Draw = (tag, drawing) => {
	const value = defaultsOf(tag, drawing)[0] ?? valuesOf(tag)[0] ?? '';
	return element('input', { ...namesOf(tag, controlClass(tag)), value, type: 'hidden', name: tag.name });
};

/** The answer's hash needs WordPress's secret, so the form's script asks WordPress for a question. */
const quiz: Draw = (tag) => {
	const own = { autocomplete: 'off', 'aria-required': 'true', type: 'text' };
	const field = element('input', {
		size: sizeOf(tag, 'size') ?? 40,
		...lengthsOf(tag),
		...fieldAttributes(tag),
		...own,
	});
	const question = span('wpcf7-quiz-label', escapeHtml(valuesOf(tag)[0] ?? '1+1=?'));
	const hash = element('input', { type: 'hidden', name: `_wpcf7_quiz_answer_${tag.name}`, value: '' });
	return wrapped(tag, element('label', {}, `${question} ${field}`) + hash);
};

const submit: Draw = (tag, { label }) =>
	element('input', {
		...namesOf(tag, controlClass(tag), 'has-spinner'),
		tabindex: tabIndexOf(tag),
		type: 'submit',
		value: valuesOf(tag)[0] || label('Send'),
	});

const count: Draw = (tag, { tags }) => {
	const target = tags.find(({ name, type }) => name === tag.name && type !== 'count');
	const { maxlength, minlength } = target ? lengthsOf(target) : {};
	const isDown = hasOption(tag, 'down');
	const value = isDown ? (maxlength ?? 0) : 0;
	const attributes = {
		...namesOf(tag, 'wpcf7-character-count', isDown ? 'down' : 'up'),
		'data-target-name': tag.name,
		'data-starting-value': value,
		'data-current-value': value,
		'data-maximum-value': maxlength,
		'data-minimum-value': minlength,
	};
	return element('span', attributes, String(value));
};

const reflecting = (tag: FormTag): HtmlAttributes => ({
	'data-reflection-of': tag.name,
	...namesOf(tag, controlClass(tag)),
});

const reflection: Draw = (tag) => {
	const outputs = (tag.values.length > 0 ? valuesOf(tag) : ['']).map((value) =>
		element('output', { name: tag.name, 'data-default': value }, escapeHtml(value) || '&nbsp;'),
	);
	return element('fieldset', reflecting(tag), outputs.join(''));
};

const output: Draw = (tag) => {
	const [value = ''] = valuesOf(tag);
	return element('output', { ...reflecting(tag), 'data-default': value, name: tag.name }, escapeHtml(value));
};

const CONTROLS: Readonly<Record<string, Draw>> = {
	...{ text, email: text, url: text, tel: text, textarea, number, range: number, date },
	...{ select, checkbox: choices, radio: choices, acceptance, file, hidden, quiz },
	...{ submit, count, reflection, output, response: () => RESPONSE_OUTPUT },
};

export const controlHtml: Draw = (tag, drawing) => CONTROLS[tag.type]?.(tag, drawing) ?? '';
