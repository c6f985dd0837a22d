import type { Attributes } from '../blocks/block.ts';
import type { SavedElement, SavedElements } from '../blocks/block-type.ts';
import { supportProps } from '../blocks/edit/block-props.ts';
import { expandVariable, kebabCase } from '../css/write.ts';
import { asObject, valueAt } from '../values/json.ts';

const prefixed = (prefix: string, value: unknown): string | undefined => (value ? prefix + value : undefined);
const length = (value: unknown): unknown => (typeof value === 'number' ? `${value}px` : value);
const colourClass = (slug: unknown, ending: string): unknown => slug && `has-${kebabCase(String(slug))}-${ending}`;

function position(point: unknown): string {
	const { x = 0.5, y = 0.5 } = asObject(point);
	return [x, y].map((part) => `${Math.round(Number(part) * 100)}%`).join(' ');
}

function fontSizeClass({ fontSize, style }: Attributes): unknown {
	return (fontSize || valueAt(style, 'typography', 'fontSize')) && 'has-custom-font-size';
}

function button(it: Attributes): SavedElements {
	const { classes, style } = supportProps(it, 'border', 'color', 'spacing', 'shadow', 'typography');
	const isButton = it.tagName === 'button';
	return {
		'.wp-block-button__link': {
			tag: it.tagName,
			classes: [...classes, fontSizeClass(it), valueAt(it.style, 'border', 'radius') === 0 && 'no-border-radius'],
			style: { ...style, 'writing-mode': undefined },
			attributes: { type: isButton && it.type },
		},
	};
}

function image(it: Attributes): SavedElements {
	const { classes, style } = supportProps(it, 'border', 'shadow');
	const hasBorder = classes.length > 0 || Object.keys(style).some((name) => name.startsWith('border'));
	return {
		'': {
			classes: [
				it.align === 'none' && 'alignnone',
				prefixed('size-', it.sizeSlug),
				(it.width || it.height) && 'is-resized',
				hasBorder && 'has-custom-border',
			],
		},
		img: {
			classes: [...classes, prefixed('wp-image-', it.id)],
			style: {
				...style,
				'aspect-ratio': it.aspectRatio,
				'object-fit': it.scale,
				'object-position': it.scale && it.focalPoint && position(it.focalPoint),
				width: length(it.width),
				height: length(it.height) ?? (it.width !== undefined && 'auto'),
			},
			attributes: { role: it.isDecorative && 'none' },
		},
	};
}

function cover(it: Attributes): SavedElements {
	const place = /^center(?: center)?$/.test(String(it.contentPosition)) ? undefined : it.contentPosition;
	const repeating = [it.hasParallax && 'has-parallax', it.isRepeated && 'is-repeated'];
	const picture = [prefixed('wp-image-', it.id), prefixed('size-', it.sizeSlug), ...repeating];
	const focus = it.focalPoint && position(it.focalPoint);
	const media = { style: { 'object-position': focus }, attributes: { 'data-object-position': focus } };
	const gradient = it.gradient || it.customGradient;
	const isDimmed = typeof it.dimRatio === 'number';
	return {
		'': {
			tag: it.tagName,
			classes: [
				!it.isDark && 'is-light',
				...repeating,
				place && 'has-custom-content-position',
				prefixed('is-position-', place)?.replace(' ', '-'),
			],
			style: { 'min-height': it.minHeight && `${it.minHeight}${it.minHeightUnit || 'px'}` },
		},
		'img.wp-block-cover__image-background': {
			...media,
			classes: picture,
			attributes: { ...media.attributes, alt: it.alt || true },
		},
		'div.wp-block-cover__image-background': {
			classes: picture,
			style: { 'background-position': position(it.focalPoint) },
			attributes: { role: it.alt && 'img', 'aria-label': it.alt },
		},
		'video.wp-block-cover__video-background': { ...media, attributes: { ...media.attributes, poster: it.poster } },
		'.wp-block-cover__background': {
			classes: [
				colourClass(it.overlayColor, 'background-color'),
				isDimmed && it.dimRatio !== 50 && `has-background-dim-${Math.round(Number(it.dimRatio) / 10) * 10}`,
				isDimmed && 'has-background-dim',
				gradient && it.url && it.dimRatio !== 0 && 'wp-block-cover__gradient-background',
				gradient && 'has-background-gradient',
				it.gradient && `has-${it.gradient}-gradient-background`,
			],
			style: { 'background-color': !it.overlayColor && it.customOverlayColor, background: it.customGradient },
		},
	};
}

function mediaText(it: Attributes): SavedElements {
	const isRight = it.mediaPosition === 'right';
	const columns = isRight ? `auto ${it.mediaWidth}%` : `${it.mediaWidth}% auto`;
	return {
		'': {
			classes: [
				isRight && 'has-media-on-the-right',
				it.isStackedOnMobile && 'is-stacked-on-mobile',
				prefixed('is-vertically-aligned-', it.verticalAlignment),
				it.imageFill && 'is-image-fill-element',
			],
			style: { 'grid-template-columns': it.mediaWidth !== 50 && columns },
		},
		img: {
			classes: it.mediaId ? [`wp-image-${it.mediaId}`, `size-${it.mediaSizeSlug || 'full'}`] : [],
			style: { 'object-position': it.imageFill && position(it.focalPoint) },
		},
	};
}

/** A line is drawn in its background colour or its text colour, by its style, so it has both. */
function separator(it: Attributes): SavedElements {
	const { classes, style } = supportProps(it, 'color');
	const colour = style['background-color'];
	const own = [colourClass(it.backgroundColor, 'color'), (it.backgroundColor || colour) && 'has-text-color'];
	return {
		'': {
			tag: it.tagName,
			classes: [...classes, ...own, `has-${it.opacity}-opacity`],
			style: { 'background-color': colour, color: !it.backgroundColor && colour },
		},
	};
}

function table(it: Attributes): SavedElements {
	const { classes, style } = supportProps(it, 'color', 'border');
	return { table: { classes: [...classes, it.hasFixedLayout && 'has-fixed-layout'], style } };
}

const outer =
	(look: (attributes: Attributes) => SavedElement) =>
	(attributes: Attributes): SavedElements => ({ '': look(attributes) });

/** What core's static blocks repeat of their comment in their HTML, beyond what supports save on the outer element. */
export const SAVED_LOOKS: Readonly<Record<string, (attributes: Attributes) => SavedElements>> = {
	'core/accordion-heading': (it) => {
		const { style } = supportProps(it, 'typography');
		return {
			'': { tag: `h${it.level ?? 3}` },
			button: supportProps(it, 'spacing'),
			'.wp-block-accordion-heading__toggle-title': {
				style: { 'letter-spacing': style['letter-spacing'], 'text-decoration': style['text-decoration'] },
			},
		};
	},
	'core/accordion-item': outer((it) => ({ classes: [it.openByDefault && 'is-open'] })),
	'core/button': button,
	'core/buttons': outer((it) => ({ classes: [fontSizeClass(it)] })),
	'core/column': outer((it) => ({
		classes: [prefixed('is-vertically-aligned-', it.verticalAlignment)],
		style: { 'flex-basis': /\d/.test(String(it.width)) && it.width },
	})),
	'core/columns': outer((it) => ({
		classes: [
			prefixed('are-vertically-aligned-', it.verticalAlignment),
			!it.isStackedOnMobile && 'is-not-stacked-on-mobile',
		],
	})),
	'core/cover': cover,
	'core/details': outer((it) => ({ attributes: { open: it.showContent } })),
	'core/embed': outer(({ type, providerNameSlug: slug }) => ({
		classes: [prefixed('is-type-', type), prefixed('is-provider-', slug), prefixed('wp-block-embed-', slug)],
	})),
	'core/file': (it) => ({
		object: { style: { height: length(it.previewHeight) }, attributes: { 'aria-label': it.fileName || 'PDF embed' } },
		'a:not([download])': { attributes: { rel: it.textLinkTarget && 'noreferrer noopener' } },
	}),
	'core/gallery': outer((it) => ({ classes: [`columns-${it.columns ?? 'default'}`, it.imageCrop && 'is-cropped'] })),
	'core/group': outer((it) => ({ tag: it.tagName })),
	'core/heading': outer((it) => ({ tag: prefixed('h', it.level) })),
	'core/image': image,
	'core/list': outer(({ ordered, type, start, reversed }) => ({
		tag: ordered ? 'ol' : 'ul',
		style: { 'list-style-type': ordered && type !== 'decimal' && type },
		attributes: { start, reversed },
	})),
	'core/media-text': mediaText,
	'core/paragraph': outer(({ dropCap, direction, style }) => ({
		classes: [dropCap && !/center|right/.test(String(valueAt(style, 'typography', 'textAlign'))) && 'has-drop-cap'],
		attributes: { dir: direction },
	})),
	'core/query': outer((it) => ({ tag: it.tagName })),
	'core/separator': separator,
	'core/social-links': outer((it) => ({
		classes: [
			it.size,
			it.showLabels && 'has-visible-labels',
			it.iconColorValue && 'has-icon-color',
			it.iconBackgroundColorValue && 'has-icon-background-color',
		],
	})),
	'core/spacer': outer(({ height, width, style }) => {
		const isStretched = /^(?:fill|fit)$/.test(String(valueAt(style, 'layout', 'selfStretch')));
		const size = (value: unknown): unknown => (typeof value === 'string' ? expandVariable(value) : length(value));
		return { style: { height: !isStretched && size(height), width: size(width) } };
	}),
	'core/table': table,
	'core/video': ({ width, height }) => ({
		video: { style: { 'aspect-ratio': width && height && `${width} / ${height}` }, attributes: { width, height } },
	}),
};
