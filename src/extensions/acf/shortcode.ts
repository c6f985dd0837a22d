/** `[acf field="name"]` shows one field as ACF formats it. Whoever writes it publishes that field, whatever its group. */

import { autop } from '../../html/autop.ts';
import type { PluginShortcode } from '../../render/extension.ts';
import type { Post, Site } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import { wordSet } from '../../values/collections.ts';
import { asObject, own, scalarText, valueAt } from '../../values/json.ts';
import { isOn } from '../../values/php.ts';
import { fieldSettings, originOf } from './data.ts';
import type { AcfNode } from './field.ts';

const NOT_SHOWN = wordSet('password group repeater flexible_content clone gallery');

/** A clone's fields are saved with the clone's key before their own. */
export const ownKey = (key: string): string => key.slice(key.lastIndexOf('_field_') + 1);

export function shortcodeSettings({
	name,
	type,
	choices,
	return_format,
	new_lines,
	allow_in_bindings,
}: AcfNode): AcfNode {
	return { name, type, choices, return_format, new_lines, allow_in_bindings };
}

type Format = (value: string, field: AcfNode, site: Site) => string | undefined;

const date =
	(usual: string, toIso: (value: string) => string): Format =>
	(value, { return_format: format }, site) => {
		const iso = `${toIso(value)}+00:00`;
		return Number.isNaN(Date.parse(iso)) ? '' : formatDate(iso, scalarText(format) || usual, site.settings);
	};

const choice: Format = (value, { choices, return_format: format }) => {
	const label = scalarText(own(asObject(choices), value)) || value;
	return format === 'label' ? label : format === 'array' ? `${value}, ${label}` : value;
};

const file: Format = (id, { return_format: format }, site) => (format === 'id' ? id : site.media(Number(id))?.url);

/** Where ACF would return an object, the shortcode has nothing to print. */
const onlyAsId: Format = (id, { return_format: format }) => (format === 'id' ? id : undefined);
const entry: Format = (id, field, site) => site.post(Number(id)) && onlyAsId(id, field, site);

const FORMATS: Readonly<Record<string, Format>> = {
	wysiwyg: (value) => autop(value),
	textarea: (value, { new_lines: lines }) =>
		lines === 'wpautop' ? autop(value) : lines === 'br' ? value.replace(/\r?\n/g, '<br />$&') : value,
	true_false: (value) => (isOn(value) ? '1' : ''),
	date_picker: date('d/m/Y', (value) => value.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3T00:00:00')),
	date_time_picker: date('d/m/Y g:i a', (value) => value.replace(' ', 'T')),
	time_picker: date('g:i a', (value) => `2000-01-01T${value}`),
	...{ select: choice, radio: choice, checkbox: choice, button_group: choice, image: file, file },
	...{ post_object: entry, relationship: entry, taxonomy: onlyAsId, user: onlyAsId },
	page_link(value, _, site) {
		const path = site.post(Number(value))?.path;
		return Number.isNaN(Number(value)) ? value : path ? site.url(path) : site.media(Number(value))?.url;
	},
};

function fieldHtml(selector: string, post: Post, isFormatted: boolean, site: Site): string {
	const name = scalarText(selector.startsWith('field_') ? fieldSettings(site, selector)?.name : '') || selector;
	const key = site.protectedMeta(post.id, `_${name}`);
	// ACF refuses meta that is no field of its own.
	if (typeof key !== 'string' || !key.startsWith('field_')) return '';
	const field = fieldSettings(site, ownKey(key)) ?? {};
	if (NOT_SHOWN.has(String(field.type)) || !isOn(field.allow_in_bindings ?? true)) return '';
	const value = own(post.meta, name);
	if (isFormatted && field.type === 'link' && field.return_format === 'url') return scalarText(valueAt(value, 'url'));
	const format = isFormatted ? own(FORMATS, String(field.type)) : undefined;
	const parts = (typeof value === 'object' ? Object.values(value ?? {}) : [value]).map(scalarText);
	return parts.flatMap((part) => (format && part ? format(part, field, site) : part) ?? []).join(', ');
}

export const shortcode: PluginShortcode = {
	// A live site runs it itself, as it has the fields that its API keeps back.
	isActive: (site) => originOf(site) === 'saved',
	render({ attributes, post: current, site }, page) {
		const { field = '', post_id: id, format_value: format } = attributes;
		// ACF does not run it in a block theme's templates.
		if (page.frame) return '';
		if (id && !/^(?:post_)?\d+$/.test(id)) {
			page.report({
				code: 'unknown-shortcode',
				subject: 'acf',
				variant: 'elsewhere',
				message:
					'An [acf] shortcode shows a field of an options page, a term or a user, which is not read, so it is left out.',
				hint: 'Build from the live site, or give `acf` a function in the `shortcodes` option.',
			});
			return '';
		}
		const post = id ? site.post(Number(id.replace('post_', ''))) : current;
		return post ? fieldHtml(field, post, isOn(format ?? true), site) : '';
	},
};
