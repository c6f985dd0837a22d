import { expect, test } from 'vitest';
import { siteFiles } from '../../integration/publish/files.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { hostRules } from '../../integration/publish/redirects/host-rules.ts';
import { createRedirector } from '../../integration/runtime/redirects.ts';
import { build, HOME, linesWith, post, siteOf } from '../redirects/support.ts';
import { around, NEW, route } from './support.ts';

const FORMATS = ['netlify', 'cloudflare', 'vercel', 'apache', 'nginx'];
const TO_BASE = { from: '/*', to: '/blog/:splat' };

/** Where a host sends each address that has no file. */
async function host(rules: object[], setup: Parameters<typeof build>[1] = {}, base = '/blog/') {
	const built = await build(
		{ pages: { base }, redirects: { rules, formats: FORMATS } },
		{ project: around(), ...setup },
	);
	const publication = new Publication(built.open);
	const { redirects } = await siteFiles(publication);
	const redirect = createRedirector(await hostRules(built.open, redirects, String, () => Object.keys(built.files)));
	publication.rendered.cache.close();
	return { ...built, lead: (...paths: string[]) => paths.map((it) => redirect(new URL(it, NEW), true)?.location) };
}

test("no pattern catches an address of the user's, and a rule may lead to one", async () => {
	const rules = [
		{ from: /(.*)\.php$/, to: '/one/' },
		{ from: '/old/*', to: '/new/:splat' },
		{ from: '/prices/', to: '/pricing/' },
		{ from: '/prices/*', to: '/pricing/' },
		{ from: '/blog/typed/', to: '/blog/two/' },
	];
	const { lead, files, said } = await host(rules, { project: around([route('/pricing')]) });
	expect(lead('/a.php', '/old/a', '/prices/', '/one/', '/feed/')).toEqual(Array(5).fill(undefined));
	expect(lead('/blog/a.php', '/blog/old/a', '/blog/prices/', '/blog/prices/a', '/blog/typed/')).toEqual([
		'/blog/one/',
		'/blog/new/a',
		'/pricing/',
		'/pricing/',
		'/blog/two/',
	]);
	expect(said('redirect-to-nothing')).toEqual([]);
	expect(Object.keys(files).filter((it) => !/^(?:blog|_gutenberg)\//.test(it))).toEqual([
		'.htaccess',
		'404.html',
		'_redirects',
		'redirects.nginx.conf',
		'vercel.json',
	]);
});

test("WordPress's rules that took /blog/ out of its addresses do not loop under that base", async () => {
	const redirects = [
		{ from: '/blog/gone/', to: '/gone/', status: 301 },
		{ from: '^/blog/(.*)$', to: '/$1', status: 301, isPattern: true },
	];
	const { lead, files } = await host([], { site: siteOf({ redirects }) });
	expect([...lead('/blog/gone/', '/blog/other/'), files['blog/gone/index.html']]).toEqual(Array(3).fill(undefined));
});

const dated = Array.from({ length: 25 }, (_, at) => `/2024/post-${at}/`);
const large = siteOf({
	entries: [
		...dated.map((path, at) => post(1, path.split('/')[2]!, { id: at + 10, link: HOME + path })),
		...['about', 'crew', 'team'].map((slug, at) => post(at + 1, slug, { type: 'page', oldSlugs: [`old-${slug}`] })),
	],
});

test("one rule leads WordPress's addresses to the base, but for those that the user has, with no page in the root", async () => {
	const project = around([route('/'), route('/about'), route('/[...slug]')]);
	const { lead, files } = await host([TO_BASE], { site: large, project, files: { 'dist/team/index.html': 'Ours' } });
	expect(lead('/crew/', '/old-crew/', '/2024/post-3/', '/page/2/', '/feed/', '/wp-content/uploads/a.png')).toEqual([
		'/blog/crew/',
		'/blog/crew/',
		'/blog/2024/post-3/',
		'/blog/page/2/',
		'/blog/rss.xml',
		'/blog/wp-content/uploads/a.png',
	]);
	expect(lead('/', '/about/', '/team/', '/missing/', '/blog/missing/')).toEqual(Array(5).fill(undefined));
	expect(linesWith(files._redirects, /^\/2024/)).toContain('/2024/* /blog/2024/:splat 301');
	expect(linesWith(files._redirects, /^\/2024\/post/)).toEqual([]);
	expect(Object.keys(files).filter((it) => it.endsWith('.html') && !it.startsWith('blog/'))).toEqual([
		'404.html',
		'team/index.html',
	]);
});

test('a folder in which the user has a route gets no pattern', async () => {
	const { lead } = await host([TO_BASE], { site: large, project: around([route('/2024/shop/[id]', false)]) });
	expect(lead('/2024/post-3/', '/2024/shop/7/')).toEqual(['/blog/2024/post-3/', undefined]);
});

test("such a rule takes WordPress's folder too, even if the base is in it", async () => {
	const { lead } = await host([{ from: '/wp/*', to: '/wp/blog/:splat' }], {}, '/wp/blog/');
	expect(lead('/wp/one/', '/wp/blog/missing/')).toEqual(['/wp/blog/one/', undefined]);
});

test("the build gives that rule where the site takes WordPress's host, and warns if no host would get it", async () => {
	const project = around([], { site: HOME });
	const hints = async (rules: object[]) => {
		const { open } = await build({ pages: { base: 'blog', sitemap: false }, redirects: { rules } }, { project });
		return open.report.findings().map(({ hint }) => hint);
	};
	expect(await hints([])).toEqual([expect.stringContaining("{ from: '/*', to: '/blog/:splat' }")]);
	expect(await hints([TO_BASE])).toEqual([expect.stringContaining('`redirects.formats`')]);
});
