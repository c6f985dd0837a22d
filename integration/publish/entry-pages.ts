import type { Registry } from '../../src/blocks/block-type.ts';
import { type Compiled, compile, type Engine } from '../../src/engine.ts';
import { type Formatted, formatEntryAll } from '../../src/formats/format-entry.ts';
import type { Heading } from '../../src/optimize/index.ts';
import { type ListPage, listPagePath } from '../../src/render/page-state.ts';
import { splitPages } from '../../src/render/text/split-pages.ts';
import type { BlockCount } from '../../src/report/block-usage.ts';
import type { Post } from '../../src/site/model.ts';
import { commentViews } from './comments.ts';
import type { OpenSite } from './project.ts';
import type { Built, CommentView, Content } from './types.ts';
import { pagedPath } from './urls.ts';

export interface EntryPage {
	path: string;
	/** Which of the parts between page breaks it shows, from 1. */
	part: number;
	content: Content;
}

export interface EntryPages {
	pages: EntryPage[];
	parts: number;
	headings: Heading[];
	comments: CommentView[];
	blocks: BlockCount[];
	formats: Formatted[];
}

export function contentOf({ head, foot, classes, segments }: Compiled): Content {
	return { head, foot, classes, segments };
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

/** Renders an entry: once for each part between page breaks, and again for each later page of a list in it. */
export async function buildEntryPages(open: OpenSite, post: Post): Promise<Built<EntryPages>> {
	const { engine } = open;
	const parts = splitPages(engine.site.content(post.id));
	const value: EntryPages = { pages: [], parts: parts.length, headings: [], comments: [], blocks: [], formats: [] };
	const all: Compiled[] = [];
	const add = async (markup: string, part: number, path: string, listPage?: ListPage): Promise<Compiled> => {
		const compiled = await compile(engine, markup, post, listPage);
		value.pages.push({ path, part, content: contentOf(compiled) });
		all.push(compiled);
		return compiled;
	};
	for (const [index, markup] of parts.entries()) {
		const { headings, blocks, lists } = await add(markup, index + 1, pagedPath(post.path, index + 1));
		value.headings = value.headings.concat(headings);
		value.blocks.push(...blocks);
		for (const [key, total] of Object.entries(lists)) {
			for (let number = 2; number <= total; number++) {
				await add(markup, index + 1, listPagePath(post.path, { key, number }), { key, number });
			}
		}
	}
	if (!value.blocks.some(({ name }) => /^core\/(post-)?comments$/.test(name)))
		value.comments = commentViews(open, post);
	value.formats = await formatEntryAll(engine, post, engine.options.formats, open.project.urls.origin);
	return {
		value,
		assets: [...new Set([...all, ...value.formats].flatMap(({ assets }) => assets))],
		diagnostics: all.flatMap(({ diagnostics }) => diagnostics),
	};
}
