import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { adapterFor } from '../../../content-adapters/from-source.ts';
import { wxr } from '../../../content-adapters/index.ts';
import { connect } from '../../../content-adapters/live/rest-api/discover.ts';
import { readDraft } from '../../../content-adapters/live/rest-api/draft.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { temporaryFolder, testEngine } from '../../support/engine.ts';
import type { WordPress } from '../../wordpress/index.ts';
import { type Proxy as BadHost, startProxy } from '../../wordpress/proxy.ts';
import { startDemoSite } from './demo-site.ts';
import { adapterContext, cachedText, failure, load, sessionFor } from './support.ts';

const php = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');
let wordpress: WordPress;
let proxy: BadHost;

beforeAll(async () => {
	const site = await startDemoSite();
	({ wordpress, proxy } = site);
	return site.close;
});

async function withOption<T>(name: string, value: unknown, action: () => Promise<T>) {
	const set = '$old = get_option($input[0]); update_option(...$input); return $old;';
	const old = await wordpress.run(set, [name, value]);
	return action().finally(() => wordpress.run(set, [name, old]));
}

test('the live site and its export compile to the same pages', async () => {
	async function pagesOf(source: SourceSite) {
		// An export holds neither the theme's files nor the registered blocks.
		const { site, renderEntry } = await testEngine({ ...source, theme: undefined, blockTypes: undefined });
		const pages = [];
		for (const { id, path, title, date, excerptHtml, terms, author, featuredMedia, sticky } of site.entryPages()) {
			const { html, head } = await renderEntry(id);
			const comments = site.comments(id).map((it) => [it.id, it.parent, it.authorName, it.date]);
			pages.push({ path, title, date, excerptHtml, terms, author, featuredMedia, sticky, comments, html, head });
		}
		return { pages, archives: site.archives().map(({ path }) => path) };
	}
	// Only an export has the providers' cached answers. A live build asks for them over the network.
	await wordpress.run(`global $wpdb; $wpdb->query("DELETE FROM $wpdb->postmeta WHERE meta_key LIKE '%oembed%'");`);
	const file = join(temporaryFolder(), 'export.xml');
	writeFileSync(file, await wordpress.writeExport());
	const exported = await pagesOf(await wxr(file).load(adapterContext()));
	const live = await adapterFor(wordpress.url, '.').load(adapterContext({ account: wordpress.editor }));
	expect(exported.pages.length).toBeGreaterThan(10);
	expect(await pagesOf(live)).toEqual(exported);
});

describe('a site with plugins', () => {
	let ids: Record<string, number>;
	beforeAll(async () => {
		wordpress.writeFile('wp-content/mu-plugins/odd-site.php', php('odd-site.php'));
		ids = await wordpress.run(php('odd-content.php'));
	});

	describe('read by an editor', () => {
		let result: Awaited<ReturnType<typeof load>>;
		let log: BadHost['log'];
		beforeAll(async () => {
			proxy.use();
			result = await load(proxy.origin, { account: wordpress.editor, headers: { 'X-Pass': 'open-sesame' } });
			log = [...proxy.log];
		});

		test('gives saved content, public meta and the post format', () => {
			const aside = result.entry('aside')!;
			expect(aside).toMatchObject({ content: '<!-- wp:pattern {"slug":"acme/hello"} /-->', isRendered: false });
			expect(aside.meta).toEqual({ mood: 'calm' });
			const terms = result.site.terms.filter(({ id }) => aside.terms!.includes(id));
			expect(terms.map(({ slug }) => slug)).toContain('post-format-aside');
		});

		test('follows a custom namespace and base, for types and taxonomies', () => {
			const genre = result.site.terms.find(({ taxonomy }) => taxonomy === 'genre')!;
			expect(result.entry('dune')).toMatchObject({ type: 'book', terms: [genre.id] });
			const book = result.site.postTypes.find(({ name }) => name === 'book');
			expect(book).toMatchObject({ isPublic: true, archiveLink: `${wordpress.url}/shelf/` });
		});

		test('finds the front page, the posts page and the time zone without the settings route', () => {
			const expected = { frontPage: ids.front, postsPage: ids.news, timeZone: '+05:30', language: 'en-US' };
			expect(result.site.settings).toMatchObject(expected);
		});

		test('gives the theme, block types, patterns and menus', () => {
			const { theme, blockTypes, patterns, menus } = result.site;
			expect(theme).toMatchObject({
				slug: 'twentytwentyfour',
				json: { settings: { layout: { contentSize: '620px' } } },
			});
			const meter = blockTypes.find(({ name }) => name === 'acme/meter');
			expect(meter).toMatchObject({ attributes: { level: { default: 3 } }, usesContext: ['postId'] });
			expect(patterns['acme/hello']).toContain('Registered');
			const [top, child] = menus[0]!.items;
			expect(top).toMatchObject({ entry: ids.aside, label: 'aside' });
			expect(child).toMatchObject({ parent: top!.id, url: 'https://out.example/' });
		});

		test("gives pages the theme's own stylesheet", async () => {
			const { head, assets, readAsset } = await testEngine(result.source).then(async (it) => ({
				...it,
				...(await it.render('')),
			}));
			const css = head + (await Promise.all(assets.filter((name) => name.endsWith('.css')).map(readAsset)));
			expect(css).toContain('p{text-wrap:pretty}');
			expect(css).not.toContain('not-the-themes');
		});

		test("rebuilds a navigation menu's blocks from its links", () => {
			expect(result.entry('nested-menu')!.content).toBe(
				'<!-- wp:navigation-submenu {"label":"More \\u003cem\\u003ehere\\u003c/em\\u003e","kind":"custom","url":"https://a.example/"} -->' +
					'<!-- wp:navigation-link {"label":"B","kind":"custom","url":"https://b.example/?x=1\\u0026y=2","opensInNewTab":true} /-->' +
					'<!-- /wp:navigation-submenu -->',
			);
		});

		test('gives pingbacks, and an image that was uploaded to a draft but is in use', () => {
			expect(result.site.comments.filter(({ entry }) => entry === ids.aside)).toMatchObject([{ type: 'pingback' }]);
			expect(result.site.media.map(({ id }) => id)).toContain(ids.borrowed);
		});

		test("says that this role cannot read the Site Editor's styles", () => {
			expect(result.site.theme.userStyles).toBeUndefined();
			expect(result.infos.join()).toMatch(/saved in the Site Editor.*administrator/);
		});

		test('reads what an editor may not edit as a visitor sees it, and says so', () => {
			expect(result.entry('lamp')).toMatchObject({ isRendered: true, content: '<p>For a visitor</p>\n' });
			expect(result.warnings).toEqual([expect.stringContaining('"product"')]);
			// WordPress 7.1 withholds this page's saved content from an editor, and 6.5 does not.
			expect(result.infos.join().includes('privacy policy')).toBe(result.entry('privacy')!.isRendered);
		});

		test('nothing private and no credential is in the site, the cache or the messages', () => {
			const everything = JSON.stringify([result.site, result.infos, result.warnings]) + cachedText(result.cacheDir);
			const { user, password } = wordpress.editor;
			expect(everything).not.toMatch(/SECRET|UNPUBLISHED|open-sesame|@\w+\.example/i);
			for (const secret of [user, password, btoa(`${user}:${password}`)]) expect(everything).not.toContain(secret);
		});

		test('asks only for named fields, and has WordPress render a post only for a visitor', () => {
			const posts = log.filter(({ route }) => route === 'wp/v2/posts');
			expect(posts.length).toBeGreaterThan(1);
			for (const { url, body, headers } of posts) {
				expect(url.searchParams.get('_fields')).toMatch(/^id/);
				expect(body).not.toMatch(headers.authorization ? /(?<!"guid":\{)"rendered"|"password"/ : /"raw"/);
			}
		});

		test('sends the extra headers with every request, and the login only to the API', () => {
			expect(log.filter(({ headers }) => headers['x-pass'] !== 'open-sesame')).toEqual([]);
			expect(log.filter(({ route, headers }) => route === undefined && headers.authorization)).toEqual([]);
		});

		test("offers WordPress's oEmbed proxy", async () => {
			expect(await result.source.oembed!(result.entry('aside')!.link!)).toMatchObject({ title: 'aside' });
		});
	});

	test('hashes of email addresses are read only where Gravatar is chosen', async () => {
		const hashesOf = ({ site }: Awaited<ReturnType<typeof load>>) =>
			[site.authors, site.comments].map((people) => people.some(({ avatarHash }) => avatarHash));
		const trial = { account: wordpress.editor, visitorCheck: false };
		const plain = await load(wordpress.url, trial);
		expect(hashesOf(plain)).toEqual([false, false]);
		const chosen = await load(wordpress.url, { ...trial, cacheDir: plain.cacheDir, avatars: 'gravatar' });
		expect(hashesOf(chosen)).toEqual([true, true]);
	});

	test("an administrator also gets the settings and the site editor's styles", async () => {
		const { site, infos } = await load(wordpress.url, { account: wordpress.administrator });
		expect(infos.join()).not.toContain('Site Editor');
		expect(site.settings).toMatchObject({ postsPerPage: 7, frontPage: ids.front, postsPage: ids.news });
		expect(site.theme.userStyles).toMatchObject({ styles: { color: { text: '#123456' } } });
		expect((site.theme.json as any).settings.color.palette[0]).toMatchObject({ slug: 'base', color: '#f9f9f9' });
		expect(site.authors.map(({ slug }) => slug)).not.toContain('editor-account');
	});

	test('a visitor gets finished HTML, and is told once what credentials would add', async () => {
		const remembering = await startProxy(wordpress.url, { remembers: true });
		const context = adapterContext();
		const adapter = adapterFor(remembering.origin, '.');
		await adapter.load(context);
		const site = await adapter.load(context);
		remembering.close();
		const aside = site.entries.find(({ slug }) => slug === 'aside');
		expect(aside).toMatchObject({ isRendered: true, content: expect.stringContaining('>Registered</p>') });
		expect(aside!.excerpt).toBeUndefined();
		expect(site.settings).toMatchObject({ frontPage: ids.front, postsPage: ids.news });
		expect(site.theme?.json).toBeDefined();
		expect(context.infos.filter((it) => it.includes('Credentials would add'))).toHaveLength(1);
		expect(cachedText(context.cacheDir).match(/.{0,200}(?:SECRET|UNPUBLISHED).{0,40}/gi)).toBeNull();
	});

	describe('a draft', () => {
		test('is read by id, with its newest autosave', async () => {
			const { api } = await connect(sessionFor(wordpress.url, wordpress.editor));
			const saved = await readDraft(api, ids.draft!);
			expect(saved).toMatchObject({ id: ids.draft, type: 'post', status: 'draft', title: 'SECRET-draft' });
			await wordpress.run('_wp_put_post_revision($input + get_post($input["ID"], ARRAY_A), true);', {
				ID: ids.book,
				post_content: 'Unsaved',
				post_modified: '2090-01-01 00:00:00',
				post_modified_gmt: '2090-01-01 00:00:00',
			});
			expect(await readDraft(api, ids.book!)).toMatchObject({ id: ids.book, type: 'book', content: 'Unsaved' });
			expect(await readDraft(api, ids.locked!, 'post')).toMatchObject({ hasPassword: true });
			expect(await readDraft(api, 987654, 'post')).toBeUndefined();
		});
	});

	describe('the API is found', () => {
		const rootOf = async (url: string) => (await connect(sessionFor(url))).api.root.href;

		test.each(['/', '/shelf/dune/', '/no-such-page/', '/?s=moon', '/wp-json/wp/v2/posts?page=2', '/wp-admin/'])(
			'from %s',
			async (path) => expect(await rootOf(wordpress.url + path)).toBe(`${wordpress.url}/wp-json/`),
		);

		test('with plain permalinks', async () => {
			const { entry } = await withOption('permalink_structure', '', () =>
				load(wordpress.url, { account: wordpress.editor }),
			);
			expect(entry('aside')!.link).toBe(`${wordpress.url}/?p=${ids.aside}`);
		});
	});

	describe('a login that does not work is told apart:', () => {
		const wrong = () => ({ ...wordpress.editor, password: 'abcd efgh ijkl mnop qrst uvwx' });
		const stripping = () => proxy.use(({ headers }) => void delete headers.authorization);

		test('a wrong application password', async () => {
			const message = await failure(wordpress.url, { account: wrong() });
			expect(message).toMatch(/application password is wrong.*Application Passwords/);
			expect(message).not.toMatch(/Authorization|abcd/);
		});

		test('the password of the login form', async () => {
			const account = { ...wordpress.editor, password: 'correct horse' };
			expect(await failure(wordpress.url, { account })).toContain('not the one that you log in with');
		});

		test('a host that strips Authorization', async () => {
			stripping();
			const message = await failure(proxy.origin, { account: wordpress.editor });
			expect(message).toMatch(/login is right.*strips the Authorization header.*SetEnvIf/);
		});

		test('both are named where XML-RPC is off', async () => {
			stripping();
			const message = await withOption('no_xmlrpc', 1, () => failure(proxy.origin, { account: wordpress.editor }));
			expect(message).toMatch(/either the application password is wrong, or the host strips/);
		});

		test('application passwords that are turned off', async () => {
			const message = await withOption('no_passwords', 1, () => failure(wordpress.url, { account: wordpress.editor }));
			expect(message).toMatch(/turned off.*HTTPS/);
		});

		test('a role that sees too few posts', async () => {
			expect(await failure(wordpress.url, { account: wordpress.author })).toMatch(/sees too few.*Editor/);
		});

		test('an API that is disabled for visitors, and that credentials open', async () => {
			await withOption('api_needs_login', 1, async () => {
				expect(await failure(wordpress.url)).toMatch(/disabled for visitors.*Only members.*Set credentials/);
				expect(await failure(wordpress.url, { account: wrong() })).toMatch(/application password is wrong/);
				expect((await connect(sessionFor(wordpress.url, wordpress.editor))).index.name).toBe('Afterglow');
			});
		});
	});
});
