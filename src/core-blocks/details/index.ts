import { withLowPriorityImages } from '../../render/text/media-tags.ts';
import { defineCoreBlock, flagOf } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';

export const details = defineCoreBlock({
	name: 'core/details',
	expects: 'details',
	emptyHtml: '<details class="wp-block-details"><summary></summary></details>',
	savedElements: onOuter((it) => ({ attributes: { open: it.showContent } })),
	recover: {
		attributes: (element) => ({ showContent: element.attribute('open') !== undefined }),
		slot: '.wp-block-details',
	},
	isStatic: true,
	render: (scope) => (flagOf(scope, 'showContent') ? scope.content() : withLowPriorityImages(scope.content())),
});
