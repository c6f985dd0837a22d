import type { Attributes } from '../../blocks/block.ts';
import type { HtmlElement } from '../../html/html-element.ts';
import { type Tag, tagsIn } from '../../html/tag.ts';
import { asObject, parseJson } from '../../values/json.ts';
import type { BlockElement } from './define.ts';

/** For `recover`, which reads and mends the HTML that a live WordPress has rendered. */

/** What the first class that matches has in the pattern's group. */
export function inClass(element: HtmlElement | undefined, pattern: RegExp): string | undefined {
	return element?.classes.map((name) => pattern.exec(name)?.[1]).find(Boolean);
}

export const hasClass = (element: HtmlElement, name: string): boolean => element.classes.includes(name);

export const leadingNumber = (text: string | undefined): number | undefined =>
	text && /^-?\d/.test(text) ? Number.parseFloat(text) : undefined;

export const mediaIdOf = (image: HtmlElement | undefined): number | undefined =>
	leadingNumber(inClass(image, /^wp-image-(\d+)$/));

/** What WordPress hands to a block's script through the Interactivity API. */
export const contextOf = (tag: Tag): Attributes => asObject(parseJson(tag.get('data-wp-context')));
export const scriptContext = (element: HtmlElement): Attributes =>
	asObject(parseJson(element.attribute('data-wp-context')));

/** Whether an element is directly inside the outer element of a block of this type. */
export function isChildOf(name: string, element: HtmlElement, around: BlockElement | undefined): boolean {
	return around?.name === name && element.parent === around.element;
}

/** Replaces each element with this class. It ends at the first closing tag of its name, after `holds` if that is given. */
export function replaceElements(
	html: string,
	className: string,
	replace: (outerHtml: string) => string,
	holds = '',
): string {
	let result = '';
	let done = 0;
	for (const tag of tagsIn(html)) {
		if (tag.start < done || !tag.hasClass(className)) continue;
		const from = html.indexOf(holds, tag.end);
		const closing = from < 0 ? -1 : html.indexOf(`</${tag.name}>`, from);
		if (closing < 0) break;
		const end = closing + tag.name.length + 3;
		result += html.slice(done, tag.start) + replace(html.slice(tag.start, end));
		done = end;
	}
	return result + html.slice(done);
}
