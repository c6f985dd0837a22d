/** Moves the site's URLs where only a script or a search engine reads them: JSON-LD, microdata and `data-*` attributes. */
import type { Element, Root } from 'hast';
import { isCustomElement } from '../html/allowed.ts';
import { eachElement, stringOf } from '../html/nodes.ts';
import { parseHtml } from '../html/parse.ts';
import { serializeHtml } from '../html/serialize.ts';
import type { ComponentProps } from '../render/segments.ts';
import type { Environment } from '../site/environment.ts';
import { editUrls } from './edit-urls.ts';
import type { Images } from './images/index.ts';
import type { Links } from './links.ts';
import type { OptimizePage } from './page.ts';
import { editStrings } from './props.ts';

/**
 * Who reads a URL. The page's own `script` takes a path, which works wherever the site is served. A `crawler` gets a
 * whole URL if Astro's `site` is set. A `service` that a form is sent to can use nothing else.
 */
type Reader = 'script' | 'crawler' | 'service';

interface Place {
	reader: Reader;
	text: string;
	write(text: string): void;
}

/** Of microdata and RDFa, and the addresses of an image's or an edit's explanation. */
const DESCRIBES = new Set(['itemId', 'content', 'about', 'resource', 'longDesc', 'cite']);
/** Our own attributes are finished. */
const DATA = /^data(?!Gutenberg)./;
const HAS_PLACES = /<[a-z][^<>]*\s(?:data-|itemprop|itemid)|ld\+json/i;

function readerOf(element: Element, property: string): Reader | undefined {
	const { tagName, properties } = element;
	if (DESCRIBES.has(property) || (property === 'href' && tagName === 'link' && properties.itemProp)) return 'crawler';
	const isOfSvg = property === 'xLinkHref' || (property === 'href' && tagName === 'use');
	if (isOfSvg || DATA.test(property) || isCustomElement(tagName)) return 'script';
	return property === 'value' && tagName === 'input' && properties.type === 'hidden' ? 'service' : undefined;
}

/** The place of a text that an object has under a key. */
function placeOf(reader: Reader, text: string, holder: object, key: string): Place {
	return { reader, text, write: (moved) => Object.assign(holder, { [key]: moved }) };
}

function placesIn(tree: Root, finished?: ReadonlySet<Element>): Place[] {
	const places: Place[] = [];
	eachElement(tree, (element) => {
		if (finished?.has(element)) return false;
		const { tagName, properties, children } = element;
		for (const name in properties) {
			const text = properties[name];
			const reader = typeof text === 'string' && text.includes('/') && readerOf(element, name);
			if (reader) places.push(placeOf(reader, text, properties, name));
		}
		if (tagName !== 'script') return true;
		const type = stringOf(element, 'type');
		for (const code of /[/+]json\b/i.test(type) ? children : []) {
			const reader = /ld\+json/i.test(type) ? 'crawler' : 'script';
			if (code.type === 'text') places.push(placeOf(reader, code.value, code, 'value'));
		}
		return true;
	});
	return places;
}

export function createUrlsInData(
	{ origin = '', href, assets, isOwnPath, canonical }: Environment,
	links: Links,
	images: Images,
) {
	const newRoots = [href('/'), assets.localUrl('')].map((path) => origin + path);

	/** A path on the new site, or a whole URL. */
	async function targetOf(url: string, reader: Reader, page: OptimizePage): Promise<string> {
		const location = page.site.locate(url);
		// The new site may have the old one's host, and a borrowed page's JSON-LD has moved already.
		if (origin && location?.kind === 'unknown' && newRoots.some((root) => url.startsWith(root))) return url;
		if ((!url.includes('//') && isOwnPath(url)) || assets.isAssetUrl(url)) return url;
		const link = location ? links.inData(url, page) : url;
		if (reader === 'crawler' && location?.kind === 'page' && link.startsWith('/')) return canonical?.(link) ?? link;
		if (!/^(?:https?:)?\/\//i.test(link)) return link;
		if (reader !== 'script') return images.file(link, page);
		return (await images.forScript(link, page)) ?? link;
	}

	async function move({ reader, text, write }: Place, page: OptimizePage): Promise<void> {
		const targets = new Map<string, string>();
		const mayMove = (isInSentence: boolean): boolean => origin !== '' || !(isInSentence || reader === 'service');
		editUrls(text, (url, isInSentence) => void (mayMove(isInSentence) && targets.set(url, url)));
		for (const url of targets.keys()) targets.set(url, await targetOf(url, reader, page));
		const moved = editUrls(text, (url, isInSentence) => {
			const target = targets.get(url) ?? url;
			if (target === url || !mayMove(isInSentence)) return undefined;
			return target.startsWith('/') && (isInSentence || reader !== 'script') ? origin + target : target;
		});
		if (moved !== text) write(moved);
	}

	/** All that is inside `finished` elements stays. */
	async function tree(root: Root, page: OptimizePage, finished?: ReadonlySet<Element>): Promise<void> {
		await Promise.all(placesIn(root, finished).map((place) => move(place, page)));
	}

	return {
		tree,
		async props(props: ComponentProps, component: string, page: OptimizePage): Promise<ComponentProps> {
			const type = page.registry.get(component);
			const moved = new Map<string, string>();
			editStrings(props, type, (value, kind) => {
				if (kind === 'html' && HAS_PLACES.test(value)) moved.set(value, value);
				return value;
			});
			for (const html of moved.keys()) {
				const root = parseHtml(html);
				const before = serializeHtml(root);
				await tree(root, page);
				const after = serializeHtml(root);
				if (after !== before) moved.set(html, after);
			}
			return moved.size > 0 ? editStrings(props, type, (it, kind) => (kind === 'html' && moved.get(it)) || it) : props;
		},
	};
}
