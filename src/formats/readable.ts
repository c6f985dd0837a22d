import type { Element, ElementContent, ElementData, Root } from 'hast';
import type { FormatImage } from '../blocks/converter.ts';
import { build, findElements, hasClass, lineOf, replaceChildren, stringOf } from '../html/nodes.ts';
import { parseHtml } from '../html/parse.ts';
import { findEmbeds } from '../optimize/embeds/find.ts';
import { sourceOfFrame } from '../optimize/embeds/pasted-frames.ts';
import { recognise } from '../optimize/embeds/providers/index.ts';
import { parseSrcset } from '../optimize/images/srcset.ts';
import { sanitizeTree } from '../optimize/sanitize/tree.ts';
import { webUrl } from '../optimize/sanitize/urls.ts';
import { wordSet } from '../values/collections.ts';
import { withRaisedTextSpelled } from './raised-text.ts';

/** Something that plays or loads from elsewhere. */
export interface Playable {
	/** A provider's embed, or a video or audio file. */
	type: 'embed' | 'video' | 'audio';
	/** The URL of the embedded page, or of the file. */
	url: string;
	/** Its title, where that is known. */
	title?: string;
	/** The name of an embed's provider. */
	provider?: string;
	/** The URL of an embed's frame. */
	player?: string;
	/** The URL of its thumbnail. */
	poster?: string;
}

declare module 'hast' {
	interface ElementData {
		playable?: Playable;
	}
}

/** Code, controls and decoration, which mean nothing outside a page. */
const LEFT_OUT = wordSet('script style svg template noscript form search nav dialog input select textarea object');

function isHiddenElement(element: Element): boolean {
	const { hidden, role, ariaHidden } = element.properties;
	// A closed tab is one click away, so it is not hidden.
	if (hidden && hidden !== 'until-found' && String(role) !== 'tabpanel') return true;
	return ariaHidden === 'true' || /(^|;)\s*display\s*:\s*none/i.test(stringOf(element, 'style'));
}

export function imageOf(src: string, srcset = '', rest: Omit<FormatImage, 'url' | 'sizes'>): FormatImage {
	const sizes = parseSrcset(srcset).flatMap(({ url, descriptor }) =>
		/^\d+w$/.test(descriptor) ? [{ url, width: Number.parseInt(descriptor, 10) }] : [],
	);
	return { url: src, ...rest, sizes };
}

/** A paragraph with a link, which a format that knows more can read its data from. */
function playableLink(playable: Playable): ElementContent[] {
	const link = build('a', { href: playable.url }, playable.title || playable.url);
	return playable.url ? [{ ...build('p', {}, link), data: { playable } as ElementData }] : [];
}

function sourceOf(element: Element, tagName: string): string {
	return [element, ...findElements(element, tagName)].map((it) => stringOf(it, 'src')).find(Boolean) ?? '';
}

function embedOf(element: Element, written: string): Playable {
	const url = webUrl(written);
	const known = url && recognise(url);
	const [title] = findElements(element, (it) => hasClass(it, 'gutenberg-embed__title'));
	const isFrame = element.tagName === 'iframe';
	return {
		type: 'embed',
		url: known?.match.href ?? written,
		title: (title ? lineOf(title) : stringOf(element, 'title')) || undefined,
		provider: known?.provider.name,
		player: stringOf(element, 'dataGutenbergFrame') || known?.match.frame || (isFrame ? written : undefined),
		poster: (!isFrame && sourceOf(element, 'img')) || known?.match.posters?.at(-1),
	};
}

/** An element as a reader needs it, or what takes its place. */
function simplified(element: Element, embeds: ReadonlySet<Element>): ElementContent[] {
	const { tagName } = element;
	if (LEFT_OUT.has(tagName) || isHiddenElement(element)) return [];
	if (tagName === 'iframe') return playableLink(embedOf(element, sourceOfFrame(element)));
	if (tagName === 'a' && (embeds.has(element) || hasClass(element, 'gutenberg-embed'))) {
		return playableLink(embedOf(element, stringOf(element, 'href')));
	}
	if (tagName === 'video' || tagName === 'audio') {
		if (hasClass(element, 'wp-block-cover__video-background')) return [];
		const poster = stringOf(element, 'poster') || undefined;
		return playableLink({ type: tagName, url: sourceOf(element, 'source'), poster });
	}
	// A file block's button repeats the link beside it.
	if (hasClass(element, 'wp-block-file') && findElements(element, 'a').length > 1) {
		element.children = element.children.filter((it) => it.type !== 'element' || !hasClass(it, 'wp-block-file__button'));
	}
	if (tagName === 'math') return [build('code', {}, lineOf(findElements(element, 'annotation')[0] ?? element))];
	if (tagName === 'img' && hasClass(element, 'wp-smiley')) return [{ type: 'text', value: stringOf(element, 'alt') }];
	if (tagName === 'img' && !element.properties.src) return [];
	if (tagName === 'a' && !element.properties.href) element.tagName = 'span';
	if (tagName === 'menu' || tagName === 'dir') element.tagName = 'ul';
	// The caption of classic content, and a table's own.
	if (hasClass(element, 'wp-caption')) element.tagName = 'figure';
	if (hasClass(element, 'wp-caption-text')) element.tagName = 'figcaption';
	replaceChildren(element, (child) => simplified(child, embeds));
	if (tagName === 'pre') element.children = withRaisedTextSpelled(element).children;
	const caption = element.children.find((it) => it.type === 'element' && it.tagName === 'caption');
	if (caption?.type !== 'element') return [element];
	element.children = element.children.filter((it) => it !== caption);
	return [build('figure', {}, element, { ...caption, tagName: 'figcaption' })];
}

/** HTML as a tree of only what a reader reads, with no URL that runs script. */
export function readableTree(html: string): Root {
	const tree = parseHtml(html);
	// Every frame becomes a link, so none has to go for its scheme.
	sanitizeTree(tree, { isTrustedUrl: () => false, isOwnUrl: () => true, onRemoval() {} });
	const embeds = new Set(findEmbeds(tree).map(({ element }) => element));
	replaceChildren(tree, (child) => simplified(child, embeds));
	return tree;
}

/** The language that a code block's class names. */
export function languageOf(pre: Element): string | undefined {
	const names = [pre, ...findElements(pre, 'code')].map(({ properties }) => String(properties.className)).join();
	return /\blanguage-([\w+#-]+)/.exec(names)?.[1] ?? /^[\w+#-]+$/.exec(stringOf(pre, 'dataLanguage'))?.[0];
}
