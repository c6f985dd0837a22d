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
		// `#respond` is the id of WordPress's comment form, which a user's own form can take.
		return { count: post.commentCount, url: link.url + (post.commentCount ? '#comments' : '#respond'), post: link };
	},
	render(scope, { count, url, post }) {
		const { options } = scope.page;
		const text = count ? pluralLabelHtml(scope.page, '%s comments', count) : labelHtml(options, 'No comments');
		const where = screenReaderHtml(` ${labelHtml(options, 'on %s', post.titleHtml)}`);
		return wrapText(scope, 'div', element('a', { href: url }, text + where));
	},
});
