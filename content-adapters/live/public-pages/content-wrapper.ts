/** Finds an entry's finished HTML again in its public page, which WordPress rendered in another request. */

import type { HtmlElement } from '../../../src/html/html-element.ts';
import { firstLetters } from '../../../src/html/nodes.ts';
import { CONTENT_CLASSES, generatedStem } from '../../../src/site/rendering.ts';
import { addTo, groupBy } from '../../../src/values/collections.ts';

function shapeOf({ tag, classes }: HtmlElement): string {
	return [tag, ...classes.map((name) => generatedStem(name) ?? name).sort()].join('.');
}

const keyOf = (element: HtmlElement): string => `${shapeOf(element)} ${firstLetters(element.node)}`;
const isGenerated = (name: string): boolean => generatedStem(name) !== undefined;

/** The element around the content, by the class that nearly all themes give it. */
export function wrapperByClass(page: readonly HtmlElement[]): HtmlElement | undefined {
	return CONTENT_CLASSES.map((name) => page.find(({ classes }) => classes.includes(name))).find(Boolean);
}

/** The element of the page that has the most of the content's outer elements as its children. */
export function findWrapper(content: readonly HtmlElement[], page: readonly HtmlElement[]): HtmlElement | undefined {
	const outer = new Set(content.filter(({ parent }) => !parent?.tag).map(keyOf));
	const found = page.filter((element) => element.parent?.tag && outer.has(keyOf(element)));
	let best: { wrapper?: HtmlElement; score: number } = { score: 0 };
	for (const [wrapper, children] of groupBy(found, ({ parent }) => (parent ? [parent] : []))) {
		const isNamed = wrapper.classes.some((name) => CONTENT_CLASSES.includes(name));
		const score = new Set(children.map(keyOf)).size + (isNamed ? 0.5 : 0);
		if (score > best.score) best = { wrapper, score };
	}
	return best.wrapper;
}

/**
 * For each generated class in the page, the content's classes that stand for it. Elements that look alike pair in order.
 * A later page of a list has other text, and pairs by shape alone.
 */
export function pairClasses(
	contents: readonly (readonly HtmlElement[])[],
	shown: readonly HtmlElement[],
): Map<string, string[]> {
	const styled = shown.filter(({ classes }) => classes.some(isGenerated));
	const alike = groupBy(styled, (element) => [keyOf(element), shapeOf(element)]);
	const pairs = new Map<string, string[]>();
	const paired = new Set<string>();
	for (const content of contents) {
		const seen = new Map<string, number>();
		const next = (key: string): HtmlElement | undefined => {
			const [list = [], count = 0] = [alike.get(key), seen.get(key)];
			seen.set(key, count + 1);
			return list[count % list.length];
		};
		for (const element of content.filter(({ classes }) => classes.some(isGenerated))) {
			const [byText, byShape] = [next(keyOf(element)), next(shapeOf(element))];
			const theirs = (byText ?? byShape)?.classes.filter(isGenerated) ?? [];
			for (const name of element.classes.filter(isGenerated)) {
				const index = theirs.findIndex((other) => generatedStem(other) === generatedStem(name));
				const [other] = index < 0 ? [] : theirs.splice(index, 1);
				if (other === undefined || paired.has(name)) continue;
				addTo(pairs, other, name);
				paired.add(name);
			}
		}
	}
	return pairs;
}
