import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { validateConfig } from 'astro/config';
import gutenberg from 'astro-gutenberg';
import { getEntries } from 'astro-gutenberg/content';
import { afterEach, expect, it, vi } from 'vitest';
import { readFiles } from '../support/astro.ts';
import { folderWith } from '../support/export.ts';
import { ADDED_ROUTES } from './added.ts';
import { EXPORT } from './site.ts';

afterEach(() => vi.unstubAllEnvs());

/** The integration with a stand-in for Astro, which calls its hooks but renders no page. */
async function integrationIn(files: Record<string, string>, options: object, astro = {}) {
	const root = folderWith({ 'export.xml': EXPORT, ...files });
	const { name, hooks } = gutenberg({ source: './export.xml', network: 'none', ...options });
	const [routes, warnings]: any[][] = [[], []];
	const parameters = {
		command: 'build',
		config: await validateConfig({ site: 'https://new.example', ...astro }, root, 'build'),
		dir: pathToFileURL(join(root, 'dist/')),
		routes: [],
		logger: { info() {}, warn: (message) => warnings.push(message) },
		injectRoute: (route) => routes.push(route),
		createCodegenDir: () => pathToFileURL(join(root, '.astro/')),
		injectTypes: ({ filename }) => pathToFileURL(join(root, '.astro', filename)),
		addWatchFile() {},
		updateConfig() {},
	};
	async function call(...names: string[]) {
		for (const hook of names) await hooks[`astro:${hook}`]?.(parameters);
	}
	return { name, root, routes, warnings, call };
}

it('injects the routes of the release, and no others but those in added.ts', async () => {
	const { name, routes, call } = await integrationIn({}, { preview: true });
	await call('config:setup');
	expect(name).toBe('astro-gutenberg');
	expect(routes.map(({ pattern, prerender }) => (prerender ? pattern : `${pattern} on demand`)).sort()).toEqual(
		['/[...wordpressPath]', '/404', '/_preview/[token] on demand', ...ADDED_ROUTES].sort(),
	);
});

it('puts entries, archives, formats, the feed and redirects where the release did', async () => {
	let archives: string[] = [];
	const note = ({ site }) => {
		archives = site.archives().map(({ path }) => path);
	};
	const { root, call } = await integrationIn({}, { formats: ['json', 'markdown', 'text'], shortcodes: { note } });
	await call('config:setup', 'routes:resolved', 'config:done', 'build:start');
	expect((await getEntries()).flatMap(({ paths }) => paths).sort()).toEqual(['/hello/', '/parts/', '/parts/2/']);
	await call('build:generated', 'build:done');

	expect(archives.sort()).toEqual([
		'/',
		'/2024/',
		'/2024/03/',
		'/2024/03/01/',
		'/author/ann/',
		'/category/news/',
		'/tag/gulls/',
	]);
	const files = readFiles(join(root, 'dist'));
	expect(Object.keys(files)).toEqual(
		expect.arrayContaining([
			...['hello/index.json', 'hello/index.md', 'hello/index.txt', 'rss.xml', 'feed/index.html', 'hi/index.html'],
			expect.stringMatching(/^_gutenberg\//),
		]),
	);
	expect(JSON.parse(files['hello/index.json']!)).toMatchObject({
		version: 1,
		entry: { id: 1, type: 'post', title: 'hello', url: 'https://new.example/hello/' },
		content: expect.arrayContaining([
			expect.objectContaining({ type: 'heading', level: 3, spans: [{ text: 'Tides' }] }),
		]),
	});
});

it.each(['.env', '.env.local', '.env.production', '.env.production.local', 'the environment'])(
	'reads WORDPRESS_PREVIEW_SECRET from %s',
	async (place) => {
		async function warningsFor(secret: string) {
			const isFile = place.startsWith('.');
			vi.stubEnv('WORDPRESS_PREVIEW_SECRET', isFile ? undefined : secret);
			const files = isFile ? { [place]: `WORDPRESS_PREVIEW_SECRET=${secret}` } : {};
			const adapter = { name: 'server', hooks: {} };
			const { warnings, call } = await integrationIn(files, { preview: true }, { adapter });
			await call('config:setup', 'config:done');
			return warnings.join();
		}
		expect(await warningsFor('s'.repeat(31))).toContain('WORDPRESS_PREVIEW_SECRET');
		expect(await warningsFor('s'.repeat(32))).not.toContain('WORDPRESS_PREVIEW_SECRET');
	},
);
