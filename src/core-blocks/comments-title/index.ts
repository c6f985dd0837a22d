import { element } from '../../html/write.ts';
import { labelHtml, pluralLabelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { type BlockPage, defineCoreBlock, flagOf, headingTag, textAlignClass } from '../shared/index.ts';
import { dataFrom, linkToPost, postOf } from '../shared/summaries.ts';

/** "3 responses", with the entry's title if one is given. */
export function responsesHtml(count: number, titleHtml: string | undefined, page: BlockPage): string {
	if (titleHtml === undefined) return pluralLabelHtml(page, '%s responses', count);
	return pluralLabelHtml(page, '%1$s responses to “%2$s”', count, titleHtml);
}

function uncountedHtml(count: number, titleHtml: string | undefined, { options }: BlockPage): string {
	if (titleHtml === undefined) return labelHtml(options, count === 1 ? 'Response' : 'Responses');
	return labelHtml(options, count === 1 ? 'Response to “%s”' : 'Responses to “%s”', titleHtml);
}

export const commentsTitle = defineCoreBlock({
	name: 'core/comments-title',
	deprecated: [textAlignInStyle],
	recover: { isLoop: true },
	data: dataFrom(postOf, (post, { page }) => ({ count: post.commentCount, post: linkToPost(post, page) })),
	render(scope, data) {
		if (!data.count) return '';
		const title = flagOf(scope, 'showPostTitle') ? data.post.titleHtml : undefined;
		const html = (flagOf(scope, 'showCommentsCount') ? responsesHtml : uncountedHtml)(data.count, title, scope.page);
		const attributes = wrapperAttributes(scope, { class: textAlignClass(scope) || '' });
		return element(headingTag(scope), { ...attributes, id: 'comments' }, html);
	},
});
