/** Jetpack's form block, whose whole definition is in the content, as a plain form. */
import { decodeHTML } from 'entities';
import type { AnyBlock, Attributes } from '../../blocks/block.ts';
import { stripTags } from '../../html/strip-tags.ts';
import { element, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import type { Renderer } from '../../render/renderer.ts';
import { asList, scalarText } from '../../values/json.ts';

const FORM = 'jetpack/contact-form';

const CSS = `:where(.contact-form .grunion-field-wrap){margin:0 0 1em;padding:0;border:0}
:where(.contact-form .grunion-field-label){display:block;margin-bottom:.25em;padding:0}
:where(.contact-form .grunion-field){box-sizing:border-box;width:100%;padding:.6em;font:inherit}`;

interface Field {
	name: string;
	label: string;
	required: boolean;
	/** Of its block and of its input. */
	settings: Attributes;
	options: string[];
}

const plainText = (html: unknown): string => decodeHTML(stripTags(scalarText(html))).trim();

function savedInside({ innerBlocks }: AnyBlock, name: string): Attributes[] {
	return innerBlocks.flatMap((it) => (it.name === name ? [it.saved?.attributes ?? {}] : savedInside(it, name)));
}

/** Older versions keep all in the field's attributes, and newer ones in inner blocks. */
function fieldOf({ block, attributes, page }: BlockScope, byDefault: string): Field {
	const options = savedInside(block, 'jetpack/option').map(({ label }) => plainText(label));
	const written =
		savedInside(block, 'jetpack/label')[0]?.label ?? attributes.label ?? attributes.implicitConsentMessage;
	const label = plainText(written) || options[0] || byDefault;
	// A service shows a field by its name.
	const count = page.count(`jetpack-field ${label}`);
	return {
		name: count > 1 ? `${label} ${count}` : label,
		label,
		required: attributes.required === true,
		settings: { ...attributes, ...savedInside(block, 'jetpack/input')[0] },
		options: (options.length > 0 ? options : asList(attributes.options).map(plainText)).filter(Boolean),
	};
}

const CAPTION = { class: 'grunion-field-label' };
const caption = ({ label, required }: Field): string => escapeHtml(label) + (required ? ' *' : '');
const wrapped = (tag: string, html: string): string => element(tag, { class: 'grunion-field-wrap' }, html);

function labelled(field: Field, tag: string, more: HtmlAttributes, html?: string): string {
	const { name, required } = field;
	const control = element(tag, { class: 'grunion-field', name, required, ...more }, html);
	return wrapped('div', element('label', {}, element('span', CAPTION, caption(field)) + control));
}

const placeholderOf = ({ settings }: Field): string | undefined => scalarText(settings.placeholder) || undefined;
const input =
	(type: string) =>
	(field: Field): string =>
		labelled(field, 'input', { type, placeholder: placeholderOf(field) });
const box = (attributes: HtmlAttributes, html: string): string =>
	element('label', CAPTION, `${element('input', attributes)} ${html}`);

function select(field: Field): string {
	const first = element(
		'option',
		{ value: '' },
		escapeHtml(placeholderOf(field) ?? scalarText(field.settings.toggleLabel)),
	);
	return labelled(
		field,
		'select',
		{},
		first + field.options.map((it) => element('option', {}, escapeHtml(it))).join(''),
	);
}

const choices =
	(type: 'radio' | 'checkbox') =>
	(field: Field): string => {
		const shared = type === 'radio' ? { name: field.name, required: field.required } : { name: `${field.name}[]` };
		const boxes = field.options.map((value) => box({ type, ...shared, value }, escapeHtml(value)));
		return wrapped('fieldset', element('legend', CAPTION, caption(field)) + boxes.join(''));
	};

function checkbox(field: Field): string {
	const { name, required, settings } = field;
	const attributes = { type: 'checkbox', name, value: 'Yes', required, checked: settings.defaultValue === true };
	return wrapped('div', box(attributes, caption(field)));
}

function consent(field: Field): string {
	if (field.settings.consentType !== 'explicit') return wrapped('p', escapeHtml(field.label));
	return checkbox({
		...field,
		name: 'Consent',
		label: plainText(field.settings.explicitConsentMessage) || field.label,
	});
}

/** By the end of the block's name: the label of a field that saved none, and its markup. */
const FIELDS: Readonly<Record<string, [string, (field: Field) => string]>> = {
	text: ['Text', input('text')],
	name: ['Name', input('text')],
	email: ['Email', input('email')],
	url: ['Website', input('url')],
	telephone: ['Phone', input('tel')],
	date: ['Date', input('date')],
	time: ['Time', input('time')],
	number: ['Number', input('number')],
	file: ['File', input('file')],
	textarea: ['Message', (field) => labelled(field, 'textarea', { rows: 8, placeholder: placeholderOf(field) })],
	select: ['Choice', select],
	radio: ['Choice', choices('radio')],
	'checkbox-multiple': ['Choices', choices('checkbox')],
	checkbox: ['Yes', checkbox],
	consent: ['', consent],
};

const submit = (text: string): string =>
	element('button', { type: 'submit', class: 'wp-block-button__link wp-element-button' }, escapeHtml(text || 'Submit'));

function missing({ name, page, path }: BlockScope, reason: string): string {
	const hint = 'Build from the live site, so that WordPress renders it.';
	page.report({
		code: 'missing-block',
		subject: name,
		message: `The block ${name} is missing, since ${reason}.`,
		hint,
		blockPath: path,
	});
	return '';
}

function form(scope: BlockScope): string {
	const { block, page, context } = scope;
	if (block.innerBlocks.length === 0) return missing(scope, 'its fields are saved elsewhere');
	page.styles.useSheet('jetpack-form', CSS);
	const fields = scope.content({ [FORM]: true });
	const id = element('input', { type: 'hidden', name: 'contact-form-id', value: scalarText(context.postId) });
	const button = /<button\b/.test(fields) ? '' : submit('');
	return element('form', { method: 'post', class: 'contact-form' }, fields + button + id);
}

export const formRenderers: Renderer[] = [
	{ name: FORM, render: form },
	{
		name: 'jetpack/button',
		render: (scope) =>
			scope.context[FORM] ? submit(plainText(scope.attributes.text)) : missing(scope, 'it saved no HTML'),
	},
	...Object.entries(FIELDS).map(([type, [label, draw]]) => ({
		name: `jetpack/field-${type}`,
		render: (scope: BlockScope) => draw(fieldOf(scope, label)),
	})),
];
