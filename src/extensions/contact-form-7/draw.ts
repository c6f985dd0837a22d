import { decodeHTMLStrict } from 'entities';
import type { Diagnostic } from '../../errors/diagnostic.ts';
import { element } from '../../html/write.ts';
import { isRightToLeft } from '../../site/direction.ts';
import { controlHtml, RESPONSE_OUTPUT } from './controls.ts';
import type { FormCall, FormDefinition } from './definition.ts';
import { hasOption } from './form-tags.ts';
import { withParagraphs } from './paragraphs.ts';
import { useStyles } from './styles.ts';
import { safeClasses } from './tag-attributes.ts';

const BLOCK_TYPES = /^(?:hidden|response|reflection)$/;
const FOR_SCREEN_READERS = element(
	'div',
	{ class: 'screen-reader-response' },
	`${element('p', { role: 'status', 'aria-live': 'polite', 'aria-atomic': 'true' })} ${element('ul')}`,
);

function leftOut(id: number, what: string): Diagnostic {
	return {
		code: 'form-tag',
		subject: `contact-form-7-${id}`,
		variant: what,
		message: `The form ${id} of Contact Form 7 is drawn without ${what}, which an export cannot give.`,
		hint: 'WordPress may refuse the form without it. Build from the live site, or take it out of the form.',
	};
}

/** The form as the plugin's shortcode prints it. The forms pass then decides where it is sent. */
export function formHtml(id: number, definition: FormDefinition, call: FormCall): string {
	const { attributes, page, post, label } = call;
	const { parts, locale, classes } = definition;
	const tags = parts.filter((it) => typeof it !== 'string');
	for (const type of definition.leftOut) page.report(leftOut(id, `its tag [${type}]`));
	for (const { name } of tags.filter((it) => hasOption(it, 'data')))
		page.report(leftOut(id, `the list of choices of "${name}"`));
	useStyles(page);

	// Sites style a form by this id. In a template it has no entry, so that all pages can share it.
	const container = page.frame ? undefined : post?.id;
	const number = page.frame ? page.uniqueNumber('wpcf7') : page.count('wpcf7');
	const unitTag = `wpcf7-f${id}${container ? `-p${container}` : ''}-o${number}`;
	const hidden = Object.entries({
		_wpcf7: id,
		_wpcf7_locale: locale,
		_wpcf7_unit_tag: unitTag,
		_wpcf7_container_post: container ?? 0,
		_wpcf7_posted_data_hash: '',
	}).map(([name, value]) => element('input', { type: 'hidden', name, value }));
	const drawing = { ...call, tags };
	const body = withParagraphs(
		parts.map((it) =>
			typeof it === 'string' ? it : { html: controlHtml(it, drawing), isBlock: BLOCK_TYPES.test(it.type) },
		),
	);
	const safeName = (name = ''): string | undefined => name.replace(/[^\w:.-]/g, '') || undefined;
	const form = element(
		'form',
		{
			action: `#${unitTag}`,
			method: 'post',
			class: safeClasses(['wpcf7-form', 'init', ...(attributes.html_class ?? '').split(' '), ...classes]),
			id: safeName(attributes.html_id),
			name: safeName(attributes.html_name),
			'aria-label': decodeHTMLStrict(attributes.html_title ?? '') || label('Contact form'),
			enctype: tags.some(({ type }) => type === 'file') && 'multipart/form-data',
			novalidate: true,
			'data-status': 'init',
		},
		[
			element('fieldset', { class: 'hidden-fields-container' }, hidden.join('')),
			body + (tags.some(({ type }) => type === 'response') ? '' : RESPONSE_OUTPUT),
		].join('\n'),
	);
	const lang = locale.split('_').slice(0, 2).join('-');
	const dir = isRightToLeft(lang || page.site.settings.language) ? 'rtl' : 'ltr';
	return element(
		'div',
		{ class: 'wpcf7 no-js', id: unitTag, lang: lang || undefined, dir, 'data-wpcf7-id': id },
		FOR_SCREEN_READERS + form,
	);
}
