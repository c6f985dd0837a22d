/** Reads from finished HTML the attributes that the editor keeps in a block's comment. */
import type { Attributes } from '../blocks/block.ts';
import type { BlockType } from '../blocks/block-type.ts';
import { kebabCase } from '../css/write.ts';
import type { HtmlElement } from '../html/html-element.ts';
import { asObject, own, parseJson } from '../values/json.ts';

type Reader = (element: HtmlElement) => Attributes;

/** What the first class that matches has in the pattern's group. */
function inClass(element: HtmlElement | undefined, pattern: RegExp): string | undefined {
	return element?.classes.map((name) => pattern.exec(name)?.[1]).find(Boolean);
}

const has = (element: HtmlElement, name: string): boolean => element.classes.includes(name);
const toNumber = (text: string | undefined): number | undefined =>
	text && /^-?\d/.test(text) ? Number.parseFloat(text) : undefined;
const mediaId = (image: HtmlElement | undefined): number | undefined => toNumber(inClass(image, /^wp-image-(\d+)$/));

function inlineStyle(element: HtmlElement | undefined): Map<string, string> {
	const declarations = (element?.attribute('style') ?? '').split(';').map((it) => it.split(/:(.*)/s));
	return new Map(declarations.map(([name = '', value = '']) => [name.trim(), value.trim()]));
}

/** What WordPress hands to a block's script. */
const scriptContext: Reader = (element) => asObject(parseJson(element.attribute('data-wp-context')));

function embedUrl(element: HtmlElement): string | undefined {
	const text = element.select('.wp-block-embed__wrapper')?.text.trim() ?? '';
	const links = element.selectAll('blockquote a[href]').map((link) => link.attribute('href'));
	const quoted = element.select('blockquote.wp-embedded-content') ? links[0] : links.at(-1);
	return quoted ?? element.select('iframe')?.attribute('src') ?? (/^https?:\S+$/.test(text) ? text : undefined);
}

const READERS: Readonly<Record<string, Reader>> = {
	'core/accordion': scriptContext,
	'core/accordion-item': scriptContext,
	'core/tabs': scriptContext,
	'core/column': (element) => ({ width: inlineStyle(element).get('flex-basis') }),
	'core/columns': (element) => ({ isStackedOnMobile: !has(element, 'is-not-stacked-on-mobile') }),
	'core/cover'(element) {
		const media = element.children.find((it) => it.matches('[class*=-background][src]'));
		const dim = element.children.find((it) => has(it, 'has-background-dim'));
		return {
			url: media?.attribute('src'),
			id: mediaId(media),
			alt: media?.attribute('alt'),
			backgroundType: media?.tag === 'video' ? 'video' : undefined,
			dimRatio: dim && (toNumber(inClass(dim, /^has-background-dim-(\d+)$/)) ?? 50),
			hasParallax: has(element, 'has-parallax'),
		};
	},
	'core/details': (element) => ({ showContent: element.attribute('open') !== undefined }),
	'core/embed': (element) => ({
		url: embedUrl(element),
		type: inClass(element, /^is-type-(.+)$/),
		providerNameSlug: inClass(element, /^is-provider-(.+)$/),
	}),
	'core/file': (element) => ({
		href: element.select('a[href]')?.attribute('href'),
		displayPreview: element.select('object') && true,
	}),
	'core/gallery': (element) => ({
		columns: toNumber(inClass(element, /^columns-(\d+)$/)),
		imageCrop: has(element, 'is-cropped'),
	}),
	'core/image'(element) {
		const image = element.select('img');
		const style = inlineStyle(image);
		return {
			id: mediaId(image),
			sizeSlug: inClass(element, /^size-(.+)$/),
			width: style.get('width'),
			aspectRatio: style.get('aspect-ratio'),
			scale: style.get('object-fit'),
			lightbox: has(element, 'wp-lightbox-container') ? { enabled: true } : undefined,
		};
	},
	'core/list': (element) => ({
		ordered: element.tag === 'ol',
		start: toNumber(element.attribute('start')),
		reversed: element.attribute('reversed') === undefined ? undefined : true,
	}),
	'core/media-text'(element) {
		const media = element.children.find((it) => has(it, 'wp-block-media-text__media'))?.select('img,video');
		return {
			mediaPosition: has(element, 'has-media-on-the-right') ? 'right' : 'left',
			mediaType: media && (media.tag === 'img' ? 'image' : 'video'),
			mediaId: mediaId(media),
			isStackedOnMobile: has(element, 'is-stacked-on-mobile'),
		};
	},
	'core/paragraph': (element) => ({ dropCap: has(element, 'has-drop-cap') }),
	'core/social-link': (element) => ({
		service: inClass(element, /^wp-social-link-(.+)$/),
		url: element.select('a')?.attribute('href'),
	}),
	'core/spacer': (element) => ({ height: inlineStyle(element).get('height') }),
	'core/table': (element) => ({ hasFixedLayout: element.select('table.has-fixed-layout') !== undefined }),
};

const SIDES = ['top', 'right', 'bottom', 'left'];
/** Where `style` keeps each CSS property. */
const STYLE_PATHS: readonly (readonly string[])[] = [
	['color', 'color', 'text'],
	['background-color', 'color', 'background'],
	...['fontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight', 'textDecoration', 'textTransform'].map(
		(name) => [kebabCase(name), 'typography', name],
	),
	...['color', 'radius', 'style', 'width'].map((name) => [`border-${name}`, 'border', name]),
	...['margin', 'padding'].flatMap((box) => SIDES.map((side) => [`${box}-${side}`, 'spacing', box, side])),
	['text-align', 'typography', 'textAlign'],
];

function styleOf(declarations: ReadonlyMap<string, string | undefined>): Attributes | undefined {
	let style: Attributes | undefined;
	for (const [property = '', ...path] of STYLE_PATHS) {
		const value = declarations.get(property);
		if (!value) continue;
		style ??= {};
		let holder = style;
		for (const key of path.slice(0, -1)) {
			holder[key] ??= {};
			holder = asObject(holder[key]);
		}
		holder[path.at(-1) ?? ''] = value;
	}
	return style;
}

/** The flow layout is also that of a block that chose none. */
function layoutOf(element: HtmlElement): Attributes | undefined {
	const type = inClass(element, /^is-layout-(constrained|flex|grid)$/);
	const justifyContent = inClass(element, /^is-content-justification-(.+)$/);
	if (!type) return undefined;
	return {
		type,
		...(justifyContent && { justifyContent }),
		...(has(element, 'is-vertical') && { orientation: 'vertical' }),
		...(has(element, 'is-nowrap') && { flexWrap: 'nowrap' }),
	};
}

function fromSupports(element: HtmlElement, type: BlockType): Attributes {
	// A button keeps its colours and type on the link inside it.
	const styled = (type.name === 'core/button' && element.children[0]) || element;
	const textAlign = inClass(styled, /^has-text-align-(.+)$/);
	const inStyle = 'textAlign' in type.attributes ? undefined : textAlign;
	return {
		align: inClass(element, /^align(wide|full|left|right|center)$/),
		textAlign,
		textColor: inClass(styled, /^has-(?!(?:text|link|border|icon|inline)-color$)(.+)(?<!-background|-border)-color$/),
		backgroundColor: inClass(styled, /^has-(?!icon-background)(.+)-background-color$/),
		borderColor: inClass(styled, /^has-(.+)-border-color$/),
		gradient: inClass(styled, /^has-(.+)-gradient-background$/),
		fontSize: inClass(styled, /^has-(?!custom-)(.+)-font-size$/),
		fontFamily: inClass(styled, /^has-(.+)-font-family$/),
		verticalAlignment: inClass(element, /^(?:is|are)-vertically-aligned-(.+)$/),
		level: toNumber(/^h(\d)$/.exec(element.tag)?.[1]),
		tagName: type.defaults.tagName === 'div' ? element.tag : undefined,
		layout: layoutOf(element),
		style: styleOf(new Map([...inlineStyle(styled), ['text-align', inStyle]])),
	};
}

/** A plugin's block often hands its attributes to its script as `data-*`, or as the Interactivity API's context. */
function fromData(element: HtmlElement, type: BlockType): Attributes {
	const values = Object.entries(type.attributes).flatMap(([key, definition]) => {
		const text = element.attribute(`data-${kebabCase(key)}`);
		return text === undefined ? [] : [[key, definition.type === 'string' ? text : (parseJson(text) ?? text)]];
	});
	return { ...scriptContext(element), ...Object.fromEntries(values) };
}

/** Those of the values that the type keeps in its comment. */
export function inComment(values: Attributes, type: BlockType): Attributes {
	const entries = Object.entries(values).filter(([key, value]) => {
		const definition = own(type.attributes, key);
		return value !== undefined && (definition ? !definition.source : type.isOpen);
	});
	return Object.fromEntries(entries);
}

export function commentOf(element: HtmlElement, type: BlockType): Attributes {
	const specific = type.name.startsWith('core/') ? own(READERS, type.name)?.(element) : fromData(element, type);
	const values = Object.entries({ ...fromSupports(element, type), ...specific });
	const declared = values.filter(([key, value]) => Object.hasOwn(type.attributes, key) && value !== type.defaults[key]);
	return inComment(Object.fromEntries(declared), type);
}
