import { expect, test } from 'vitest';
import { addMeta, type Supplement } from '../../../content-adapters/live/graphql/supplement.ts';
import { acf } from '../../../src/extensions/acf/index.ts';
import type { SourceEntry } from '../../../src/site/source.ts';

/** Adds meta to three posts, from a REST API whose rows have these fields. */
async function withMeta(fields: object) {
	const asked: number[][] = [];
	const root = new URL('https://blog.example/wp-json/');
	async function request(_route: string, { include }: { include: number[] }) {
		asked.push(include);
		return { url: root, status: 200, headers: {}, data: include.map((id) => ({ id, ...fields })) };
	}
	const api = { root, request, session: { settings: { concurrency: 4, retries: 0 } } };
	const supplement = { connection: { api }, types: [{ name: 'post', route: 'wp/v2/posts' }] } as unknown as Supplement;
	const entries: SourceEntry[] = [1, 2, 3].map((id) => ({ id, type: 'post', content: '' }));
	await addMeta(supplement, entries, [acf([])], false);
	return { asked, meta: entries[2]?.meta };
}

test("WPGraphQL's entries get a plugin's REST field, as protected meta only", async () => {
	expect((await withMeta({ acf: { length: 7 } })).meta).toEqual({ '_rest:acf': { length: 7 } });
});

test('on a site without the plugin, only one entry is asked for it', async () => {
	expect(await withMeta({})).toEqual({ asked: [[1]], meta: undefined });
});
