/** What the forms pass does with the plugin's markup, whether WordPress rendered it or it was drawn here. */
import type { Element } from 'hast';
import { fieldsOf, fieldValue, hasClassLike, nameOf, removeElements } from '../../html/form-fields.ts';
import { build, eachElement, findElements, hasClass, replaceChildren } from '../../html/nodes.ts';
import type { FormPlugin, WordPressSending } from '../../optimize/forms/plugin.ts';
import type { SitePage } from '../../site/page.ts';
import { definitionOf, NAME, RECAPTCHA_KEY } from './definition.ts';
import { useStyles } from './styles.ts';

const SCRIPT = new URL('./view.js', import.meta.url);
/** The classes of the captchas and payments that need an add-on's script, or a new page from WordPress each time. */
const UNSUPPORTED = /^(?:wpcf7-(?:captchac|recaptcha|stripe)|g-recaptcha|h-captcha)$/;

/** The REST API renders a form outside the loop, so it lacks the entry that mail tags and a site's CSS name. */
function nameEntry(form: Element, holder: Element | undefined, page: SitePage): void {
	const unitTag = fieldValue(form, '_wpcf7_unit_tag') ?? '';
	const id = /^wpcf7-f\d+-o\d+$/.test(unitTag) ? page.post?.id : undefined;
	if (id === undefined || !(page.site.rendering(id)?.html ?? page.site.content(id)).includes(unitTag)) return;
	const named = unitTag.replace('-o', `-p${id}-o`);
	if (holder?.properties.id === unitTag) holder.properties.id = named;
	for (const field of fieldsOf(form)) {
		if (nameOf(field) === '_wpcf7_unit_tag') field.properties.value = named;
		if (nameOf(field) === '_wpcf7_container_post') field.properties.value = String(id);
	}
}

function mend(form: Element, holder: Element | undefined, page: SitePage): void {
	nameEntry(form, holder, page);
	const mustAccept = (it: Element): boolean =>
		hasClass(it, 'wpcf7-acceptance') && !hasClassLike(it, /^(?:optional|invert)$/);
	for (const box of findElements(form, mustAccept).flatMap(fieldsOf)) box.properties.required = true;
	// The spinner takes room in its line even while it is not shown.
	const spinner = (): Element => build('span', { className: ['wpcf7-spinner'] });
	const parents = new Set<Element>();
	eachElement(form, (element, parent) => {
		if (hasClass(element, 'has-spinner')) parents.add(parent as Element);
	});
	for (const parent of parents) replaceChildren(parent, (it) => (hasClass(it, 'has-spinner') ? [it, spinner()] : [it]));
}

/** Has the form's script load its captcha, if the user lets pages load scripts from there. */
function readyCaptchas(form: Element, { page, mayLoad, refuse }: WordPressSending): void {
	const allows = (name: string, host: string): boolean => {
		if (mayLoad(`https://${host}/`)) return true;
		refuse(
			`WordPress takes it for spam without ${name}`,
			`Add sanitize: { trustedHosts: ['${host}'] }, and the new site's domain to the key of ${name}.`,
		);
		return false;
	};
	const has = (names: RegExp): boolean => findElements(form, (it) => hasClassLike(it, names)).length > 0;
	if (has(/^cf-turnstile$/))
		form.properties.dataGutenbergFormTurnstile = allows('Turnstile', 'challenges.cloudflare.com');
	if (has(UNSUPPORTED)) {
		refuse(
			'its captcha or payment needs a script that only WordPress loads',
			"Use the plugin's own Turnstile or reCAPTCHA v3.",
		);
	}
	if (fieldValue(form, '_wpcf7_recaptcha_response') === undefined || !allows('reCAPTCHA', 'www.google.com')) return;
	const key = page.site.extensionData(NAME, RECAPTCHA_KEY);
	if (typeof key === 'string') form.properties.dataGutenbergFormRecaptcha = key;
	else
		refuse(
			"its page in WordPress does not show reCAPTCHA's site key",
			"Keep other plugins from merging the plugin's scripts.",
		);
}

function toWordPress(form: Element, sending: WordPressSending): string | undefined {
	const { page, label } = sending;
	const id = fieldValue(form, '_wpcf7') ?? '';
	if (!/^\d+$/.test(id)) return undefined;
	removeElements(form, (it) => nameOf(it) === '_wpnonce');
	readyCaptchas(form, sending);
	form.children.push(
		build('noscript', {}, build('p', {}, label('Without JavaScript, the result is shown as raw data.'))),
	);
	Object.assign(form.properties, {
		// The route takes no other encoding.
		encType: 'multipart/form-data',
		dataGutenbergForm: NAME,
		dataGutenbergFormFailure:
			definitionOf(page.site, Number(id))?.failure || label('The form could not be sent. Please try again.'),
	});
	useStyles(page);
	sending.useScript(NAME, SCRIPT);
	return sending.restUrl(`contact-form-7/v1/contact-forms/${id}/feedback`);
}

export const formPlugin: FormPlugin = {
	title: 'Contact Form 7',
	marks: /^(?:wpcf7-form|_wpcf7)$/,
	idField: '_wpcf7',
	deadFields: /^_wpcf7/,
	deadParts: /^wpcf7-(?:quiz|quiz-label|captcha[cr]|recaptcha|character-count)$/,
	conditional: /^wpcf7cf/,
	// They would ask WordPress for the form's rules on every visit.
	replacedScripts: /^(?:contact-form-7(?:-html5-fallback)?|swv|wpcf7-recaptcha|google-recaptcha|cloudflare-turnstile)$/,
	mend,
	toWordPress,
};
