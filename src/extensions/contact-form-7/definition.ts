/** What pages may know of a saved form. Its mail is not among that. */
import type { Label } from '../../render/labels.ts';
import type { BlockPage } from '../../render/page.ts';
import type { ShortcodeCall } from '../../render/text/options.ts';
import type { Site } from '../../site/model.ts';
import type { SourceEntry } from '../../site/source.ts';
import { scalarText, valueAt } from '../../values/json.ts';
import { type FormTemplate, parseTemplate } from './form-tags.ts';

export const NAME = 'contact-form-7';

/** What a shortcode finds a form by. */
export interface FormName {
	id: number;
	hash: string;
	title: string;
	/** The number that it had before version 3 of the plugin. */
	oldId: string;
}

export interface FormDefinition extends FormTemplate {
	locale: string;
	/** Its message for a mail that could not be sent. */
	failure: string;
	isForSubscribers: boolean;
	/** The classes that its additional settings give it. */
	classes: string[];
}

/** One use of the plugin's shortcode. */
export interface FormCall extends ShortcodeCall {
	page: BlockPage;
	label(english: Label): string;
}

export function readName({ id = 0, title = '', meta = {} }: SourceEntry): FormName {
	return { id, title, hash: scalarText(meta._hash), oldId: scalarText(meta._old_cf7_unit_id) };
}

export function readDefinition({ meta = {} }: SourceEntry): FormDefinition {
	// Early versions wrote their keys with no underscore.
	const property = (name: string): unknown => meta[`_${name}`] ?? meta[name];
	const settings = scalarText(property('additional_settings'));
	const isOn = (name: string): boolean =>
		new RegExp(String.raw`^${name}[\t ]*:\s*(?:on|true|1)\s*$`, 'm').test(settings);
	return {
		...parseTemplate(scalarText(property('form'))),
		locale: scalarText(meta._locale),
		failure: scalarText(valueAt(property('messages'), 'mail_sent_ng')),
		isForSubscribers: isOn('subscribers_only'),
		classes: [isOn('demo_mode') && 'demo', isOn('acceptance_as_validation') && 'wpcf7-acceptance-as-validation'].filter(
			(it) => it !== false,
		),
	};
}

/** The keys of the extension's data are these two, and each form's id. */
export const [NAMES_KEY, RECAPTCHA_KEY] = ['names', 'recaptcha'];

export const namesOf = (site: Site): FormName[] | undefined =>
	site.extensionData(NAME, NAMES_KEY) as FormName[] | undefined;

export const definitionOf = (site: Site, id: number): FormDefinition | undefined =>
	site.extensionData(NAME, String(id)) as FormDefinition | undefined;
