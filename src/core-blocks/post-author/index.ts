import { element } from '../../html/write.ts';
import { avatarHtml, avatarOf } from '../avatar/image.ts';
import { defineCoreBlock, flagOf, nameHtml, numberOf, textOf, wrapText } from '../shared/index.ts';
import { lackOfAuthor } from '../shared/lacks.ts';
import { dataFrom, postAuthorOf, summarizeAuthor } from '../shared/summaries.ts';

const part = (tagName: string, name: string, html: string): string =>
	element(tagName, { class: `wp-block-post-author__${name}` }, html);

export const postAuthor = defineCoreBlock({
	name: 'core/post-author',
	data: dataFrom(postAuthorOf, (author, scope) => ({
		...summarizeAuthor(author, scope.page),
		descriptionHtml: author.descriptionHtml,
		...(flagOf(scope, 'showAvatar') && { avatar: avatarOf(author, numberOf(scope, 'avatarSize'), scope.page) }),
	})),
	lack: lackOfAuthor,
	render(scope, author) {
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
