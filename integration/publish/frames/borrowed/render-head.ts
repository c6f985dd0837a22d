/** Makes the tags of a borrowed page's head. */
import type { PageState } from '../../../../src/engine/page-state.ts';
import { type KeyedTag, keyedTag, tagsToHtml } from '../../../../src/html/head.ts';
import type { HtmlElement } from '../../../../src/html/html-element.ts';
import type { HtmlAttributes } from '../../../../src/html/write.ts';
import { isLeftOut } from './mend-body.ts';
import { isResource, type Resources } from './resources.ts';

/** One after another, so that what a page lists and reports does not depend on how fast the host answers. */
export async function renderTags(
	elements: readonly HtmlElement[],
	resources: Resources,
	page: PageState,
): Promise<KeyedTag[]> {
	const tags: KeyedTag[] = [];
	for (const element of elements) {
		const made = isResource(element)
			? resources.tags(element, !element.parent?.tag)
			: otherTag(element, resources, page);
		tags.push(...(await made));
	}
	return tags;
}

async function otherTag(element: HtmlElement, resources: Resources, page: PageState): Promise<KeyedTag[]> {
	const { tag, attributes, children } = element;
	const kept = (): HtmlElement[] => children.filter((it) => isResource(it) && !isLeftOut(it, page));
	const html =
		tag === 'noscript' ? tagsToHtml(await renderTags(kept(), resources, page)) : await resources.inText(element.html);
	return html ? [keyedTag(tag, attributes, html)] : [];
}

/** Those of `<html>` or `<body>`. */
export async function renderAttributes(
	attributes: Record<string, string>,
	resources: Resources,
): Promise<HtmlAttributes> {
	const moved: [string, string][] = [];
	for (const [name, value] of Object.entries(attributes)) moved.push([name, await resources.inText(value)]);
	return Object.fromEntries(moved);
}
