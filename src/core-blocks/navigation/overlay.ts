import { classNames, element } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { scriptLoader } from '../../render/script.ts';
import { withLowPriorityImages } from '../../render/text/media-tags.ts';
import { findPart } from '../../theme/templates.ts';
import { type BlockScope, flagOf, textOf } from '../shared/index.ts';
import { renderPart } from '../template-part/index.ts';
import { overlayColors } from './colors.ts';
import { overlayIcon } from './icons.ts';

const CLASS = 'wp-block-navigation__responsive';
const CSS = `@media (scripting:none){.${CLASS}-container{display:block!important;position:static!important}.${CLASS}-container-open,.${CLASS}-container-close{display:none!important}}`;
export const useOverlay = scriptLoader(
	'navigation-overlay',
	new URL('./view.js', import.meta.url),
	'navigation-without-script',
	CSS,
);

/** Tells a navigation block that it is inside another's overlay. */
export const IN_OVERLAY = 'core/isInsideOverlay';

/** The template part that the author designed the overlay in, if any. */
function customOverlay(scope: BlockScope): string {
	const [slug = '', themeName = ''] = textOf(scope, 'overlay').split('//').reverse();
	const part = slug && findPart(slug, themeName, scope.page);
	return part ? withLowPriorityImages(renderPart(scope, slug, part, { [IN_OVERLAY]: true })) : '';
}

/** The menu in the container that becomes an overlay, with the buttons that open and close it. */
export function withOverlay(menuHtml: string, scope: BlockScope): string {
	const { page, attributes } = scope;
	const { options } = page;
	const custom = customOverlay(scope);
	useOverlay(page);

	const [hasIcon, isAlways] = [flagOf(scope, 'hasIcon'), textOf(scope, 'overlayMenu') === 'always'];
	const open = element(
		'button',
		{
			type: 'button',
			class: classNames(`${CLASS}-container-open`, isAlways && 'always-shown'),
			'aria-haspopup': 'dialog',
			'aria-label': hasIcon && label(options, 'Open menu'),
		},
		hasIcon ? overlayIcon(textOf(scope, 'icon') === 'menu' ? 'threeBars' : 'twoBars') : labelHtml(options, 'Menu'),
	);
	const close = element(
		'button',
		{ type: 'button', class: `${CLASS}-container-close`, 'aria-label': hasIcon && label(options, 'Close menu') },
		hasIcon ? overlayIcon('close') : labelHtml(options, 'Close'),
	);
	const customHtml = custom && element('div', { class: 'wp-block-navigation__overlay-container' }, custom);
	const content = element('div', { class: `${CLASS}-container-content` }, menuHtml + customHtml);
	const closes = custom.includes('wp-block-navigation-overlay-close');
	const dialog = element('div', { class: `${CLASS}-dialog` }, (closes ? '' : close) + content);
	const colors = custom ? { class: 'disable-default-overlay', style: '' } : overlayColors(attributes);
	const container = {
		class: classNames(`${CLASS}-container`, isAlways && 'hidden-by-default', colors.class),
		style: colors.style,
		// A click on the backdrop then keeps the focus inside.
		tabindex: -1,
		'data-label': label(options, 'Menu'),
	};
	return open + element('div', container, element('div', { class: `${CLASS}-close` }, dialog));
}
