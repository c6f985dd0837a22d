import { expect, test } from 'vitest';
import { pageOutline } from '../../integration/publish/page-data.ts';
import { builtInFrame } from '../../integration/templates/frame.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { build, HOME, post, twoLanguages } from '../discovery/support.ts';

const site = (): SourceSite => ({
	entries: [
		...[post(1, 'ebb'), post(3, 'flood', { title: 'Ebb &amp; &lt;flood&gt;' }), post(7, 'neap'), post(9, 'spring')],
		...[post(4, 'draft', { status: 'draft' }), post(5, 'locked', { hasPassword: true })],
		...[post(2, 'about', { type: 'page' }), post(6, 'petrel', { type: 'boat', link: `${HOME}/boats/petrel/` })],
	],
	postTypes: [{ name: 'boat', isPublic: true }],
});

async function frames(source: SourceSite, options: object = {}) {
	const { publication } = await build(source, options);
	return async (route: string) => {
		const page = await publication.page(route);
		const { before, after } = builtInFrame(page, await publication.chrome(page.language));
		return before + after;
	};
}
const hrefs = (html: string) => html.match(/(?<=href=")[^"]+/g) ?? [];

test('a post links to its day, and to the older and the newer published post', async () => {
	const frame = await frames(site());
	expect(hrefs(await frame('ebb'))).toEqual(['/2024/03/02/', '/flood/']);
	expect(hrefs(await frame('flood'))).toEqual(['/2024/03/04/', '/ebb/', '/neap/']);
	expect(hrefs(await frame('spring'))).toEqual(['/2024/03/10/', '/neap/']);
	expect(await frame('neap')).toContain('rel="prev"><small>Previous Post</small> <bdi>Ebb &amp; &lt;flood&gt;</bdi>');
	expect(hrefs((await frame('about')) + (await frame('boats/petrel')))).toEqual([]);
});

test('nothing links to a date or a post that has no page', async () => {
	const redirects = { rules: [{ from: '/neap/', status: 410 }] };
	const frame = await frames(site(), { pages: { dates: false }, redirects });
	expect(hrefs(await frame('flood'))).toEqual(['/ebb/', '/spring/']);
});

test("a post's links keep to its language, and have its words", async () => {
	const labels = { byLanguage: { fr: { 'Next Post': 'Article suivant' } } };
	const frame = await frames(twoLanguages(), { labels, pages: { base: '/blog/' } });
	expect(hrefs(await frame('blog/tide'))).toEqual(['/blog/2024/03/02/']);
	expect(hrefs(await frame('blog/fr/maree'))).toEqual(['/blog/fr/2024/03/03/', '/blog/fr/fete/']);
	expect(await frame('blog/fr/maree')).toContain('Article suivant');
});

test.each([
	[{}, ['flood', 'neap']],
	[{ templates: { post: './Post.astro' } }, []],
])('with %j, a new post changes the keys of the entries %j', async (options, changed) => {
	const keys = async (source: SourceSite) => {
		const { publication } = await build(source, options);
		const pages = [...(await publication.plan()).pages].filter(([, { kind }]) => kind === 'entry');
		return Promise.all(pages.map(async ([route, it]) => `${route} ${(await pageOutline(publication, it)).digest}`));
	};
	const after = await keys({ ...site(), entries: [...site().entries, post(33, 'slack')] });
	const stale = (await keys(site())).filter((it) => !after.includes(it));
	expect(stale.map((it) => it.split(' ')[0]).sort()).toEqual(changed);
});
