import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openSite } from '../../../integration/publish/project.ts';
import { Publication } from '../../../integration/publish/publication.ts';
import { temporaryFolder } from '../../support/engine.ts';
import { testProject } from '../../support/project.ts';
import { colourAt, engineOn, type Files, html, img, photo, serveUploads } from './support.ts';

const DAMAGE: [string, (bytes: Buffer) => Buffer][] = [
	['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
	['empty', () => Buffer.alloc(0)],
	['zeroed at the end', (bytes) => bytes.fill(0, bytes.length >> 1)],
];

function damageAll(folder: string, damage: (bytes: Buffer) => Buffer) {
	const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
	expect(files).not.toEqual([]);
	for (const file of files.map((it) => join(it.parentPath, it.name))) writeFileSync(file, damage(readFileSync(file)));
}

/** A site with an image, a linked file, a theme's font and a stylesheet. `build` gives the files that it would ship. */
async function start() {
	const server = await serveUploads({
		'a.jpg': await photo(600, 400),
		'b.pdf': '%PDF-1.7 plan',
		'c.woff2': 'wOF2 font',
	});
	const content = img('a.jpg') + html('<a href="~/b.pdf">Plan</a>');
	const fontFamilies = [{ slug: 'c', fontFamily: 'C', fontFace: [{ fontFamily: 'C', src: [server.url('c.woff2')] }] }];
	const site = {
		settings: { home: server.origin },
		entries: [{ id: 1, content: content.replaceAll('~/', server.url('')) }],
		theme: { json: { version: 3, settings: { typography: { fontFamilies } } } },
	};
	const root = temporaryFolder();
	async function build(network = 'source') {
		const publication = new Publication(await openSite(testProject(root, site, { network })));
		await publication.content(1);
		publication.rendered.cache.save();
		publication.rendered.cache.close();
		const files: Record<string, string> = {};
		for (const name of publication.assets) {
			files[name] = readFileSync((await publication.open.environment.assets.ensure(name))!, 'base64');
		}
		return files;
	}
	const good = await build();
	for (const ending of ['.webp', '.pdf', '.woff2', '.css']) expect(Object.keys(good).join()).toContain(ending);
	server.requests.length = 0;
	return { server, build, good, cache: join(root, 'cache') };
}

describe.each(DAMAGE)('with files that are %s', (_name, damage) => {
	test('under assets/, a build makes them again with no request', async () => {
		const { build, good, cache } = await start();
		damageAll(join(cache, 'assets'), damage);
		expect(await build('none')).toEqual(good);
	});

	test('among the originals, a build fetches them again', async () => {
		const { server, build, good, cache } = await start();
		for (const folder of ['images/v3/originals', 'theme-files-1']) damageAll(join(cache, folder), damage);
		rmSync(join(cache, 'assets'), { recursive: true });
		expect(await build()).toEqual(good);
		expect(server.requests.sort()).toEqual(['a.jpg', 'b.pdf', 'c.woff2']);
	});

	test('all through the cache, a build equals a cold one', async () => {
		const { build, good, cache } = await start();
		damageAll(cache, damage);
		expect(await build()).toEqual(good);
	});
});

test('a cache with no checksums still builds offline', async () => {
	const { build, good, cache } = await start();
	for (const name of ['assets-checksums', 'theme-files-1-checksums', 'images/v3/uploads']) {
		rmSync(join(cache, name), { recursive: true, force: true });
	}
	expect(await build('none')).toEqual(good);
});

describe('an original', () => {
	async function served(files: Files) {
		const [server, cacheDir] = [await serveUploads(files), temporaryFolder()];
		return async (modifiedGmt?: string) => {
			server.requests.length = 0;
			const media = (url: (name: string) => string) => [{ id: 5, url: url('a.jpg'), modifiedGmt }];
			const site = await engineOn(server, { media, environment: { cacheDir } });
			const page = await site.page(img('a.jpg'));
			const colour = page.faults.length === 0 && (await colourAt(await site.read(page.img.src), 1, 1));
			return [colour, ...page.faults, ...site.diagnostics.map(({ code }) => code), server.requests.length];
		};
	}

	test('that its server cut short is fetched again', async () => {
		const whole = await photo(600, 400, 'blue');
		const files = { 'a.jpg': whole.subarray(0, whole.length / 2) };
		const build = await served(files);
		expect(await build()).toEqual([false, 'media-corrupt', 1]);
		files['a.jpg'] = whole;
		expect(await build()).toEqual(['blue', 1]);
		expect(await build()).toEqual(['blue', 0]);
	});

	test('that is replaced at its URL is fetched again when its attachment changes', async () => {
		const files: Files = { 'a.jpg': await photo(600, 400, 'blue') };
		const build = await served(files);
		expect(await build('2024-01-01T00:00:00')).toEqual(['blue', 1]);
		expect(await build('2024-01-01T00:00:00')).toEqual(['blue', 0]);
		delete files['a.jpg'];
		expect(await build('2024-02-02T00:00:00')).toEqual(['blue', 'media-outdated', 1]);
		files['a.jpg'] = await photo(600, 400, 'red');
		expect(await build('2024-02-02T00:00:00')).toEqual(['red', 1]);
	});

	test('that is refused once is asked for again', async () => {
		const bytes = await photo(600, 400, 'blue');
		let count = 0;
		const build = await served({ 'a.jpg': (_request, response) => response.writeHead(count++ ? 200 : 403).end(bytes) });
		expect(await build()).toEqual(['blue', 2]);
	});
});
