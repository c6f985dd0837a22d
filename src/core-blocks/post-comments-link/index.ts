import { element } from '../../html/write.ts';
import { labelHtml, pluralLabelHtml } from '../../render/labels.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, screenReaderHtml, wrapText } from '../shared/index.ts';
import { linkToPost, postOf } from '../shared/summaries.ts';

export const postCommentsLink = defineCoreBlock({
	name: 'core/post-comments-link',
	deprecated: [textAlignInStyle],
	data(scope) {
		const post = postOf(scope);
		if (!post?.commentsOpen) return null;
		const link = linkToPost(post, scope.page);
		// A user's comment form can take WordPress's id, and without one the link leads to the entry.
		return { count: post.commentCount, url: link.url + (post.commentCount ? '#comments' : '#respond'), post: link };
	},
	render(scope, data) {
		const { options, site } = scope.page;
		const { count, url, post } = data;
		const text = count
			? pluralLabelHtml(options, '%s comments', { count, language: site.settings.language })
			: labelHtml(options, 'No comments');
		const where = screenReaderHtml(` ${labelHtml(options, 'on %s', post.titleHtml)}`);
		return wrapText(scope, 'div', element('a', { href: url }, text + where));
	},
});
