import { element, type HtmlAttributes } from '../../html/write.ts';
import { type Label, label, labelHtml } from '../../render/labels.ts';
import type { BlockPage } from '../../render/page.ts';
import { browserScript } from '../../render/script.ts';
import type { Post } from '../../site/model.ts';
import { COMMENTS_FIX, leaveOut } from '../shared/left-out.ts';

const script = browserScript(new URL('./view.js', import.meta.url));

export function useCommentScript({ assets }: Pick<BlockPage, 'assets'>): void {
	assets.useScript('comment-form', script());
}

const STAR = element('span', { class: 'required' }, '*');

/** With WordPress's default settings. The forms pass decides where it is sent. */
function formHtml({ id }: Post, { options, site, styles }: BlockPage): string {
	const field = (name: string, text: Label, tag: string, attributes: HtmlAttributes): string => {
		const caption = element('label', { for: name }, labelHtml(options, text) + (attributes.required ? ` ${STAR}` : ''));
		return element(
			'p',
			{ class: `comment-form-${name}` },
			`${caption} ${element(tag, { id: name, name, ...attributes })}`,
		);
	};
	const input = (name: string, text: Label, type: string, maxlength: number, more: HtmlAttributes): string =>
		field(name, text, 'input', { type, size: 30, maxlength, ...more });
	const hidden = (name: string, value: number): string => element('input', { type: 'hidden', name, id: name, value });

	const notes = [
		element('span', { id: 'email-notes' }, labelHtml(options, 'Your email address will not be published.')),
		element('span', { class: 'required-field-message' }, labelHtml(options, 'Required fields are marked %s', STAR)),
	];
	const consent = 'wp-comment-cookies-consent';
	const remember = [
		element('input', { id: consent, name: consent, type: 'checkbox', value: 'yes' }),
		element('label', { for: consent }, labelHtml(options, 'Remember my details in this browser.')),
	];
	const submit = element('input', {
		name: 'submit',
		type: 'submit',
		id: 'submit',
		class: 'wp-block-button__link wp-element-button',
		value: label(options, 'Post Comment'),
	});
	const fields = [
		element('p', { class: 'comment-notes' }, notes.join(' ')),
		field('comment', 'Comment', 'textarea', { cols: 45, rows: 8, maxlength: 65525, required: true }),
		input('author', 'Name', 'text', 245, { autocomplete: 'name', required: true }),
		input('email', 'Email', 'email', 100, { 'aria-describedby': 'email-notes', autocomplete: 'email', required: true }),
		input('url', 'Website', 'url', 200, { autocomplete: 'url' }),
		element('p', { class: 'comment-form-cookies-consent' }, remember.join(' ')),
		element(
			'p',
			{ class: 'form-submit wp-block-button' },
			submit + hidden('comment_post_ID', id) + hidden('comment_parent', 0),
		),
	];
	const cancel = element(
		'a',
		{ rel: 'nofollow', id: 'cancel-comment-reply-link', href: '#respond', style: 'display:none' },
		labelHtml(options, 'Cancel reply'),
	);
	const title = `${labelHtml(options, 'Leave a Reply')} ${element('small', {}, cancel)}`;
	const form = { action: site.url('/wp-comments-post.php'), method: 'post', id: 'commentform', class: 'comment-form' };
	for (const name of ['core/buttons', 'core/button']) styles.useBlock(name);
	return (
		element('h3', { id: 'reply-title', class: 'comment-reply-title' }, title) + element('form', form, fields.join('\n'))
	);
}

/** What `comment_form` prints, if the option `forms` says where comments go. */
export function respondHtml(post: Post, page: BlockPage, wrapper: () => HtmlAttributes): string {
	// WordPress shows no form where comments are closed, so nothing is missing there.
	if (!post.commentsOpen) return '';
	if (page.options.forms) return element('div', { ...wrapper(), id: 'respond' }, formHtml(post, page));
	return leaveOut(
		{ page, name: 'core/post-comments-form' },
		'a static site cannot take comments',
		'warning',
		COMMENTS_FIX,
	);
}
