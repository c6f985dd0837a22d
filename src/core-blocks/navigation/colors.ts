import type { Attributes } from '../../blocks/block.ts';
import { kebabCase, textOf, toStyle } from '../../css/write.ts';
import { classNames } from '../../html/write.ts';
import { at } from '../../values/json-path.ts';
import type { StyleAttributes } from '../shared/inner-styles.ts';

function colorsOf(text: unknown, background: unknown, customText: unknown, customBackground: unknown): StyleAttributes {
	const [textSlug, backgroundSlug] = [text, background].map((slug) => kebabCase(textOf(slug) ?? ''));
	return {
		class: classNames(
			Boolean(text || customText) && 'has-text-color',
			textSlug && `has-${textSlug}-color`,
			Boolean(background || customBackground) && 'has-background',
			backgroundSlug && `has-${backgroundSlug}-background-color`,
		),
		style: toStyle({
			color: text ? undefined : textOf(customText),
			'background-color': background ? undefined : textOf(customBackground),
		}),
	};
}

/** A menu's colours, from the navigation block's attributes or from the context that it gives. */
export function menuColors(from: Readonly<Attributes>): StyleAttributes {
	const text = from.customTextColor ?? from.rgbTextColor ?? at(from.style, 'color', 'text');
	const background = from.customBackgroundColor ?? from.rgbBackgroundColor ?? at(from.style, 'color', 'background');
	return colorsOf(from.textColor, from.backgroundColor, text, background);
}

/** The colours of the overlay and of submenus. A submenu's `own` count where the menu sets none. */
export function overlayColors(from: Readonly<Attributes>, own: Readonly<Attributes> = {}): StyleAttributes {
	return colorsOf(
		from.overlayTextColor ?? own.textColor,
		from.overlayBackgroundColor ?? own.backgroundColor,
		from.customOverlayTextColor ?? at(own.style, 'color', 'text'),
		from.customOverlayBackgroundColor ?? at(own.style, 'color', 'background'),
	);
}
