// What earlier releases fetched, written as they wrote it. Nothing here may use the store to write.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { rest } from '../../content-adapters/index.ts';
import { readCache } from '../../content-adapters/live/connection/cache.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';

const HOME = 'https://blog.example';

const sha256 = (contents: string | Buffer, length = 64) =>
	createHash('sha256').update(contents).digest('hex').slice(0, length);
const record = (version: number, value: unknown) => JSON.stringify({ version, value });

function cacheWith(files: Record<string, string | Buffer>) {
	const cacheDir = temporaryFolder();
	for (const [name, contents] of Object.entries(files)) {
		mkdirSync(dirname(join(cacheDir, name)), { recursive: true });
		writeFileSync(join(cacheDir, name), contents);
	}
	return cacheDir;
}

const offline = (files: Parameters<typeof cacheWith>[0], source: Parameters<typeof testEngine>[0] = {}) =>
	testEngine({ settings: { home: HOME }, ...source }, {}, { cacheDir: cacheWith(files), network: 'none' });

describe("a sync's snapshot", () => {
	const name = `rest-${sha256(`"${HOME}/"`, 16)}.jsonl`;
	const entries = [1, 2].map((id) => ({ id, slug: `post-${id}`, status: 'publish', content: `<p>Zeile\n${id} ü</p>` }));
	const known = { stamps: { 1: 'a', 2: 'b' }, readable: ['pages'] };

	function cacheOfVersion(version: number) {
		const snapshot = { site: { settings: { home: HOME, title: 'Blog' } }, isSignedIn: true, state: {}, ...known };
		const body = [{ version }, snapshot, ...entries].map((it) => `${JSON.stringify(it)}\n`).join('');
		return cacheWith({ [name]: body + sha256(body) });
	}

	test.each([3, 4])('of version %i gives the site', async (version) => {
		const cacheDir = cacheOfVersion(version);
		const context = { root: cacheDir, cacheDir, env: {}, info() {}, warn() {}, watch() {} };
		const site = await rest({ url: HOME }).load({ ...context, network: 'none' });
		expect(site).toMatchObject({ settings: { title: 'Blog' }, entries });
	});

	test('of version 4 tells the next sync what was fetched and what could be read', async () => {
		expect(await readCache(join(cacheOfVersion(4), name))).toMatchObject(known);
	});
});

test('a downloaded original gives its image', async () => {
	const url = `${HOME}/wp-content/uploads/a.png`;
	const png = await sharp({ create: { width: 60, height: 40, channels: 3, background: 'red' } })
		.png()
		.toBuffer();
	const hash = sha256(png, 32);
	const site = await offline({
		[`images/v3/originals/${hash}`]: png,
		[`images/v3/downloads/${sha256(url, 32)}.json`]: record(3, { hash, conditions: {}, freshness: {}, freshUntil: 0 }),
	});
	const { html, diagnostics } = await site.render(`<!-- wp:html --><img src="${url}" alt=""><!-- /wp:html -->`);
	const name = /src="\/_gutenberg\/([^"]+)"/.exec(html)![1]!;
	expect(await sharp(await site.readAsset(name)).metadata()).toMatchObject({ format: 'webp', width: 60, height: 40 });
	expect(diagnostics).toEqual([]);
});

describe("a theme's font", () => {
	const [url, font] = [`${HOME}/wp-content/themes/a/b.woff2`, 'wOF2 font'];
	const name = sha256(url, 32);
	const checksum = { [`theme-files-1-checksums/${name}.json`]: record(1, `${font.length}:${crc32(font)}`) };

	test.each([
		['with', checksum],
		['without', {}],
	])('%s a checksum is served from the new site', async (_name, more) => {
		const fontFamilies = [{ slug: 'b', fontFamily: 'B', fontFace: [{ fontFamily: 'B', src: [url] }] }];
		const theme = { json: { version: 3, settings: { typography: { fontFamilies } } } };
		const site = await offline({ [`theme-files-1/${name}`]: font, ...more }, { theme });
		expect(String(await site.readAsset(`fonts/b.${sha256(font, 12)}.woff2`))).toBe(font);
		expect(site.diagnostics).toEqual([]);
	});
});

test("a provider's oEmbed answer gives the embed its title", async () => {
	const endpoint = 'https://vimeo.com/api/oembed.json?width=1280&format=json&url=https%3A%2F%2Fvimeo.com%2F1';
	const site = await offline({ [`embeds/${sha256(endpoint, 32)}.json`]: record(1, { json: { title: 'The tide' } }) });
	const { html } = await site.render(
		'<!-- wp:embed {"url":"https://vimeo.com/1"} --><figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\nhttps://vimeo.com/1\n</div></figure><!-- /wp:embed -->',
	);
	expect(html).toContain('The tide');
});

test('a feed gives its items', async () => {
	const url = 'https://news.example/feed';
	const items = [{ title: 'High water', url: 'https://news.example/1', summary: '' }];
	const site = await offline({ [`feeds/${sha256(url, 24)}.json`]: record(1, { fetchedAt: 0, items }) });
	expect((await site.render(`<!-- wp:rss {"feedURL":"${url}"} /-->`)).html).toContain('High water');
});
