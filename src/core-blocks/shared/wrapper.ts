import { findTag } from '../../html/tag.ts';
import { classNames, element, type HtmlAttributes } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { at } from '../../values/json-path.ts';
import { flagOf, integerOf, textOf } from './attributes.ts';

type ClassName = string | false | undefined;

/** A dynamic block's outer element, with its supports. */
export function wrap(scope: BlockScope, tagName: string, innerHtml: string, ...classes: ClassName[]): string {
	return element(tagName, wrapperAttributes(scope, { class: classNames(...classes) }), innerHtml);
}

/** As `wrap`, with the classes for text alignment and link colour, which most text blocks add in their own PHP. */
export function wrapText(scope: BlockScope, tagName: string, innerHtml: string, ...classes: ClassName[]): string {
	return wrap(scope, tagName, innerHtml, ...classes, textAlignClass(scope), linkColorClass(scope));
}

/** For the `textAlign` attribute that blocks had before alignment became a support. */
export function textAlignClass(scope: BlockScope): ClassName {
	const alignment = textOf(scope, 'textAlign');
	return alignment && `has-text-align-${alignment}`;
}

export function linkColorClass({ attributes }: BlockScope): ClassName {
	return at(attributes.style, 'elements', 'link', 'color', 'text') !== undefined && 'has-link-color';
}

/** The HTML in a link, if the block's `isLink` is on. */
export function linked(scope: BlockScope, link: HtmlAttributes, html: string): string {
	return flagOf(scope, 'isLink') ? element('a', link, html) : html;
}

/** The tag for a `level` attribute, where 0 is a paragraph. */
export function headingTag(scope: BlockScope): string {
	const level = integerOf(scope, 'level');
	return level >= 1 && level <= 6 ? `h${level}` : 'p';
}

/** Adds a class to the first tag with one of these names, as WordPress does for markup saved before it had the class. */
export function withTagClass(html: string, tagNames: readonly string[], className: string): string {
	const tag = findTag(html, ({ name }) => tagNames.includes(name));
	if (!tag) return html;
	// This runs for every paragraph of the site, and most have no attributes or only this one.
	if (tag.end - tag.start === tag.name.length + 2) {
		return `${html.slice(0, tag.end - 1)} class="${className}"${html.slice(tag.end - 1)}`;
	}
	if (html.startsWith(` class="${className}"`, tag.start + tag.name.length + 1)) return html;
	return tag.hasClass(className) ? html : tag.addClass(className).toString();
}
