import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rest } from '../../content-adapters/index.ts';
import { openSite } from '../../integration/publish/project.ts';
import { compile } from '../../src/engine/engine.ts';
import { markupRequest } from '../../src/site/request.ts';
import { img, photo } from '../optimize/images/support.ts';
import { block } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { listen } from '../support/listen.ts';
import { testProject } from '../support/project.ts';

const KEY = 'open-sesame';
const FEED = '<rss><channel><item><title>Tide times</title></item></channel></rss>';

/** A server behind a firewall, if `isGuarded`. It notes the key that came with each path. */
async function serve(isGuarded: boolean, movesTo = '') {
	const image = await photo(60, 40);
	const keys: Record<string, IncomingMessage['headers'][string]> = {};
	const server = await listen(({ url = '', headers }, response) => {
		keys[url] = headers['x-access'];
		if (isGuarded && headers['x-access'] !== KEY) response.writeHead(403).end();
		else if (url.includes('moved')) response.writeHead(302, { location: movesTo + url.replace('moved', 'far') }).end();
		else if (url.includes('gone')) response.writeHead(404).end();
		else response.end(url.endsWith('.jpg') ? image : url === '/feed/' ? FEED : 'wOF2');
	});
	onTestFinished(server.close);
	return { origin: server.origin, keys };
}

/** Reads the files of a site whose home is `home`, with a source that has `headers`. */
async function build(source: string, home: string, names: string[]) {
	const fontFace = names.map((name) => ({ src: `${source}/${name}.woff2` }));
	const settings = { typography: { fontFamilies: [{ slug: 'sea', fontFamily: 'Sea', fontFace }] } };
	const site = { settings: { home }, entries: [], theme: { url: source, json: { version: 3, settings } } };
	const project = testProject(temporaryFolder(), site, { network: 'source' });
	const adapter = { ...rest({ url: source, headers: { 'X-Access': KEY } }), load: () => site };
	const { engine, report } = await openSite({ ...project, adapter: () => adapter });
	const images = names.map((name) => img(`${name}.jpg`).replace('~', source));
	const markup = images.join('') + block('rss', { feedURL: `${home}/feed/` });
	const page = await compile(engine, markup, markupRequest(engine.site));
	const cached = readdirSync(project.cacheDir, { recursive: true, withFileTypes: true })
		.filter((it) => it.isFile())
		.map((it) => readFileSync(join(it.parentPath, it.name), 'latin1'));
	return { page, written: JSON.stringify([page, report.findings(), cached]) };
}

test("uploads, fonts and feeds pass the source's firewall with its `headers`, which no cache or message has", async () => {
	const site = await serve(true);
	const { page, written } = await build(site.origin, site.origin, ['near', 'gone']);
	expect(site.keys).toMatchObject({ '/near.jpg': KEY, '/near.woff2': KEY, '/feed/': KEY });
	expect(page.segments.join('')).toMatch(/src="\/_gutenberg\/.*Tide times/s);
	expect(page.diagnostics.map(({ code }) => code)).toEqual(['media-unavailable']);
	expect(written).not.toContain(KEY);
});

test('no other origin gets them, not the home page of the site, and not after a redirect', async () => {
	const other = await serve(false);
	const site = await serve(true, other.origin);
	await build(site.origin, other.origin, ['moved']);
	expect(site.keys).toEqual({ '/moved.jpg': KEY, '/moved.woff2': KEY });
	expect(other.keys).toStrictEqual({ '/far.jpg': undefined, '/far.woff2': undefined, '/feed/': undefined });
});

test("a member `headers` of a user's own adapter is not taken for that option", async () => {
	const server = await serve(false);
	const site = { settings: { home: server.origin }, entries: [] };
	const project = testProject(temporaryFolder(), site, { network: 'source' });
	const adapter = { name: 'own', url: server.origin, headers: { 'x-access': KEY }, load: () => site };
	const { engine } = await openSite({ ...project, adapter: () => adapter });
	await compile(engine, img('near.jpg').replace('~', server.origin), markupRequest(engine.site));
	expect(server.keys).toStrictEqual({ '/near.jpg': undefined });
});
