import type { Element, ElementContent, Parents, Root } from 'hast';
import {
	build,
	classesOf,
	eachElement,
	findElements,
	hasClass,
	isBlank,
	replaceChildren,
	stringOf,
	textOf,
} from '../../html/nodes.ts';
import { webUrl } from '../sanitize/urls.ts';
import { deferredSourcesOf, sourceOfFrame } from './pasted-frames.ts';
import { PROVIDERS, recognise } from './providers/index.ts';

/** An embed as the page has it, before it is replaced. */
export interface EmbedMarkup {
	/** A marked link, or the frame or quotation of pasted embed code. */
	element: Element;
	/** The URL as it was written. */
	written: string;
	url: URL;
	/** From the class of the embed block around it. */
	ratio?: number;
}

const QUOTE_CLASSES = new Set(['wp-embedded-content', ...PROVIDERS.flatMap(({ quoteClass }) => quoteClass ?? [])]);
/** The scripts that turn those quotations into frames, or size a frame. */
const PROVIDER_SCRIPT =
	/(platform\.(twitter|x)\.com\/widgets|embed\.bsky\.app\/static\/embed|(tiktok|instagram)\.com\/(\w+\/)?embeds?|player\.vimeo\.com\/api\/player|videopress-iframe|wp-embed(\.min)?)\.js/;

/** The frame in which a WordPress site shows one of its entries. */
const ENTRY_FRAME = /(\/embed\/?|[?&]embed=true)(#|$)/;

/** Rendering marks each URL that WordPress would embed with what shows if that fails: a `link`, or its `text`. A cover's video is a `background`. */
export function embedMarkOf({ tagName, properties }: Element): unknown {
	return tagName === 'a' ? properties.dataGutenbergEmbed : undefined;
}

function urlOfQuote(quote: Element): string | undefined {
	if (!classesOf(quote).some((name) => QUOTE_CLASSES.has(name))) return undefined;
	const links = findElements(quote, 'a').map((link) => stringOf(link, 'href'));
	if (hasClass(quote, 'wp-embedded-content')) return links[0];
	return [...links, stringOf(quote, 'cite')].findLast((link) => {
		const url = webUrl(link);
		const quoteClass = url && recognise(url)?.provider.quoteClass;
		return quoteClass && hasClass(quote, quoteClass);
	});
}

function isPlayer(written: string): boolean {
	const url = written ? webUrl(written) : undefined;
	return Boolean(url && recognise(url)?.match.frame);
}

function urlOf(element: Element): string | undefined {
	if (embedMarkOf(element)) return stringOf(element, 'href');
	if (element.tagName === 'blockquote') return urlOfQuote(element);
	if (element.tagName === 'object' || element.tagName === 'embed') {
		// A Flash player, which no browser runs, names a video that may still be there.
		const parts = [element, ...findElements(element, ({ tagName }) => tagName === 'param' || tagName === 'embed')];
		return parts.flatMap((part) => ['data', 'src', 'value'].map((name) => stringOf(part, name))).find(isPlayer);
	}
	if (element.tagName !== 'iframe') return undefined;
	return deferredSourcesOf(element).find(isPlayer) ?? sourceOfFrame(element);
}

/** It comes with embed code, and has no use beside a card. */
export function isProviderScript(element: Element): boolean {
	return element.tagName === 'script' && PROVIDER_SCRIPT.test(stringOf(element, 'src'));
}

/** WordPress gives this class to the frame of any site that it has no provider for, so the URL has to tell too. */
export function isEntryFrame({ element, written }: EmbedMarkup): boolean {
	return element.tagName === 'iframe' && hasClass(element, 'wp-embedded-content') && ENTRY_FRAME.test(written);
}

/** Whether this is the frame that WordPress puts after a quotation, to show the same thing. */
export function repeatsQuote(markup: EmbedMarkup, before: EmbedMarkup | undefined): boolean {
	if (before?.element.tagName !== 'blockquote' || !hasClass(before.element, 'wp-embedded-content')) return false;
	const secret = markup.element.tagName === 'iframe' && stringOf(markup.element, 'dataSecret');
	if (secret && secret === stringOf(before.element, 'dataSecret')) return true;
	return isEntryFrame(markup) && markup.url.hostname === before.url.hostname;
}

/** WordPress leaves the bare URL in an embed block when it cannot reach the provider. */
function markBareUrl(wrapper: Element): void {
	const url = wrapper.children.every((child) => child.type === 'text') ? textOf(wrapper).trim() : '';
	if (/^https?:\/\/\S+$/i.test(url)) wrapper.children = [build('a', { href: url, dataGutenbergEmbed: 'text' }, url)];
}

/** Whether `findEmbeds` has anything to do at this element. */
export function mayBeEmbed(element: Element): boolean {
	switch (element.tagName) {
		case 'a':
			return Boolean(embedMarkOf(element));
		case 'div':
			return hasClass(element, 'wp-block-embed__wrapper');
		case 'blockquote':
			return classesOf(element).some((name) => QUOTE_CLASSES.has(name));
		default:
			return element.tagName === 'iframe' || element.tagName === 'object' || element.tagName === 'embed';
	}
}

/** `onFrame` sees every frame first, also one that is no embed. */
export function findEmbeds(parent: Root | Element, onFrame?: (frame: Element) => void, ratio?: number): EmbedMarkup[] {
	const embeds: EmbedMarkup[] = [];
	eachElement(parent, (element) => {
		if (element.tagName === 'iframe') onFrame?.(element);
		const written = urlOf(element);
		const url = written && webUrl(written);
		if (written && url) embeds.push({ element, written, url, ratio });
		if (url || element.tagName === 'template') return false;
		if (element.tagName === 'div' && hasClass(element, 'wp-block-embed__wrapper')) markBareUrl(element);
		if (element.tagName !== 'figure' || !classesOf(element).some((name) => name.includes('wp-embed-'))) return true;
		const [, width, height] = /\bwp-embed-aspect-([1-9]\d*)-([1-9]\d*)/.exec(classesOf(element).join(' ')) ?? [];
		for (const markup of findEmbeds(element, onFrame, width ? Number(width) / Number(height) : ratio))
			embeds.push(markup);
		return false;
	});
	return embeds;
}

export interface Replacement {
	nodes: ElementContent[];
	/** A paragraph cannot hold it. */
	isBlock?: boolean;
}

function isBreak(node: ElementContent): boolean {
	return isBlank(node) || (node.type === 'element' && node.tagName === 'br');
}

/** Cuts a paragraph at the embeds in it, so that each stands between paragraphs and is laid out as a block. */
function cutParagraph(paragraph: Element, replacements: ReadonlyMap<Element, Replacement>): ElementContent[] {
	const nodes: ElementContent[] = [];
	let run: ElementContent[] = [];
	let { properties } = paragraph;
	const endRun = (): void => {
		const children = run.slice(
			run.findIndex((it) => !isBreak(it)),
			run.findLastIndex((it) => !isBreak(it)) + 1,
		);
		if (children.length > 0) {
			const part = { ...paragraph, properties, children };
			replaceEmbeds(part, replacements);
			if (part.children.length > 0) nodes.push(part);
			properties = { ...properties, id: undefined };
		}
		run = [];
	};
	for (const child of paragraph.children) {
		const replacement = child.type === 'element' ? replacements.get(child) : undefined;
		if (replacement?.isBlock) {
			endRun();
			nodes.push(...replacement.nodes);
		} else run.push(child);
	}
	endRun();
	// A link may lead to the paragraph.
	const [first] = nodes;
	if (properties.id && first?.type === 'element') first.properties.id ??= properties.id;
	return nodes;
}

export function replaceEmbeds(parent: Parents, replacements: ReadonlyMap<Element, Replacement>): void {
	const isBlock = (node: ElementContent): unknown => node.type === 'element' && replacements.get(node)?.isBlock;
	const replace = (element: Element): ElementContent[] | undefined => {
		const replacement = replacements.get(element);
		if (replacement) return replacement.nodes;
		if (element.tagName === 'p' && element.children.some(isBlock)) return cutParagraph(element, replacements);
		replaceChildren(element, replace);
		return undefined;
	};
	replaceChildren(parent, replace);
}
