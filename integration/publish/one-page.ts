import type { Engine } from '../../src/engine/engine.ts';
import type { Post } from '../../src/site/model.ts';
import { remembered } from '../../src/values/collections.ts';

const OPENER = /<!--\s+wp:([^\s<>]+)/g;
const SAVED_REF = /^\s+\{"ref":(\d+)[,}]/;
/** A page break, and a loop in HTML that WordPress has finished. */
const PAGING = /<!--nextpage-->|wp-block-query/;

/**
 * Gives a test that says, without rendering it, that an entry has no later pages. Those come from page breaks and from
 * blocks that the engine renders, so it passes an entry whose blocks all show what they saved. In doubt it says no.
 */
export function onePageTest({ site, registry, renderers, options }: Engine): (post: Post) => boolean {
	if (options.hooks.length > 0) return () => false;
	// A user's deprecation may turn a block into any other.
	const migrated = new Set(
		options.blocks.flatMap((it) => (typeof it === 'object' && it.deprecated?.map(({ name }) => name ?? it.name)) || []),
	);
	const kinds = new Map<string, 'saved' | 'pattern' | 'other'>();
	const kindOf = (written: string): 'saved' | 'pattern' | 'other' => {
		const name = written.includes('/') ? written : `core/${written}`;
		if (migrated.has(name)) return 'other';
		if (registry.get(name)?.core?.isReference) return 'pattern';
		const renderer = renderers.get(name);
		return !renderer || renderer.isStatic ? 'saved' : 'other';
	};
	const patterns = new Map<number, boolean>();
	const isPlainPattern = (id: number): boolean => {
		// One that is inside itself counts as in doubt.
		if (!patterns.has(id)) patterns.set(id, false).set(id, isPlain(id));
		return patterns.get(id) === true;
	};
	const isPlain = (id: number): boolean => {
		const markup = site.content(id);
		if (PAGING.test(markup) || Object.keys(site.rendering(id)?.lists ?? {}).length > 0) return false;
		for (const { 0: opener, 1: name = '', index } of markup.matchAll(OPENER)) {
			const kind = remembered(kinds, name, kindOf);
			if (kind === 'saved') continue;
			const [, ref] = (kind === 'pattern' && SAVED_REF.exec(markup.substr(index + opener.length, 40))) || [];
			if (ref === undefined || !isPlainPattern(Number(ref))) return false;
		}
		return true;
	};
	return ({ id }) => isPlain(id);
}
