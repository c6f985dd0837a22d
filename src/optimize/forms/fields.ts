/** What the fields of any form need on a static page. */
import type { Element } from 'hast';
import { fieldsOf, hasClassLike, nameOf, removeElements, typeOf } from '../../html/form-fields.ts';
import { eachElement, stringOf } from '../../html/nodes.ts';
import { hasEmailAddress } from '../../site/recipients.ts';
import type { FoundForm } from './found-form.ts';

export const isHiddenField = (field: Element): boolean => field.tagName === 'input' && typeOf(field) === 'hidden';
export const isNonce = (field: Element): boolean => isHiddenField(field) && /nonce|^security$/i.test(nameOf(field));

/** Only WordPress has the key that checks its answer. */
export const isCaptcha = (element: Element): boolean =>
	hasClassLike(element, /^(?:g-recaptcha|h-captcha|cf-turnstile)$/);

export const DISPLAY_NONE = /(?<=^|;)\s*display\s*:\s*none[^;]*;?/i;

/** Takes out the hidden fields that give a recipient away, and returns their names. */
export function removeRecipients({ form, plugin }: FoundForm): string[] {
	const isPrivate = (field: Element): boolean =>
		hasEmailAddress(stringOf(field, 'value')) || (plugin?.privateFields?.test(nameOf(field)) ?? false);
	return removeElements(form, (it) => isHiddenField(it) && isPrivate(it)).map(nameOf);
}

/** Has the browser check the fields, in the place of the plugin. One that it cannot show would block the form. */
export function validateInBrowser({ form, plugin }: FoundForm): void {
	delete form.properties.noValidate;
	eachElement(form, (element) => {
		const { tagName, properties } = element;
		if (
			properties.hidden ||
			DISPLAY_NONE.test(stringOf(element, 'style')) ||
			hasClassLike(element, plugin?.conditional)
		) {
			for (const field of [element, ...fieldsOf(element)]) delete field.properties.required;
			return false;
		}
		// A required checkbox has to be ticked, whereas a plugin asks for any one of its group.
		const isField = /^(?:input|select|textarea)$/.test(tagName) && typeOf(element) !== 'checkbox';
		if (isField && properties.ariaRequired === 'true') properties.required = true;
		return true;
	});
}

/** Makes this the one address that a form posts to. */
export function postTo(form: Element, action: string): void {
	const fields = fieldsOf(form);
	Object.assign(form.properties, { action, method: 'post', target: undefined, onSubmit: undefined });
	// Astro's router would post it in another encoding, and lose an answer that redirects to another host.
	form.properties.dataAstroReload = '';
	if (fields.some((it) => typeOf(it) === 'file')) form.properties.encType = 'multipart/form-data';
	for (const { properties } of fields) Object.assign(properties, { formAction: undefined, formMethod: undefined });
}
