import { classNames, element } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { wrapperAttributes } from '../../render/supports/index.ts';
import { textOf } from '../saved-attributes.ts';
import { postLinkOf } from '../summaries.ts';

export const readMore = defineRenderer({
	name: 'core/read-more',
	data: postLinkOf,
	render(scope, post) {
		if (!post) return '';
		const { options } = scope.page;
		const justify = textOf(scope, 'justifyContent');
		const title = post.titleHtml || labelHtml(options, 'untitled post %s', post.id);
		return element(
			'a',
			{
				...wrapperAttributes(scope, { class: classNames(justify && `is-justified-${justify}`) }),
				href: post.url,
				target: textOf(scope, 'linkTarget'),
			},
			(textOf(scope, 'content') || labelHtml(options, 'Read more')) +
				element('span', { class: 'screen-reader-text' }, `: ${title}`),
		);
	},
});
