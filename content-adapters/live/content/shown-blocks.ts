import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';

/** The editor escapes angle brackets in a block's attributes. */
const OPENER = /<!-- wp:([a-z][\w/-]*) (\{[^<>]*)?/g;

export interface ShownBlock {
	name: string;
	/** The start of its comment's JSON. */
	attributes: string;
}

/** Gives the blocks in saved markup, with those of the synced patterns, menus, patterns and parts that it shows. */
export function blockFinder({ entries, patterns = {} }: SourceSite): (markup: string) => ShownBlock[] {
	const keyOf = ({ id, type, slug }: SourceEntry): unknown => (type === 'wp_template_part' ? slug : id);
	const reusable = entries.filter(({ type = '' }) => /^wp_(?:block|navigation|template_part)$/.test(type));
	const referenced = new Map<unknown, string>([
		...Object.entries(patterns),
		...reusable.map((entry) => [keyOf(entry), entry.content] as const),
	]);
	return (markup) => {
		const blocks: ShownBlock[] = [];
		const reached = new Set([markup]);
		for (const it of reached) {
			for (const [, name = '', attributes = ''] of it.matchAll(OPENER)) {
				blocks.push({ name: name.includes('/') ? name : `core/${name}`, attributes });
				for (const [, id, slug] of attributes.matchAll(/"ref":(\d+)|"(?:slug|overlay)":"([^"]+)"/g)) {
					reached.add(referenced.get(id ? Number(id) : slug?.replaceAll('\\', '')) ?? markup);
				}
			}
		}
		return blocks;
	};
}
