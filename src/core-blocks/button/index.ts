import { classesOf } from '../../blocks/attributes/generated-classes.ts';
import type { Attributes } from '../../blocks/block.ts';
import type { SavedElements } from '../../blocks/block-type.ts';
import { supportProps } from '../../blocks/edit/block-props.ts';
import { presetVariable, toStyle } from '../../css/write.ts';
import { findTag } from '../../html/tag.ts';
import { presetsBySlug } from '../../theme/theme-json/presets.ts';
import { valueAt } from '../../values/json.ts';
import {
	colorCode,
	customColorsInStyle,
	fontFamilyAsSlug,
	TEXT_ALIGNMENTS,
	textAlignInStyle,
	withClass,
	withoutClass,
	withStyle,
} from '../shared/deprecations.ts';
import { type BlockScope, defineCoreBlock } from '../shared/index.ts';
import { fontSizeClass } from '../shared/saved-html.ts';

const PRESET = 'var:preset|dimension|';
const QUARTERS = new Set(['25%', '50%', '75%', '100%']);

function isEmpty(html: string): boolean {
	const tag = findTag(html, ({ name }) => name === 'a' || name === 'button');
	if (!tag) return false;
	let end = tag.end;
	while (html.startsWith('<!--', end)) end = html.indexOf('-->', end) + 3 || html.length;
	return html.startsWith(`</${tag.name}>`, end);
}

function sizeOf(width: string, { page }: BlockScope): string {
	if (!width.startsWith(PRESET)) return width;
	const presets = presetsBySlug(page.theme.setting('dimensions', 'core/button'), 'dimensionSizes');
	return String(presets.get(width.slice(PRESET.length))?.size ?? width);
}

function savedElements(it: Attributes): SavedElements {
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

export const button = defineCoreBlock({
	name: 'core/button',
	deprecated: [
		{
			isEligible: ({ width }) => typeof width === 'number',
			migrate: ({ width, ...rest }) => withStyle(rest, 'dimensions', { width: width && `${width}%` }),
		},
		textAlignInStyle,
		// A button with this class was saved after the change, so a font family in its `style` is a custom one.
		{ ...fontFamilyAsSlug, selector: 'a:not(.wp-element-button)' },
		{
			isEligible: (old) => typeof (old.borderRadius ?? valueAt(old.style, 'border', 'radius')) === 'number',
			migrate({ borderRadius, ...rest }) {
				const radius = borderRadius ?? valueAt(rest.style, 'border', 'radius');
				return withStyle(rest, 'border', { radius: radius && `${radius}px` });
			},
		},
		customColorsInStyle,
		{
			isEligible: ({ align }) => TEXT_ALIGNMENTS.includes(align),
			migrate: ({ align, ...rest }) => withClass(rest, `align${align}`),
		},
		{
			isEligible: (old) => classesOf(old).includes('is-style-squared'),
			migrate: (old) => withoutClass(old, 'is-style-squared'),
		},
		{
			isEligible: (old) => Boolean(colorCode(old.color) || colorCode(old.textColor)),
			migrate: ({ color, textColor, ...rest }) =>
				withStyle(rest, 'color', { background: colorCode(color), text: colorCode(textColor) }),
		},
	],
	expects: 'div,a',
	emptyHtml: '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button"></a></div>',
	savedClasses: /^(has-custom-(width|font-size)|wp-block-button__.+|no-border-radius|is-style-squared|alignnone)$/,
	savedElements,
	bindable: ['url', 'text', 'linkTarget', 'rel'],
	recover: { styled: (element) => element.children[0] },
	isStatic: true,
	render(scope) {
		const html = scope.content();
		if (isEmpty(html)) return '';
		const width = valueAt(scope.attributes, 'style', 'dimensions', 'width');
		const tag = typeof width === 'string' && width && findTag(html, (it) => it.hasClass('wp-block-button'));
		if (!tag) return html;
		// The stylesheet takes the gaps between buttons off a percentage.
		const size = sizeOf(width, scope);
		const share = size.endsWith('%') ? String(Number.parseFloat(size) || 0) : undefined;
		tag.addClass('has-custom-width', share && 'wp-block-button__width');
		tag.addClass(QUARTERS.has(size) && `wp-block-button__width-${share}`);
		const style = share ? { '--wp--block-button--width': share } : { width: presetVariable(width, 'dimension') };
		return tag.set('style', toStyle(style) + (tag.get('style') ?? '')).toString();
	},
});
