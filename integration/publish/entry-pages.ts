import type { Registry } from '../../src/blocks/block-type.ts';
import { coreBlocks } from '../../src/core-blocks/definitions.ts';
import type { Content } from '../../src/engine/engine.ts';
import { type Compiled, compile, type Engine } from '../../src/engine/engine.ts';
import type { Formatted } from '../../src/engine/format-entry.ts';
import { blockReaders } from '../../src/engine/seo/block-schema.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { LOOP_HINT } from '../../src/render/loops.ts';
import { staticHtml } from '../../src/render/segments.ts';
import { splitPages } from '../../src/render/text/split-pages.ts';
import type { Post } from '../../src/site/model.ts';
import type { ListPage } from '../../src/site/request.ts';
import { entryRequest } from '../../src/site/request.ts';
import { lazy } from '../../src/values/collections.ts';
import { COMMENT_FORM, commentForm, commentViews } from './comments.ts';
import { collectSooner } from './heap.ts';
import type { OpenSite } from './project.ts';
import type { Rendering } from './render-cache.ts';

const formatting = lazy(() => import('../../src/engine/format-entry.ts'));

/** A blog page that shows 50,000 posts in full, ten at a time, has about half as many. */
const MAX_PAGED_CHARACTERS = 500_000_000;

/** Characters of markup. Each format makes a tree of tens of megabytes from so many, which is garbage a moment later. */
const HUGE_ENTRY = 1_000_000;

export interface EntryOutline {
	/** `part` says which of the parts between page breaks a page shows, from 1. */
	pages: { path: string; part: number; list?: ListPage }[];
	parts: number;
	/** With the option `headingIds`, how many headings each of several parts has. */
	headingCounts?: number[];
	/** Its content asked nothing of the request, so a list can show it as it is. */
	isSameInLists: boolean;
	/** It has a block of which an SEO plugin makes structured data. */
	hasSchemaBlocks?: true;
}

export function contentOf({ head, foot, classes, language, segments, isConfined }: Compiled): Content {
	return { head, foot, classes, ...(language && { language }), segments, ...(isConfined && { isConfined }) };
}

/** Most content is one run of HTML, which is kept apart as text, since to write and read it as JSON takes long. */
function valuesOf(compiled: Compiled): [rest: Content, html: string] {
	const content = contentOf(compiled);
	const [first, ...segments] = content.segments;
	return first && typeof first === 'string' ? [{ ...content, segments }, first] : [content, ''];
}

/** Each later page of a list is about as large as the first, and all are in memory together. */
function checkListPages({ lists, segments }: Compiled): void {
	const count = Object.values(lists).reduce((sum, total) => sum + total - 1, 1);
	if (count === 1 || count * staticHtml(segments).length <= MAX_PAGED_CHARACTERS) return;
	throw new GutenbergError(
		'content-too-large',
		`Its loops have ${count.toLocaleString('en-US')} pages, which would hold more than ${MAX_PAGED_CHARACTERS.toLocaleString('en-US')} characters together. That is the limit.`,
		LOOP_HINT,
	);
}

/** The engine for places that cannot show a component, such as a feed. */
export function withoutComponents(engine: Engine): Engine {
	const { registry } = engine;
	const get: Registry['get'] = (name) => {
		const type = registry.get(name);
		return type?.component ? { ...type, component: undefined } : type;
	};
	return { ...engine, registry: { ...registry, get } };
}

/**
 * Renders an entry: once for each part between page breaks, and again for each later page of a list in it.
 * The values are its headings, its comments, two for the content of each page, and its text in each format.
 */
export async function renderEntryPages(open: OpenSite, post: Post): Promise<Rendering<EntryOutline>> {
	const { engine } = open;
	const pages: EntryOutline['pages'] = [];
	const all: Compiled[] = [];
	const parts: Compiled[] = [];
	const content = engine.site.content(post.id);
	if (content.length > HUGE_ENTRY && engine.options.formats.length > 0) collectSooner();
	for (const markup of splitPages(content)) {
		const request = entryRequest(engine.site, post, parts.length + 1);
		const setting = { earlierSlugs: parts.flatMap(({ headings }) => headings.map(({ slug }) => slug)) };
		const compiled = await compile(engine, markup, request, setting);
		const part = parts.push(compiled);
		all.push(compiled);
		pages.push({ path: request.path, part });
		checkListPages(compiled);
		for (const [key, total] of Object.entries(compiled.lists)) {
			for (let number = 2; number <= total; number++) {
				const later = entryRequest(engine.site, post, part, { key, number });
				all.push(await compile(engine, markup, later, setting));
				pages.push({ path: later.path, part, list: { key, number } });
			}
		}
	}
	const blocks = parts.flatMap((part) => part.blocks);
	const showsComments = blocks.some(({ name }) => coreBlocks.get(name)?.showsComments);
	const readers = blockReaders(engine.options.extensions);
	const hasSchemaBlocks = blocks.some(({ name }) => Object.hasOwn(readers, name)) || undefined;
	const headings = parts.flatMap((part) => part.headings);
	const comments = showsComments ? undefined : await commentViews(open, post);
	const hasForm = showsComments || blocks.some(({ name }) => name === COMMENT_FORM);
	const form = hasForm ? undefined : await commentForm(withoutComponents(engine), post, all);
	const formats = await inFormats(open, post);
	return {
		meta: {
			pages,
			parts: parts.length,
			...(engine.options.headingIds && parts.length > 1 && { headingCounts: parts.map((it) => it.headings.length) }),
			isSameInLists: parts.length === 1 && parts[0]?.asked.length === 0,
			hasSchemaBlocks,
		},
		values: [
			headings,
			{ comments: comments?.value ?? [], commentForm: form?.value },
			...all.flatMap(valuesOf),
			...formats.map(({ body }) => body),
		],
		assets: [...new Set([...all, ...formats, comments, form].flatMap((it) => it?.assets ?? []))],
		diagnostics: [...all, comments, form].flatMap((it) => it?.diagnostics ?? []),
		blocks,
	};
}

async function inFormats({ engine, project }: OpenSite, post: Post): Promise<Formatted[]> {
	const { formats } = engine.options;
	return formats.length > 0
		? (await formatting()).formatEntryAll(engine, post, formats, project.urls.origin, project.urls.canonical)
		: [];
}
