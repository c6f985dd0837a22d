import { fontFamilyAsSlug, textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, headingTag, linked, textOf, wrapText } from '../shared/index.ts';
import { postLinkOf } from '../shared/summaries.ts';

export const postTitle = defineCoreBlock({
	name: 'core/post-title',
	deprecated: [textAlignInStyle, fontFamilyAsSlug],
	data: postLinkOf,
	render(scope, post) {
		if (!post.titleHtml) return '';
		const link = { href: post.url, target: textOf(scope, 'linkTarget'), rel: textOf(scope, 'rel') || undefined };
		const title = linked(scope, link, post.titleHtml);
		return wrapText(scope, headingTag(scope), title);
	},
});
