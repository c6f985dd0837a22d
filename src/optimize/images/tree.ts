import type { Element, Parents, Root } from 'hast';
import { classesOf, stringOf } from '../../html/nodes.ts';
import { localizeCss } from './css.ts';
import { drawnWidth, setDimensions } from './img-size.ts';
import { measureLayout } from './layout.ts';
import type { PageMedia } from './page-media.ts';
import { type Slot, toSizes, widest } from './slot.ts';
import { parseSrcset, writeSrcset } from './srcset.ts';

type Localize = (value: string, media: PageMedia) => Promise<string | undefined>;

const upload: Localize = (value, media) => media.upload(value);
const file: Localize = async (value, media) => (await media.file(value)) ?? media.fallbackUrl(value);
const image: Localize = async (value, media) => (await media.single(value, false)) ?? media.fallbackUrl(value);
const poster: Localize = async (value, media) => (await media.single(value, true)) ?? media.fallbackUrl(value);

/** The properties that name a file, by tag name. */
const REFERENCES = new Map<string, Record<string, Localize>>([
	['a', { href: upload }],
	['area', { href: upload }],
	['audio', { src: file }],
	['video', { src: file, poster }],
	['source', { src: file, srcSet: localizeSrcset }],
	['track', { src: file }],
	['object', { data: upload }],
	['embed', { src: upload }],
	['iframe', { src: upload }],
	['input', { src: image }],
	['image', { href: image, xLinkHref: image }],
	['table', { background: image }],
	['td', { background: image }],
]);

/** Where lazy-loading plugins keep an image's URL for their script, which the new site does not have. */
const LAZY_SOURCES = ['dataLazySrc', 'dataSrc', 'dataOriginal'];
const STALE_PROPERTIES = [
	'srcSet',
	'sizes',
	'dataSrcset',
	'dataSizes',
	'dataLazySrcset',
	'dataLazySizes',
	...LAZY_SOURCES,
];
/** Core's stylesheets scale the backgrounds of these to cover them. */
const COVERING = /^wp-block-(?:cover|media-text__media)/;

/** Replaces every reference to media in a tree. Returns the path from the root to each `<img>`. */
export async function localizeTree(tree: Root, media: PageMedia): Promise<Element[][]> {
	const tasks: Promise<unknown>[] = [];
	const paths: Element[][] = [];
	const ancestors: Element[] = [];

	function replace(element: Element, property: string, localize: Localize): void {
		const value = stringOf(element, property);
		const assign = (localized = value) => Object.assign(element.properties, { [property]: localized });
		if (value) tasks.push(localize(value, media).then(assign));
	}

	function visit(parent: Parents): void {
		for (const node of parent.children) {
			if (node.type === 'text' && ancestors.at(-1)?.tagName === 'style') {
				tasks.push(localizeCss(node.value, media).then((value) => Object.assign(node, { value })));
			}
			if (node.type !== 'element') continue;
			ancestors.push(node);
			if (node.tagName === 'img') paths.push([...ancestors]);
			const references = REFERENCES.get(node.tagName);
			for (const property in references) replace(node, property, references[property] as Localize);
			if (stringOf(node, 'style').includes('(')) {
				const isScaled = classesOf(node).some((name) => COVERING.test(name));
				replace(node, 'style', (css) => localizeCss(css, media, isScaled));
			}
			visit(node.content ?? node);
			ancestors.pop();
		}
	}

	visit(tree);
	// An `<img>`'s style is changed below, so its backgrounds come first.
	const styled = Promise.all(tasks);
	const slotOf = paths.length > 0 ? measureLayout(tree, media.page.theme, media.page.slot) : undefined;
	await Promise.all([styled, ...paths.map((path) => slotOf && localizeImg(path, slotOf(path), media, styled))]);
	return paths;
}

/** Only one format is offered, since a `<picture>` around the image would break block styles that select it as a child. */
async function localizeImg(path: Element[], slot: Slot, media: PageMedia, styled: Promise<unknown>): Promise<void> {
	const img = path.at(-1) as Element;
	const references = [...LAZY_SOURCES, 'src'].map((property) => stringOf(img, property));
	const [first, ...others] = references.filter(Boolean);
	// An image that was pasted from another site and then uploaded keeps that site's attributes for lazy loading.
	const uploaded = others.length > 0 ? references.find((it) => media.isUpload(it)) : undefined;
	const reference = uploaded ?? first ?? parseSrcset(stringOf(img, 'srcSet'))[0]?.url ?? '';
	const made = await media.responsive(reference, (picture) => widest(drawnWidth(path, slot, picture)));
	await styled;
	if (!made) {
		const fallback = media.fallbackUrl(reference);
		if (fallback !== reference) delete img.properties.srcSet;
		if (first || fallback !== reference) img.properties.src = fallback;
		return;
	}
	const sizes = made.srcset && toSizes(drawnWidth(path, slot, made.picture));
	for (const property of STALE_PROPERTIES) delete img.properties[property];
	Object.assign(img.properties, { src: made.src }, made.srcset && { srcSet: made.srcset, sizes });
	setDimensions(img, made.picture, media.page);
}

/** Keeps the author's own choice of files, as in a `<picture>`. */
export async function localizeSrcset(srcset: string, media: PageMedia): Promise<string> {
	const items = parseSrcset(srcset).map(async (item) => ({ ...item, url: (await image(item.url, media)) ?? item.url }));
	return writeSrcset(await Promise.all(items));
}
