import type { BlockDefinition } from '../blocks/define-block.ts';

/** The outer element that core's static blocks save: today's first, then those of their old shapes. */
const OUTER_ELEMENTS: Readonly<Record<string, string>> = {
	audio: 'figure',
	button: 'div,a',
	buttons: 'div',
	code: 'pre',
	column: 'div',
	columns: 'div',
	details: 'details',
	embed: 'figure',
	file: 'div',
	gallery: 'figure,ul,div',
	group: 'div,*',
	heading: 'h2,h3,h4,h1,h5,h6',
	image: 'figure,div',
	list: 'ul,ol',
	'list-item': 'li',
	'media-text': 'div',
	paragraph: 'p',
	preformatted: 'pre',
	pullquote: 'figure,blockquote',
	quote: 'blockquote',
	separator: 'hr,div',
	spacer: 'div',
	table: 'figure,table',
	verse: 'pre',
	video: 'figure',
};

/** A block with other markup was edited by hand, and its attributes would not hold all that it shows. */
export const outerElements: readonly BlockDefinition[] = Object.entries(OUTER_ELEMENTS).map(([name, expects]) => ({
	name: `core/${name}`,
	expects,
}));

/** The HTML of a new block, where that is more than its outer element. */
export const EMPTY_MARKUP: Readonly<Record<string, string>> = {
	'core/audio': '<figure class="wp-block-audio"><audio controls></audio></figure>',
	'core/button': '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button"></a></div>',
	'core/cover':
		'<div class="wp-block-cover"><span aria-hidden="true" class="wp-block-cover__background has-background-dim-100 has-background-dim"></span><div class="wp-block-cover__inner-container"></div></div>',
	'core/details': '<details class="wp-block-details"><summary></summary></details>',
	'core/embed': '<figure class="wp-block-embed"><div class="wp-block-embed__wrapper"></div></figure>',
	'core/gallery': '<figure class="wp-block-gallery has-nested-images columns-default is-cropped"></figure>',
	'core/image': '<figure class="wp-block-image"><img alt=""/></figure>',
	'core/media-text':
		'<div class="wp-block-media-text is-stacked-on-mobile"><figure class="wp-block-media-text__media"></figure><div class="wp-block-media-text__content"></div></div>',
	'core/pullquote': '<figure class="wp-block-pullquote"><blockquote><p></p></blockquote></figure>',
	'core/separator': '<hr class="wp-block-separator has-alpha-channel-opacity"/>',
	'core/social-links': '<ul class="wp-block-social-links"></ul>',
	'core/spacer': '<div style="height:100px" aria-hidden="true" class="wp-block-spacer"></div>',
	'core/table': '<figure class="wp-block-table"><table class="has-fixed-layout"></table></figure>',
};
