import type { BlockCount, Rendering } from '../render/block-usage.ts';

export const RENDERINGS: Readonly<Record<Rendering, string>> = {
	static: 'static',
	'built-in': 'built in',
	component: 'component',
	wordpress: 'by WordPress',
	missing: 'missing',
};

/** Such as `2 migrated, 1 invalid`. */
export function listCounts(counts: Readonly<Record<string, number>>): string {
	return Object.entries(counts)
		.flatMap(([name, count]) => (count > 0 ? `${count.toLocaleString('en')} ${name}` : []))
		.join(', ');
}

/** How many blocks were not in a known, current shape. */
export function shapesOf({ migrated, invalid, unknown }: Pick<BlockCount, 'migrated' | 'invalid' | 'unknown'>): string {
	return listCounts({ migrated, invalid, unknown });
}

export function kindTitle(code: string): string {
	return code.replaceAll('-', ' ').replace('wordpress', 'WordPress');
}
