import { editTags } from '../../html/tag.ts';
import { classNames, element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { commentAvatar, commenterOf, commentOf, inertHtml } from '../comments/comment.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, flagOf, numberOf, textOf, wrap } from '../shared/index.ts';
import { borderOf } from '../shared/inner-styles.ts';
import { lackOfAuthor } from '../shared/lacks.ts';
import { postAuthorOf } from '../shared/summaries.ts';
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
	const author = userId === undefined ? postAuthorOf(scope) : page.site.author(userId);
	if (author) return { name: author.name, url: page.site.url(author.path), avatar: avatarOf(author, size, page) };
	// The site knows only the users who have published.
	return userId ? { name: '', avatar: avatarOf({}, size, page) } : null;
}

/** Puts the placeholder in place of Gravatar's images, which would track readers and whose hashes a sync leaves out. */
function revive(html: string, page: BlockPage): string {
	if (page.options.avatars === 'gravatar') return html;
	return editTags(html, (tag) => {
		if (!tag.hasClass('avatar') || !tag.get('src')?.includes('gravatar.com/avatar/')) return;
		tag.set('src', avatarOf({}, undefined, page).url).set('srcset', undefined);
	});
}

export const avatar = defineCoreBlock({
	name: 'core/avatar',
	recover: { revive: { order: 3, byMarker: { 'gravatar.com/avatar/': revive } } },
	data: personOf,
	lack: (scope) => (commentOf(scope) ? undefined : lackOfAuthor(scope)),
	render(scope, person) {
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
