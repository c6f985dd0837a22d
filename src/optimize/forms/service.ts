/** Forms that go to the service of `forms: { action }`. */
import type { Element, Root } from 'hast';
import { fieldsOf, hasClassLike, hiddenField, nameOf, removeElements, typeOf } from '../../html/form-fields.ts';
import { findElements, hasClass, stringOf } from '../../html/nodes.ts';
import {
	DISPLAY_NONE,
	isCaptcha,
	isHiddenField,
	isNonce,
	postTo,
	removeRecipients,
	validateInBrowser,
} from './fields.ts';
import type { FoundForm } from './found-form.ts';

/** `action` chose WordPress's handler, and the `ak_` fields are Akismet's. */
const DEAD_FIELDS = /^(?:action|_wp_http_referer|redirect_to|form-name|form-page|\w*ak_\w+)$/;

/** `pageUrl` is that of the page which shows the form. */
export function sendToService(found: FoundForm, tree: Root, action: string, pageUrl: string): void {
	const { form, plugin, name } = found;
	const isDeadField = (it: Element): boolean =>
		isNonce(it) || (isHiddenField(it) && [DEAD_FIELDS, plugin?.deadFields].some((names) => names?.test(nameOf(it))));
	removeRecipients(found);
	removeElements(
		form,
		(it) =>
			isDeadField(it) ||
			isCaptcha(it) ||
			hasClass(it, 'akismet-fields-container') ||
			hasClassLike(it, plugin?.deadParts),
	);
	for (const element of findElements(tree, (it) => hasClassLike(it, plugin?.revealed))) {
		element.properties.style = stringOf(element, 'style').replace(DISPLAY_NONE, '') || undefined;
	}
	for (const field of fieldsOf(form)) if (typeOf(field) === 'submit') delete field.properties.onClick;
	validateInBrowser(found);
	postTo(form, action);
	// At the end, since themes style a form's first child.
	form.children.push(hiddenField('form-name', name), hiddenField('form-page', pageUrl));
	form.properties.dataGutenbergForm = 'service';
}
