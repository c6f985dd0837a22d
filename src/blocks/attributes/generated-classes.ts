import { valueAt } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';

/** The class that the editor gives a block's outer element. */
export function blockClass({ name }: Pick<BlockType, 'name'>): string {
	return `wp-block-${name.replace(/^core\//, '').replace('/', '-')}`;
}

/** The classes in `className`. */
export function classesOf({ className }: Attributes): string[] {
	return typeof className === 'string' ? className.split(/\s+/).filter(Boolean) : [];
}

/** The attributes that name a preset, each with the ending of its class. */
const PRESETS = Object.entries({
	textColor: 'color',
	backgroundColor: 'background-color',
	borderColor: 'border-color',
	fontSize: 'font-size',
	fontFamily: 'font-family',
});

const toSlug = (name: string): string =>
	name
		.replace(/([a-z])(?=[A-Z\d])|(\d)(?=[a-zA-Z])/g, '$&-')
		.replace(/[^\p{L}\d]+/gu, '-')
		.toLowerCase();

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** The classes that supports save for these attributes. */
export function supportClasses(attributes: Attributes): string[] {
	const { style, align, textColor, backgroundColor, gradient, borderColor, fitText } = attributes;
	const textAlign = valueAt(style, 'typography', 'textAlign') ?? attributes.textAlign;
	const background = valueAt(style, 'color', 'background') ?? valueAt(style, 'color', 'gradient');
	const names = [
		isName(align) && align !== 'none' && `align${align}`,
		isName(textAlign) && `has-text-align-${textAlign}`,
		(textColor || valueAt(style, 'color', 'text')) && 'has-text-color',
		(backgroundColor || gradient || background) && 'has-background',
		valueAt(style, 'elements', 'link', 'color') && 'has-link-color',
		(borderColor || valueAt(style, 'border', 'color')) && 'has-border-color',
		valueAt(style, 'css') && 'has-custom-css',
		fitText && 'has-fit-text',
		// The one slug that the editor takes as it is.
		isName(gradient) && `has-${gradient}-gradient-background`,
	];
	for (const [key, ending] of PRESETS) {
		const slug = attributes[key];
		if (isName(slug)) names.push(`has-${toSlug(slug)}-${ending}`);
	}
	return names.filter(Boolean) as string[];
}

const VERTICAL = '(is|are)-vertically-aligned-.+';

/** The other classes that a core block saves on its outer element, or once did. */
const SAVED_BY_CORE = new Map(
	Object.entries({
		'accordion-item': 'is-open',
		'accordion-heading': 'has-icon(-.+)?',
		button: 'has-custom-(width|font-size)|wp-block-button__.+|no-border-radius|is-style-squared|alignnone',
		buttons: 'has-custom-font-size|is-content-justification-.+|is-vertical',
		column: VERTICAL,
		columns: `${VERTICAL}|is-not-stacked-on-mobile`,
		cover:
			'wp-block-cover-image|is-(light|repeated|position-.+)|has-(parallax|custom-content-position|(left|right)-content|background-(dim(-\\d+)?|gradient)|.+-background-color)',
		embed: 'wp-block-embed-.+|is-(type|provider)-.+',
		gallery: 'has-nested-images|is-cropped|alignnone',
		image: 'size-.+|is-resized|has-custom-border|alignnone|blocks-gallery-image',
		'media-text': `${VERTICAL}|has-media-on-the-right|is-stacked-on-mobile|is-image-fill(-element)?`,
		paragraph: 'has-drop-cap|is-(small|regular|large|larger)-text|wp-block-cover(-image)?-text',
		pullquote: 'alignnone',
		query: 'has-(background|.+-(color|gradient-background))',
		quote: 'blocks-quote-style-\\d',
		separator: 'has-(css|alpha-channel)-opacity|has-.+-color',
		'social-links': 'has-(.+-icon-size|visible-labels|icon(-background)?-color)|items-justified-.+',
		table: 'has-fixed-layout|has-subtle-.+',
		'text-columns': 'align.+|columns-.+',
	}).map(([name, pattern]) => [`core/${name}`, new RegExp(`^(?:${pattern})$`)]),
);

/** What another block saves is known only to its script, so this goes by the conventions of core. */
const SAVED_BY_OTHERS = /^(wp-|has-|is-(?!style-)|are-|align)/;

/** Those of an outer element's classes that no attribute but `className` accounts for. */
export function customClasses(classes: readonly string[], attributes: Attributes, type: BlockType): string[] {
	const pattern = type.name.startsWith('core/') ? SAVED_BY_CORE.get(type.name) : SAVED_BY_OTHERS;
	const own = blockClass(type);
	const columns = type.name === 'core/gallery' && classes.find((name) => name.startsWith('columns-'));
	const others = classes.filter((name) => name !== own && name !== columns && !pattern?.test(name));
	if (others.length === 0) return others;
	const fromSupports = supportClasses(attributes);
	return others.filter((name) => !fromSupports.includes(name));
}
