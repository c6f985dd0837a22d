import type { Root } from 'hast';
import type { FormatEntry, FormatImage } from '../blocks/converter.ts';
import type { FileType } from '../formats/file-types.ts';
import type { Format } from '../formats/format.ts';
import { convertBlocks, findFormat } from '../formats/format-blocks.ts';
import { documentOf, json } from '../formats/json.ts';
import { withDefaults } from '../formats/options.ts';
import { imageOf, readableTree } from '../formats/readable.ts';
import { lineOf } from '../html/nodes.ts';
import { parseHtml } from '../html/parse.ts';
import { NO_DATE } from '../site/dates.ts';
import type { Post } from '../site/model.ts';
import { rememberedUpTo } from '../values/collections.ts';
import type { Engine } from './engine.ts';
import { type Absolute, absoluteSrcset, finishedBlocks } from './finished-blocks.ts';
import type { PageState } from './page-state.ts';

/** One entry in one format. It is plain JSON. */
export interface Formatted {
	name: string;
	extension: string;
	mediaType: string;
	/** The file's text. JSON has no `<`, so it is safe inside a script element. */
	body: string;
	/** The assets that it links to. */
	assets: string[];
}

async function featuredImage(
	engine: Engine,
	id: number,
	page: PageState,
	absolute: Absolute,
): Promise<FormatImage | undefined> {
	const image = await engine.images.image(id, page);
	if (!image) return undefined;
	const { src, srcset = '', alt, width, height } = image;
	return imageOf(absolute(src), absoluteSrcset(srcset, absolute), { alt, width, height });
}

async function describe(
	engine: Engine,
	post: Post,
	page: PageState,
	absolute: Absolute,
	canonical: Absolute,
): Promise<FormatEntry> {
	const { site } = engine;
	const { id, type, title, date, modified, author, featuredMedia } = post;
	const { url } = await engine.optimizer.props({ url: site.url(post.path) }, '', page);
	const terms = site.taxonomies().flatMap(({ name, isPublic }) => {
		const names = isPublic ? (post.terms[name] ?? []).flatMap((term) => site.term(term)?.name ?? []) : [];
		return names.length > 0 ? [[name, names] as const] : [];
	});
	return {
		id,
		type,
		title,
		url: absolute(canonical(String(url))),
		excerpt: lineOf(parseHtml(await page.awaitExcerpt(post, undefined, '…'))),
		date: date === NO_DATE ? undefined : date,
		modified: modified === NO_DATE ? undefined : modified,
		author: author === undefined ? undefined : site.author(author)?.name,
		terms: terms.length > 0 ? Object.fromEntries(terms) : undefined,
		image: featuredMedia === undefined ? undefined : await featuredImage(engine, featuredMedia, page, absolute),
		language: post.language ?? site.settings.language,
		siteTitle: site.settings.title,
	};
}

/**
 * An entry in each of these formats, from one rendering. A name is that of a format in the options, or a built-in one.
 * With the new site's `origin`, its links and images are whole URLs. `canonical` gives the entry's own.
 */
export async function formatEntryAll(
	engine: Engine,
	post: Post,
	wanted: readonly (string | Format | FileType)[],
	origin?: string,
	canonical: Absolute = (href) => href,
): Promise<Formatted[]> {
	const formats = wanted.map((format) => withDefaults(findFormat(format, engine.options.formats)));
	const prefix = origin ? new URL(origin).origin : '';
	const absolute: Absolute = (url) => (/^\/(?!\/)/.test(url) ? prefix + url : url);
	const { blocks, page } = await finishedBlocks(engine, post, absolute);
	const entry = await describe(engine, post, page, absolute, canonical);
	const trees = new Map<string, Root>();
	const treeOf = (html: string): Root => rememberedUpTo(1, trees, html, readableTree);
	return formats.map((format) => {
		// A file has no use for the copy in which JSON's own function drops the fields that are not set.
		const forFile = format.root === json.root ? { ...format, root: documentOf as Format['root'] } : format;
		const result = convertBlocks(blocks, forFile, { entry }, treeOf);
		const body = typeof result === 'string' ? result : JSON.stringify(result ?? null).replaceAll('<', '\\u003c');
		const assets = [...page.assets.names].filter((name) => body.includes(engine.assets.url(name)));
		return { name: format.name, extension: format.extension, mediaType: format.mediaType, body, assets };
	});
}

export async function formatEntry(
	engine: Engine,
	post: Post,
	format: string | Format,
	origin?: string,
	canonical?: Absolute,
): Promise<Formatted> {
	const [formatted] = await formatEntryAll(engine, post, [format], origin, canonical);
	return formatted as Formatted;
}
