import type { Engine } from '../../src/engine/engine.ts';
import type { Post } from '../../src/site/model.ts';
import { remembered } from '../../src/values/collections.ts';
import type { OpenSite } from './project.ts';
import type { RenderCache } from './render-cache.ts';

const OPENER = /<!--\s+wp:([^\s<>]+)/g;
const SAVED_REF = /^\s+\{"ref":(\d+)[,}]/;
/** A page break, and a loop's links in HTML that WordPress has finished. */
const PAGING = /<!--nextpage-->|wp-block-query-pagination/;

/** Whether a block adds no pages, is a synced pattern, or may add some: always, or where the markup matches. */
type Kind = false | 'pattern' | true | RegExp;

/**
 * Gives a test that says, without rendering it, that an entry has no later pages. Those come from page breaks and from
 * the few blocks that page a loop or bring in other markup. In doubt it says no.
 */
export function onePageTest({ site, registry, renderers, options }: Engine): (post: Post) => boolean {
	if (options.hooks.length > 0) return () => false;
	// A user's deprecation may turn a block into any other.
	const migrated = new Set(
		options.blocks.flatMap((it) => (typeof it === 'object' && it.deprecated?.map(({ name }) => name ?? it.name)) || []),
	);
	const kinds = new Map<string, Kind>();
	const kindOf = (written: string): Kind => {
		const name = written.includes('/') ? written : `core/${written}`;
		if (migrated.has(name)) return true;
		const core = registry.get(name)?.core;
		if (core) return core.isReference ? 'pattern' : (core.mayAddPages ?? false);
		const renderer = renderers.get(name);
		return renderer !== undefined && !renderer.isStatic;
	};
	const patterns = new Map<number, boolean>();
	const isPlainPattern = (id: number): boolean => {
		// One that is inside itself counts as in doubt.
		if (!patterns.has(id)) patterns.set(id, false).set(id, isPlain(id));
		return patterns.get(id) === true;
	};
	const isPlain = (id: number): boolean => {
		const markup = site.content(id);
		// Content that follows the clock has no inputs.
		if (!site.contentInputs(id) || PAGING.test(markup) || Object.keys(site.rendering(id)?.lists ?? {}).length > 0)
			return false;
		for (const { 0: opener, 1: name = '', index } of markup.matchAll(OPENER)) {
			const kind = remembered(kinds, name, kindOf);
			if (kind === false || (kind instanceof RegExp && !kind.test(markup))) continue;
			const [, ref] = (kind === 'pattern' && SAVED_REF.exec(markup.substr(index + opener.length, 40))) || [];
			if (ref === undefined || !isPlainPattern(Number(ref))) return false;
		}
		return true;
	};
	return ({ id }) => isPlain(id);
}

/** The ids of those of the entries that pass that test. It reads all their content, so it is cached for as long as the source is the same. */
export async function withOnePage(open: OpenSite, cache: RenderCache, posts: readonly Post[]): Promise<Set<number>> {
	const find = (): number[] => posts.filter(onePageTest(open.engine)).map(({ id }) => id);
	if (open.sourceKey === undefined) return new Set(find());
	const name = `one page ${open.sourceKey}`;
	// To record what the test reads would take longer than the test.
	const found = cache.has(name) ? undefined : find();
	const kept = await cache.keep(name, '/', async () => ({
		meta: found ?? find(),
		values: [],
		assets: [],
		diagnostics: [],
	}));
	return new Set(kept.meta);
}
