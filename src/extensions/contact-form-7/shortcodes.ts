import { decodeHTMLStrict } from 'entities';
import type { PluginShortcode } from '../../render/extension.ts';
import type { FormCall } from './definition.ts';
import { definitionOf, type FormName, namesOf } from './definition.ts';
import { formHtml } from './draw.ts';

/** `written` is how the shortcode names the form. */
function render(form: FormName | undefined, written: string, call: FormCall): string {
	const { page } = call;
	const definition = form && definitionOf(page.site, form.id);
	if (form && definition && !definition.isForSubscribers) return formHtml(form.id, definition, call);
	const [reason, hint] = definition
		? [
				'it is for logged-in users only',
				'Remove subscribers_only from its additional settings, or link to it in WordPress.',
			]
		: ['the export has no such form', 'Correct the shortcode, or export "All content".'];
	const message = `The form "${written}" of Contact Form 7 is left out, because ${reason}.`;
	page.report({ code: 'missing-form', subject: written, message, hint });
	return '';
}

function byAttributes(call: FormCall): string {
	const [id = '', title = ''] = [call.attributes.id, call.attributes.title].map((it) => it?.trim());
	const names = namesOf(call.page.site) ?? [];
	const isTitled = (it: FormName): boolean =>
		decodeHTMLStrict(it.title).toLowerCase() === decodeHTMLStrict(title).toLowerCase();
	const form =
		names.find(({ hash }) => /^[\da-f]{7,}$/.test(id) && hash.startsWith(id)) ??
		names.find((it) => String(it.id) === id) ??
		names.find((it) => title !== '' && isTitled(it));
	return render(form, id || title, call);
}

/** Jetpack has a shortcode of this name too, which starts with no number. */
function byOldNumber(call: FormCall): string | undefined {
	const number = call.attributes[0] ?? '';
	if (!/^\d+$/.test(number)) return undefined;
	const form = namesOf(call.page.site)?.find(({ oldId }) => oldId === number);
	return render(form, number, { ...call, attributes: {} });
}

/** Only an export has the definitions. On a live site the shortcode is unknown, and so WordPress renders it. */
const shortcode = (draw: (call: FormCall) => string | undefined): PluginShortcode => ({
	isActive: (site) => namesOf(site) !== undefined,
	render: (call, page, label) => draw({ ...call, page, label }),
});

export const shortcodes = { 'contact-form-7': shortcode(byAttributes), 'contact-form': shortcode(byOldNumber) };
