/** Finds the place of an entry's content in its public page, so that the engine's rendering can take it. */
import { type HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { firstLetters } from '../../html/nodes.ts';
import { lettersOfHtml, plainText } from '../../html/strip-tags.ts';
import { groupBy, wordSet } from '../../values/collections.ts';
import { isWithin, type Range } from './edits.ts';
import { entryAround, holdsContent } from './entries.ts';

export interface ContentPlace extends Range {
	/** The element that it is in, which may also hold what the theme and plugins add. */
	wrapper: HtmlElement;
}

export interface WantedContent {
	id: number;
	/** As the engine rendered it. */
	rendered: string;
	/** As the source gave it. That has what the engine leaves out, and what a component stands for. */
	source: string;
}

const UNSEEN = wordSet('script style link template');
const PAGE_LINKS = /\b(?:page-links?|post-nav-links|post-page-numbers)\b/;
/** So many words may differ whatever the length: those of an embed's card or a player's controls. */
const FEW_WORDS = 12;

const seenChildren = ({ children }: HtmlElement): HtmlElement[] => children.filter(({ tag }) => !UNSEEN.has(tag));
const shapeOf = ({ tag, classes }: HtmlElement): string =>
	`${tag}.${classes.find((it) => it.startsWith('wp-block-')) ?? classes[0] ?? ''}`;
const wordsOf = (html: string): string[] =>
	plainText(html)
		.toLowerCase()
		.match(/[\p{L}\p{N}]+/gu) ?? [];

function countMissing(words: readonly string[], others: readonly string[]): number {
	const known = new Set(others);
	return words.filter((word) => !known.has(word)).length;
}

const areMostlyIn = (words: readonly string[], others: readonly string[], share: number): boolean =>
	countMissing(words, others) <= Math.max(FEW_WORDS, words.length * (1 - share));

/** How many of the words in some HTML another piece lacks. */
export const wordsBeyond = (html: string, other: string): number => countMissing(wordsOf(html), wordsOf(other));

/** The content's outer elements, by what they are known by in the page: their first letters, or with none their shape. */
class Outline {
	readonly length: number;
	readonly #elements: HtmlElement[];
	readonly #places: Map<string, number[]>;

	constructor(html: string) {
		this.#elements = seenChildren(parseMarkupElement(html));
		this.length = this.#elements.length;
		this.#places = groupBy(this.#elements.keys(), (index) => {
			const element = this.#elements[index] as HtmlElement;
			const [letters, shape] = [firstLetters(element.node), shapeOf(element)];
			// A block may have text only here, as an embed has.
			return letters ? [letters, ...(shape.includes('.wp-block-') ? [shape] : [])] : [shape];
		});
	}

	/** The places in the content that an element of the page may stand for, and how surely. */
	match(element: HtmlElement): { key: string; places: number[]; weight: number } | undefined {
		const [letters, shape] = [firstLetters(element.node), shapeOf(element)];
		const key = letters || shape;
		const places = this.#places.get(key);
		if (!places) return undefined;
		const isAlike = places.some((index) => shapeOf(this.#elements[index] as HtmlElement) === shape);
		return { key, places, weight: letters ? (isAlike ? 1 : 0.5) : shape.endsWith('.') ? 0.1 : 0.4 };
	}
}

/** The element that has the most of the content's outer elements as its children. */
function findWrapper(elements: readonly HtmlElement[], outline: Outline, id: number): HtmlElement | undefined {
	let best: { wrapper?: HtmlElement; score: number } = { score: 0.3 };
	for (const wrapper of elements) {
		const weights = new Map(
			seenChildren(wrapper)
				.flatMap((it) => outline.match(it) ?? [])
				.map((it) => [it.key, it.weight]),
		);
		const isNamed = holdsContent(wrapper);
		if (weights.size === 0 && !isNamed) continue;
		const around = entryAround(wrapper)?.id;
		if (around !== undefined && around !== id) continue;
		const score = [...weights.values()].reduce((sum, it) => sum + it, (isNamed ? 0.6 : 0) + (around ? 0.25 : 0));
		if (score > best.score) best = { wrapper, score };
	}
	return best.wrapper;
}

/** The wrapper's children from the first of the content to the last. */
function ownChildren(wrapper: HtmlElement, outline: Outline, source: string, html: string): HtmlElement[] {
	const all = seenChildren(wrapper);
	const linksAt = all.findLastIndex((it) => PAGE_LINKS.test(it.attributes.class ?? '') && !outline.match(it));
	const children = linksAt > 0 ? all.slice(0, linksAt) : all;
	const matches = children.map((it) => outline.match(it));
	let [first, last] = [matches.findIndex(Boolean), matches.findLastIndex(Boolean)];
	if (first < 0) return children;
	// An embed or a gallery at either end may look quite different here.
	const [before, after] = [matches[first]?.places[0] ?? 0, outline.length - 1 - (matches[last]?.places.at(-1) ?? 0)];
	[first, last] = [Math.max(0, first - before), Math.min(children.length - 1, last + after)];
	const letters = lettersOfHtml(source);
	const isOwn = (it: HtmlElement | undefined): boolean => {
		if (!it) return false;
		const start = firstLetters(it.node);
		const isSaved = start ? letters.includes(start) : source.includes(html.slice(it.start, it.contentStart));
		return isSaved || shapeOf(it).includes('.wp-block-') || (it.tag === 'p' && !start && it.children.length === 0);
	};
	while (isOwn(children[first - 1])) first--;
	while (isOwn(children[last + 1])) last++;
	return children.slice(first, last + 1);
}

/** There is no place where the page shows much that the content lacks, or the other way round. `html` is the body's. */
export function findContent(
	body: HtmlElement,
	html: string,
	main: Range,
	wanted: WantedContent,
): ContentPlace | undefined {
	const outline = new Outline(wanted.rendered);
	const inMain = body.descendants.filter((it) => isWithin(it, main));
	const wrapper = findWrapper(inMain, outline, wanted.id);
	if (!wrapper) return undefined;
	const own = ownChildren(wrapper, outline, wanted.source, html);
	// The text beside those elements is the content's too.
	const next = own.length > 0 ? wrapper.children.find((it) => it.previous === own.at(-1)) : undefined;
	const [start, end] = [own[0]?.previous?.end ?? wrapper.contentStart, next?.start ?? wrapper.contentEnd];
	const [theirs, ours] = [wordsOf(html.slice(start, end)), wordsOf(wanted.rendered)];
	const isSame = areMostlyIn(theirs, [...ours, ...wordsOf(wanted.source)], 0.85) && areMostlyIn(ours, theirs, 0.6);
	return isSame && start < end ? { start, end, wrapper } : undefined;
}
