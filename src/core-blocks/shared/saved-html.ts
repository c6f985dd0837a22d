import type { Attributes } from '../../blocks/block.ts';
import type { Rearrange, SavedElement, SavedElements } from '../../blocks/block-type.ts';
import { kebabCase } from '../../css/write.ts';
import { type HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { asObject, valueAt } from '../../values/json.ts';

/** For `savedElements` and `savedParts`, which keep a block's HTML in step when its attributes are edited. */

export const prefixed = (prefix: string, value: unknown): string | undefined => (value ? prefix + value : undefined);

export const cssLength = (value: unknown): unknown => (typeof value === 'number' ? `${value}px` : value);

export const colorClass = (slug: unknown, ending: string): unknown =>
	slug && `has-${kebabCase(String(slug))}-${ending}`;

export function cssPosition(point: unknown): string {
	const { x = 0.5, y = 0.5 } = asObject(point);
	return [x, y].map((part) => `${Math.round(Number(part) * 100)}%`).join(' ');
}

export function fontSizeClass({ fontSize, style }: Attributes): unknown {
	return (fontSize || valueAt(style, 'typography', 'fontSize')) && 'has-custom-font-size';
}

export const asString = (value: unknown): string | undefined => (value ? String(value) : undefined);

export function withContent(html: string, { contentStart, contentEnd }: HtmlElement, content: string): string {
	return html.slice(0, contentStart) + content + html.slice(contentEnd);
}

export const unlinked: Rearrange = (html, { href }) => {
	const link = href ? undefined : parseMarkupElement(html).select('figure > a:has(img)');
	return link ? html.slice(0, link.start) + link.html + html.slice(link.end) : html;
};

/** `savedElements` for a block that repeats its attributes only on its outer element. */
export function onOuter(outer: (attributes: Attributes) => SavedElement): (attributes: Attributes) => SavedElements {
	return (attributes) => ({ '': outer(attributes) });
}
