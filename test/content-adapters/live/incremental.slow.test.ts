import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createApi } from '../../../content-adapters/live/rest-api/api.ts';
import { readList } from '../../../content-adapters/live/rest-api/lists.ts';
import { temporaryFolder } from '../../support/engine.ts';
import type { WordPress } from '../../wordpress/index.ts';
import type { Proxy as BadHost } from '../../wordpress/proxy.ts';
import { startDemoSite } from './demo-site.ts';
import { load, seeded, sessionFor } from './support.ts';

const edits = readFileSync(join(import.meta.dirname, 'edits.php'), 'utf8');
const caches = { editor: temporaryFolder(), visitor: temporaryFolder() };
let wordpress: WordPress;
let proxy: BadHost;

async function sync(who: keyof typeof caches, isCold = false) {
	proxy.use();
	const account = who === 'editor' ? wordpress.editor : undefined;
	const { site } = await load(proxy.origin, { account, cacheDir: isCold ? undefined : caches[who] });
	const bodies = proxy.log
		.filter(({ url }) => /content\.r/.test(url.searchParams.get('_fields') ?? ''))
		.flatMap(({ body }) => [JSON.parse(body)].flat().flatMap(({ id }) => id ?? []));
	return { site, bodies, bytes: proxy.log.reduce((sum, { body }) => sum + Buffer.byteLength(body), 0) };
}

beforeAll(async () => {
	const site = await startDemoSite();
	({ wordpress, proxy } = site);
	return site.close;
});

test.each(['editor', 'visitor'] as const)(
	'an unchanged site costs the %s under a tenth of the bytes, and no body',
	async (who) => {
		const cold = await sync(who);
		// WordPress answers anew, in case it words the same content in another way each time.
		wordpress.forget();
		const warm = await sync(who);
		expect(warm.site).toEqual(cold.site);
		expect(warm.bodies).toEqual([]);
		expect(warm.bytes).toBeLessThan(cold.bytes / 10);
	},
);

test('one edit fetches one body', async () => {
	const id = await wordpress.run(edits.replace('return array_keys($edits);', "return $edits['edit'](1);"), []);
	const { site, bodies } = await sync('editor');
	// As it was saved, and as a visitor sees it.
	expect(bodies.filter((it) => site.entries.find((entry) => entry.id === it)!.type === 'post')).toEqual([id, id]);
	expect(site.entries.find((entry) => entry.id === id)!.content).toContain('Edit 1');
});

test('a visitor sees an edit of a synced pattern, which changes no entry', async () => {
	await sync('visitor');
	await wordpress.run(edits, [['edit pattern', 77]]);
	expect(JSON.stringify((await sync('visitor')).site.entries)).toContain('Edit 77');
});

test('after random edits of every kind, a cached sync equals a cold one', async () => {
	const random = seeded(Number(process.env.SEED ?? 1));
	const names: string[] = await wordpress.run(edits, []);
	const left = names.map((name) => [name, random(1000)] as const).sort((first, second) => first[1] - second[1]);
	while (left.length > 0) {
		const round = left.splice(0, 8);
		await wordpress.run(edits, round);
		for (const who of ['editor', 'visitor'] as const) {
			// Only a sync that follows another knows where an entry was.
			const { earlierLinks: _, ...site } = (await sync(who)).site;
			expect(site, `${who} after ${round.join(' ')}`).toEqual((await sync(who, true)).site);
		}
	}
});

test('posts that are trashed and published between two pages lose and double no other', async () => {
	const ids: number[] = await wordpress.run(`
		global $wpdb;
		$wpdb->query("DELETE FROM $wpdb->posts WHERE post_type = 'post'");
		foreach (range(5001, 5230) as $id) {
			$wpdb->insert($wpdb->posts, ['ID' => $id, 'post_title' => 'Old', 'post_status' => 'publish', 'post_date' => '2020-01-01 00:00:00']);
		}
		return range(5002, 5230);`);
	let added: number | undefined;
	proxy.use(async ({ url }) => {
		if (url.searchParams.get('offset') !== '99' || added) return undefined;
		added = await wordpress.run(
			"wp_trash_post(5001); return wp_insert_post(['post_title' => 'New', 'post_status' => 'publish']);",
		);
	});
	const api = createApi(sessionFor(proxy.origin), new URL(`${proxy.origin}/wp-json/`));
	const rows = await readList(api, { route: 'wp/v2/posts', query: { _fields: 'id' } });
	expect(rows.map(({ id }) => id)).toEqual([...ids, added]);
});
