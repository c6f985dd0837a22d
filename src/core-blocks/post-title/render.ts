import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf, textOf } from '../saved-attributes.ts';
import { postLinkOf } from '../summaries.ts';
import { headingTag, wrapText } from '../wrapper.ts';

export const postTitle = defineRenderer({
	name: 'core/post-title',
	data: postLinkOf,
	render(scope, post) {
		if (!post?.titleHtml) return '';
		const link = { href: post.url, target: textOf(scope, 'linkTarget'), rel: textOf(scope, 'rel') || undefined };
		const title = flagOf(scope, 'isLink') ? element('a', link, post.titleHtml) : post.titleHtml;
		return wrapText(scope, headingTag(scope), title);
	},
});
