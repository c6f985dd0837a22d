import type { Element, Root, RootContent } from 'hast';
import { stringOf } from '../html/nodes.ts';
import { PROVIDERS } from '../optimize/embeds/providers/index.ts';
import { FILE_TYPES } from './file-types.ts';
import type { Converted, HtmlFormat } from './format.ts';
import type { Playable } from './readable.ts';

/** A schema.org thing. */
export type Thing = Record<string, unknown>;

const VIDEO_PROVIDERS = new Set(PROVIDERS.filter(({ kind }) => kind === 'video').map(({ name }) => name));
/** The property of an Article that holds things of each type. Any other is a part of it. */
const PROPERTIES: ReadonlyMap<unknown, string> = new Map([
	['ImageObject', 'image'],
	['VideoObject', 'video'],
	['AudioObject', 'audio'],
]);

function mediaOf({ type, url, title: name, provider = '', player, poster: thumbnailUrl }: Playable): Thing[] {
	if (type === 'audio') return [{ '@type': 'AudioObject', contentUrl: url }];
	if (type === 'video') return [{ '@type': 'VideoObject', contentUrl: url, thumbnailUrl }];
	return VIDEO_PROVIDERS.has(provider) ? [{ '@type': 'VideoObject', name, url, embedUrl: player, thumbnailUrl }] : [];
}

function imageOf(image: Element): Thing[] {
	const [url, caption] = [stringOf(image, 'src'), stringOf(image, 'alt') || undefined];
	return url.startsWith('data:') ? [] : [{ '@type': 'ImageObject', url, caption }];
}

function thingsIn(tree: Root, converted: Converted<Thing>): Thing[] {
	const things: Thing[] = [];
	const visit = (node: RootContent): void => {
		if (node.type === 'comment') things.push(...converted(node.value));
		if (node.type !== 'element') return;
		if (node.data?.playable) things.push(...mediaOf(node.data.playable));
		else if (node.tagName === 'img') things.push(...imageOf(node));
		else node.children.forEach(visit);
	};
	tree.children.forEach(visit);
	return things;
}

export const jsonld: HtmlFormat<Thing, Thing> = {
	...FILE_TYPES.jsonld,
	fromHtml: thingsIn,
	root(things, { entry }) {
		const featured: Thing[] = entry?.image ? [{ '@type': 'ImageObject', url: entry.image.url }] : [];
		const parts: Record<string, Thing[]> = {};
		const shown = new Set<unknown>();
		for (const thing of [...featured, ...things]) {
			// The featured image is often in the content too.
			if (thing['@type'] === 'ImageObject' && thing.url && shown.size === shown.add(thing.url).size) continue;
			const property = PROPERTIES.get(thing['@type']) ?? 'hasPart';
			// Search engines want a name and a date on each video, and the article's are the nearest there are.
			const required = property === 'video' && {
				name: thing.name ?? entry?.title,
				uploadDate: thing.uploadDate ?? entry?.date,
			};
			parts[property] ??= [];
			parts[property].push({ ...thing, ...required });
		}
		const article = {
			'@context': 'https://schema.org',
			'@type': 'Article',
			headline: entry?.title || undefined,
			description: entry?.excerpt || undefined,
			url: entry?.url,
			datePublished: entry?.date,
			dateModified: entry?.modified,
			inLanguage: entry?.language,
			author: entry?.author ? { '@type': 'Person', name: entry.author } : undefined,
			publisher: entry?.siteTitle ? { '@type': 'Organization', name: entry.siteTitle } : undefined,
			articleSection: entry?.terms?.category,
			keywords: entry?.terms?.post_tag,
			...parts,
		};
		return JSON.parse(JSON.stringify(article));
	},
};
