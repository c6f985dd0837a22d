// The values of the adapters' options, and their variables. Names and types are in `released/adapters.ts`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { files, graphql, rest, wxr } from 'astro-gutenberg/adapters';
import { afterAll, describe, expect, it } from 'vitest';
import { folderWith, loadIn, xmlExport, xmlItem, xmlMeta } from '../support/export.ts';
import { listen } from '../support/listen.ts';

const root = folderWith({
	'export.xml': xmlExport(xmlItem({ post_id: 1 }), xmlItem({ post_id: 2 }, xmlMeta('_wpmem_block', 1))),
	'content/hello.html': '<p>Hello</p>',
});
const urlOf = (name: string) => pathToFileURL(join(root, name));
const countOf = async (adapter) =>
	(await loadIn(root, adapter)).entries.filter(
		({ status = 'publish', hasPassword }) => status === 'publish' && !hasPassword,
	).length;

it("reads an export by its path, URL or glob, or a list, and omits members' entries unless told", async () => {
	for (const paths of ['./export.xml', urlOf('export.xml'), '*.xml', [urlOf('export.xml')]])
		expect(await countOf(wxr(paths))).toBe(1);
	expect(await countOf(wxr('./export.xml', { restricted: 'omit' }))).toBe(1);
	expect(await countOf(wxr('./export.xml', { restricted: 'publish' }))).toBe(2);
});

it('reads a folder by its path or URL', async () => {
	for (const folder of ['./content', urlOf('content')]) expect(await countOf(files(folder))).toBe(1);
});

describe.each([
	['rest', rest, '/wp-json/'],
	['graphql', graphql, '/graphql'],
])('%s', async (_name, adapter, path) => {
	let requests: { url?: string; headers: Record<string, unknown> }[] = [];
	const server = await listen((request, response) => {
		requests.push(request);
		response.writeHead(502).end();
	});
	afterAll(server.close);
	const url = server.origin + path;

	/** What a site that is down is asked first, with the repeats of that. */
	async function requestsFor(options: object, env = {}) {
		requests = [];
		const context = { root, cacheDir: join(root, 'cache'), network: 'source', env, info() {}, warn() {}, watch() {} };
		await expect(adapter({ url, retryDelay: 0, ...options }).load(context)).rejects.toThrow();
		return requests.filter((it) => it.url?.startsWith(path));
	}
	const loginFor = async (options: object, env = {}) => (await requestsFor(options, env))[0]?.headers.authorization;

	it('accepts a URL alone, and each option to the ends of its range', () => {
		const least = { concurrency: 1, timeout: 1, retries: 0, retryDelay: 0, maxBytes: 1, visitorCheck: false };
		const most = {
			concurrency: 64,
			timeout: 3_600_000,
			retries: 20,
			retryDelay: 60_000,
			maxBytes: 1e12,
			visitorCheck: true,
		};
		for (const options of [url, new URL(url), { url, ...least }, { url: new URL(url), ...most }])
			expect(adapter(options).isLive).toBe(true);
	});

	it('takes credentials from its options, or else from the variables of the release', async () => {
		const env = { WORDPRESS_USER: 'ann', WORDPRESS_APP_PASSWORD: 'one' };
		expect(await loginFor({}, env)).toBe(`Basic ${btoa('ann:one')}`);
		expect(await loginFor({ user: 'bob', password: 'two' }, env)).toBe(`Basic ${btoa('bob:two')}`);
		expect(await loginFor({}, { WORDPRESS_TOKEN: 'one' })).toBe('Bearer one');
		expect(await loginFor({ token: 'two' }, { WORDPRESS_TOKEN: 'one' })).toBe('Bearer two');
	});

	it('sends `headers`, and tries three more times unless told', async () => {
		const once = await requestsFor({ headers: { 'x-access': 'key' }, retries: 0 });
		expect(once.map(({ headers }) => headers['x-access'])).toEqual(['key']);
		expect(await requestsFor({})).toHaveLength(4);
	});
});
