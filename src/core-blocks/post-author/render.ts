import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { avatarHtml, avatarOf } from '../avatar/image.ts';
import { flagOf, numberOf, textOf } from '../saved-attributes.ts';
import { authorOf, postOf, summarizeAuthor } from '../summaries.ts';
import { nameHtml, wrapText } from '../wrapper.ts';

const part = (tagName: string, name: string, html: string): string =>
	element(tagName, { class: `wp-block-post-author__${name}` }, html);

export const postAuthor = defineRenderer({
	name: 'core/post-author',
	data(scope) {
		const { page } = scope;
		const author = authorOf(postOf(scope), page);
		if (!author) return null;
		return {
			...summarizeAuthor(author, page),
			descriptionHtml: author.descriptionHtml,
			...(flagOf(scope, 'showAvatar') && { avatar: avatarOf(author, numberOf(scope, 'avatarSize'), page) }),
		};
	},
	render(scope, author) {
		if (!author) return '';
		const name = nameHtml(author.name);
		const target = textOf(scope, 'linkTarget');
		const byline = textOf(scope, 'byline');
		const justification = textOf(scope, 'itemsJustification');
		const content =
			(byline && part('p', 'byline', byline)) +
			part('p', 'name', flagOf(scope, 'isLink') && target ? element('a', { href: author.url, target }, name) : name) +
			(flagOf(scope, 'showBio') ? part('p', 'bio', author.descriptionHtml) : '');
		const html =
			(author.avatar ? part('div', 'avatar', avatarHtml(author.avatar)) : '') + part('div', 'content', content);
		return wrapText(scope, 'div', html, justification && `items-justified-${justification}`);
	},
});
