import { classNames, element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { commentAvatar, commenterOf, commentOf, inertHtml } from '../comments/comment.ts';
import { borderOf } from '../inner-styles.ts';
import { flagOf, numberOf, textOf } from '../saved-attributes.ts';
import { authorOf, postOf } from '../summaries.ts';
import { wrap } from '../wrapper.ts';
import { type Avatar, avatarHtml, avatarOf } from './image.ts';

export interface Person {
	name: string;
	/** An author's archive, or a commenter's website. */
	url?: string;
	/** A pingback has none. */
	avatar?: Avatar;
}

function personOf(scope: BlockScope): Person | null {
	const { page } = scope;
	const size = numberOf(scope, 'size');
	const comment = commentOf(scope);
	if (comment) return { ...commenterOf(comment, page), ...commentAvatar(comment, size, page) };
	const userId = numberOf(scope, 'userId');
	const author = userId === undefined ? authorOf(postOf(scope), page) : page.site.author(userId);
	if (author) return { name: author.name, url: page.site.url(author.path), avatar: avatarOf(author, size, page) };
	// The site knows only the users who have published.
	return userId ? { name: '', avatar: avatarOf({}, size, page) } : null;
}

export const avatar = defineRenderer({
	name: 'core/avatar',
	data: personOf,
	render(scope, person) {
		if (!person) return '';
		if (!person.avatar) return wrap(scope, 'div', '');
		const { options } = scope.page;
		const border = borderOf(scope);
		const image = avatarHtml(person.avatar, {
			alt: label(options, '%s Avatar', person.name),
			class: classNames('wp-block-avatar__image', ...border.classes),
			style: border.css,
		});
		if (!person.url || !flagOf(scope, 'isLink')) return wrap(scope, 'div', inertHtml(image));
		const target = textOf(scope, 'linkTarget');
		const warning = commentOf(scope)
			? '(%s website link, opens in a new tab)'
			: '(%s author archive, opens in a new tab)';
		const name = target === '_blank' && label(options, warning, person.name);
		const link = { href: person.url, target, 'aria-label': name, class: 'wp-block-avatar__link' };
		return wrap(scope, 'div', inertHtml(element('a', link, image)));
	},
});
