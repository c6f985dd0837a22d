import { classNames, element } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { defineCoreBlock, screenReaderHtml, textOf } from '../shared/index.ts';
import { postLinkOf } from '../shared/summaries.ts';

export const readMore = defineCoreBlock({
	name: 'core/read-more',
	data: postLinkOf,
	render(scope, post) {
		const { options } = scope.page;
		const justify = textOf(scope, 'justifyContent');
		const title = post.titleHtml || labelHtml(options, 'untitled post %s', post.id);
		const wrapper = wrapperAttributes(scope, { class: classNames(justify && `is-justified-${justify}`) });
		const html = (textOf(scope, 'content') || labelHtml(options, 'Read more')) + screenReaderHtml(`: ${title}`);
		return element('a', { ...wrapper, href: post.url, target: textOf(scope, 'linkTarget') }, html);
	},
});
