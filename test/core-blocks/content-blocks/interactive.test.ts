import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { block, paragraph } from '../../support/content.ts';
import { accordion, gallery, menu, playlist, render, search, tabs } from './interactive-markup.ts';

const LARGER: Record<string, number> = { 'navigation-overlay': 1152, lightbox: 1152 };

it.each([
	['navigation-overlay submenu', menu()],
	['accordion', accordion() + accordion()],
	['tabs', tabs()],
	['lightbox', gallery],
	['playlist', playlist],
	['search-field', search],
	['', paragraph('Text') + block('search')],
])('loads the scripts "%s", each of at most 1 KiB gzipped, or a little more for a dialog', async (names, markup) => {
	const { assets, test } = await render(markup);
	const scripts = assets.filter((name) => name.endsWith('.js')).sort();
	expect(scripts.map((name) => name.split('.')[0]).join(' ')).toBe(names);
	for (const name of scripts) {
		const limit = LARGER[name.split('.')[0]!] ?? 1024;
		expect(gzipSync(await test.readAsset(name)).length).toBeLessThanOrEqual(limit);
	}
});

it('shows no tab for a hidden panel', async () => {
	const { all } = await render(tabs({ A: { metadata: { blockVisibility: false } } }));
	expect(all('button').map((it) => it['aria-selected'])).toEqual(['true', 'false']);
	expect(all('section').map((it) => it.id)).toEqual(all('button').map((it) => it['aria-controls']));
});
