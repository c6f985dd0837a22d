import { element } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { overlayIcon } from '../navigation/icons.ts';
import { defineCoreBlock, textOf } from '../shared/index.ts';

export const navigationOverlayClose = defineCoreBlock({
	name: 'core/navigation-overlay-close',
	recover: { isLoop: true },
	render(scope) {
		const { options } = scope.page;
		const mode = textOf(scope, 'displayMode');
		const hasText = mode === 'text' || mode === 'both';
		const text = textOf(scope, 'text') || labelHtml(options, 'Close');
		const html =
			(mode === 'text' ? '' : overlayIcon('close')) +
			(hasText ? element('span', { class: 'wp-block-navigation-overlay-close__text' }, text) : '');
		const own = { type: 'button', 'aria-label': !hasText && label(options, 'Close') };
		return element('button', { ...wrapperAttributes(scope), ...own }, html);
	},
});
