import { describe, expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { MODES, trilingualSite } from '../site/trilingual.ts';
import { segmentsToHtml, temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';
import { block, framed, loop, themedProject } from './themed-site.ts';

async function publish(site = trilingualSite(), options: object = {}, root = temporaryFolder()) {
	return new Publication(await openSite(testProject(root, site, { network: 'none', ...options })));
}

async function alternatesOf(publication: Publication, route: string) {
	const { head } = (await publication.page(route)).document;
	return head.flatMap(({ attributes = {} }) =>
		attributes.hreflang ? `${attributes.hreflang} ${attributes.href}` : [],
	);
}

const plain = await publish();

describe('an entry', () => {
	test('has its language, its published translations, and its date as its language writes it', async () => {
		expect(await plain.entry(2)).toMatchObject({
			language: 'fr-FR',
			translations: [
				{ language: 'en-US', href: '/ebb/' },
				{ language: 'ar', href: '/ar/jazr/' },
			],
			formattedDate: '2 mars 2024',
			author: { href: '/fr/author/desk/' },
		});
		expect(await plain.entry(3)).toMatchObject({ language: 'en-US', translations: [] });
	});

	test("says its language and direction on its content only where they are not the site's", async () => {
		const attributes = await Promise.all([1, 2, 7].map(async (id) => (await plain.content(id)).language));
		expect(attributes).toEqual([undefined, { lang: 'fr-FR' }, { lang: 'ar', dir: 'rtl' }]);
	});

	test('keeps its lists to its language, and links to a translation', async () => {
		const site = trilingualSite(MODES.query);
		const link = `<!-- wp:paragraph --><p><a href="${MODES.query('/contact/', 'fr')}">ici</a></p><!-- /wp:paragraph -->`;
		for (const id of [14, 15]) site.entries.find((it) => it.id === id)!.content = block('latest-posts') + link;
		const publication = await publish(site);
		const linksOf = async (id: number) =>
			segmentsToHtml((await publication.content(id)).segments).match(/(?<=href=")[^"]+/g);
		expect(await linksOf(14)).toEqual(['/neap/', '/flood/', '/ebb/', '/contact-fr/']);
		expect(await linksOf(15)).toEqual(['/brume/', '/jusant/', '/contact-fr/']);
	});

	test('is rendered again when a translation is published', async () => {
		const root = temporaryFolder();
		const first = await publish(trilingualSite(), {}, root);
		await first.entry(3);
		first.rendered.cache.save();
		const site = trilingualSite();
		site.entries.find(({ id }) => id === 4)!.status = 'publish';
		expect((await (await publish(site, {}, root)).entry(3)).translations).toEqual([
			{ language: 'fr-FR', href: '/fr/flot/' },
		]);
	});
});

test.each([
	['fr/jusant', ['en /ebb/', 'fr /fr/jusant/', 'ar /ar/jazr/']],
	['', ['en /', 'fr /fr/', 'ar /ar/']],
	['news', ['en /news/', 'fr /fr/actualites/', 'ar /ar/']],
	['category/tides', ['en /category/tides/', 'fr /fr/category/marees/']],
	['fr/author/desk', ['en /author/desk/', 'fr /fr/author/desk/', 'ar /ar/author/desk/']],
	['news/page/2', []],
	['flood', []],
	['boats', []],
])('/%s names its translations in its head', async (route, expected) => {
	expect(await alternatesOf(plain, route)).toEqual(expected);
});

test('x-default is the root where every language has a folder, or the language that the plugin names', async () => {
	const inFolders = await publish(trilingualSite((path, slug) => `https://cms.example/${slug}${path}`));
	expect(await alternatesOf(inFolders, 'fr')).toContain('x-default /');
	const site = trilingualSite();
	site.languages![0]!.isFallback = true;
	expect(await alternatesOf(await publish(site), 'fr/jusant')).toContain('x-default /ebb/');
});

describe('getSite and getEntries', () => {
	test('take a language by its tag or its code', async () => {
		expect((await plain.chrome('fr')).site).toMatchObject({
			...{ title: 'Port & quai', language: 'fr-FR', direction: 'ltr', href: '/fr/' },
			navigation: [{ label: 'actualites', href: '/fr/actualites/' }],
			menus: { primary: [{ href: '/fr/actualites/' }], top: [{ href: '/news/' }] },
		});
		expect((await plain.chrome('ar')).site.direction).toBe('rtl');
		expect((await plain.entries({ type: 'post', language: 'fr_fr' })).map(({ slug }) => slug)).toEqual([
			'brume',
			'jusant',
		]);
		expect(await plain.entries({ type: 'post' })).toHaveLength(6);
	});

	test('getSite refuses one that the site lacks', async () => {
		await expect(plain.chrome('de')).rejects.toMatchObject({
			message: 'The site has no language "de".',
			code: 'not-in-site',
			advice: 'It has en-US, fr-FR, ar.',
		});
	});
});

test('labels are those of the language, and an unused set is reported', async () => {
	const labels = { Search: 'Find', byLanguage: { fr: { Search: 'Rechercher' }, de: { Search: 'Suchen' } } };
	const publication = await publish(trilingualSite(), { labels });
	const texts = await Promise.all(['en', 'fr', 'ar'].map(async (tag) => (await publication.chrome(tag)).texts.Search));
	expect(texts).toEqual(['Find', 'Rechercher', 'Search']);
	expect(publication.open.report.warnings().map(({ subject }) => subject)).toEqual(['labels.byLanguage.de']);
	await expect(publish(trilingualSite(), { labels: { byLanguage: { fr: { Serch: 'x' } } } })).rejects.toThrow(
		'no label "Serch"',
	);
});

describe("a block theme's pages", async () => {
	const templates = {
		'templates/page.html': framed(loop({ perPage: 5 }, block('post-title'))),
		'templates/front-page.html': framed('<!-- wp:paragraph --><p class="front">Front</p><!-- /wp:paragraph -->'),
	};
	const { page } = await themedProject(templates).publish(trilingualSite());

	test("have their language's title, menu, switcher and loops, though they share their templates", async () => {
		const [english, french] = [await page('contact'), await page('fr/contact')];
		const linksOf = ({ body }: typeof english) => body.selectAll('header a').map(({ attributes }) => attributes.href);
		expect(english.texts('main h2')).toEqual(['neap', 'flood', 'ebb']);
		expect(french.texts('main h2')).toEqual(['brume', 'jusant']);
		expect(linksOf(english)).toEqual(['/', '/news/', '/contact/', '/fr/contact/', '/ar/']);
		expect(linksOf(french)).toEqual(['/fr/', '/fr/actualites/', '/contact/', '/ar/']);
		expect(french.title).toBe('contact – Port & quai');
	});

	test('have English months where WordPress lacks the translations, as no other layout does', async () => {
		const site = trilingualSite();
		Object.assign(site.languages![1]!.settings!, { locale: 'en-US' });
		const dated = await themedProject({ 'templates/single.html': block('post-date') }).publish(site);
		expect((await dated.page('fr/jusant')).texts('time')).toEqual(['2 March 2024']);
		expect((await (await publish(site)).entry(2)).formattedDate).toBe('2 mars 2024');
	});

	test('have the front page and the direction of their language', async () => {
		expect((await page('fr')).texts('.front')).toEqual(['Front']);
		const [arabic, french] = [await page('ar/jazr'), await page('fr/jusant')];
		expect(arabic.themed.htmlAttributes).toEqual({ lang: 'ar', dir: 'rtl', 'data-gb-css': expect.any(String) });
		expect(arabic.classes).toMatch(/^rtl /);
		expect(french.themed.htmlAttributes).toEqual({ lang: 'fr-FR', 'data-gb-css': expect.any(String) });
	});
});
