import { describe, expect, test } from 'vitest';
import { inLanguage, switcherItems } from '../../src/site/languages.ts';
import { formatDate } from '../../src/site/php-date.ts';
import { linkInLanguage } from '../../src/site/read-languages.ts';
import { entryRequest } from '../../src/site/request.ts';
import { siteOf } from '../support/export.ts';
import { HOME, MODES, trilingualSite } from './trilingual.ts';

const slugs = ({ posts }: { posts: { slug: string }[] }) => posts.map(({ slug }) => slug);
const pathsOf = (records: { path: string }[]) => records.map(({ path }) => path).sort();

describe.each(Object.entries(MODES))('with languages told apart by %s', (mode, linkTo) => {
	const site = siteOf(trilingualSite(linkTo));
	// A link with `?lang=` keeps its path, and so works on a host that ignores the query.
	const [jusant, jazr, contact] =
		mode === 'query' ? ['/jusant/', '/jazr/', '/contact-fr/'] : ['/fr/jusant/', '/ar/jazr/', '/fr/contact/'];

	test('each language has a folder, with its front page and its archives', () => {
		expect([2, 7, 11, 14, 15, 20].map((id) => site.post(id)?.path)).toEqual([
			...[jusant, jazr, '/fr/', '/contact/', contact, '/boats/petrel/'],
		]);
		expect(pathsOf(site.archives().filter(({ language }) => language === 'fr-FR'))).toEqual(
			[
				...['/fr/2024/', '/fr/2024/03/', '/fr/2024/03/02/', '/fr/2024/03/05/'],
				...[mode === 'query' ? '/actualites/' : '/fr/actualites/', '/fr/author/desk/', '/fr/category/marees/'],
			].sort(),
		);
		// With no front page of its own, a language has its posts there.
		expect(site.archives().find(({ path }) => path === '/ar/')?.kind).toBe('home');
		expect(pathsOf(site.archives())).not.toContain('/2024/03/02/');
		expect(site.diagnostics).toEqual([]);
	});

	test.each([
		['/contact/', 'fr', contact],
		['/jusant/', 'fr', jusant],
		['/contact/', 'en', '/contact/'],
		['/', 'fr', '/fr/'],
		['/category/marees/', 'fr', '/fr/category/marees/'],
		// WordPress redirects these to the right language.
		['/ebb/', 'fr', jusant],
		['/jusant/', 'en', jusant],
		['/boats/petrel/', 'fr', '/boats/petrel/'],
	])('a link to %s in %s leads to %s', (path, language, expected) => {
		expect(site.locate(linkTo(path, language))).toMatchObject({ kind: 'page', path: expected, rest: '' });
	});

	test("an upload is found at a language's address too", () => {
		const media = [{ id: 30, url: `${HOME}/wp-content/uploads/quay.jpg` }];
		const url = new URL('/wp-content/uploads/quay.jpg', linkTo('/', 'fr')).href;
		expect(siteOf({ ...trilingualSite(linkTo), media }).mediaByUrl(url)?.id).toBe(30);
	});

	test("an archive's address in WordPress is known in each language", () => {
		const { settings } = inLanguage(site, 'fr-FR');
		expect(linkInLanguage(`${HOME}/author/desk/`, settings)).toBe(linkTo('/author/desk/', 'fr'));
		expect(linkInLanguage(`${HOME}/fr/2024/`, settings)).toBe(linkTo('/2024/', 'fr'));
	});
});

describe('the site in one language', () => {
	const site = siteOf(trilingualSite());
	const french = inLanguage(site, 'fr-FR');

	test('has its own settings, and the default ones where it has none', () => {
		const own = { language: 'fr-FR', title: 'Port & quai', tagline: 'Notes', frontPage: 11, postsPage: 13 };
		expect(french.settings).toMatchObject(own);
	});

	test.each([
		['de-DE', '5. März 2024'],
		['es-ES', '5 de marzo de 2024'],
		['ja', '2024年3月5日'],
	])('writes a date as %s does, where the source has no format', (tag, expected) => {
		const source = trilingualSite();
		source.languages![2]!.tag = tag;
		const { settings } = inLanguage(siteOf(source), tag);
		expect(formatDate('2024-03-05T10:00:00+00:00', settings.dateFormat, settings)).toBe(expected);
		expect(inLanguage(siteOf(source, { settings: { dateFormat: 'Y' } }), tag).settings.dateFormat).toBe('Y');
	});

	test('lists its own entries, terms, months and comments, and what is not translated', () => {
		expect(slugs(french.query({}))).toEqual(['brume', 'jusant']);
		expect(slugs(french.query({ type: 'boat' }))).toEqual(['petrel']);
		expect(french.terms('category').map(({ name }) => name)).toEqual(['Marées']);
		expect(french.dateArchives('month')).toEqual([{ period: '2024-03', path: '/fr/2024/03/', count: 2 }]);
		expect(french.latestComments(5).map(({ authorName }) => authorName)).toEqual(['Zoé']);
		expect(french.author(1)?.path).toBe('/fr/author/desk/');
		expect(french.menus().map(({ slug, locations }) => [slug, locations])).toEqual([['haut', ['primary']]]);
	});

	test("takes another language's term for its translation, and chosen entries as they are", () => {
		expect(slugs(french.query({ terms: { category: [1] } }))).toEqual(['brume', 'jusant']);
		expect(slugs(french.query({ include: [1] }))).toEqual(['ebb']);
	});

	test('goes from a post to the next of the same language', () => {
		expect(site.adjacent(2, 'next')?.slug).toBe('brume');
		expect(site.adjacent(3, 'previous')?.slug).toBe('ebb');
	});

	test('switches to a published translation, else to the front page', () => {
		const from = (id: number, options = {}) =>
			switcherItems(site, entryRequest(site, site.post(id)!), options).map(({ path }) => path);
		expect(from(2)).toEqual(['/ebb/', '/fr/jusant/', '/ar/jazr/']);
		expect(from(3)).toEqual(['/flood/', '/fr/', '/ar/']);
		expect(from(3, { hidesUntranslated: true })).toEqual(['/flood/']);
		expect(from(2, { hidesCurrent: true, leadsHome: true })).toEqual(['/', '/ar/']);
	});
});

describe('paths', () => {
	test('plain permalinks and structures of the option `pages` go into the folders', () => {
		const source = trilingualSite(MODES.query);
		for (const entry of source.entries) entry.link = `${HOME}/?p=${entry.id}&lang=${entry.language ?? 'en'}`;
		const site = siteOf(source, { pages: { types: { post: '/%year%/%postname%/' } } });
		expect([1, 2, 11, 15].map((id) => site.post(id)?.path)).toEqual([
			'/2024/ebb/',
			'/fr/2024/jusant/',
			'/fr/',
			'/fr/contact/',
		]);
		expect(site.locate(`${HOME}/?p=2&lang=fr#top`)).toMatchObject({ path: '/fr/2024/jusant/', rest: '#top' });
		expect(site.locate(`${HOME}/?s=quai&lang=fr`)).toMatchObject({ path: '/fr/search/', rest: '?s=quai' });
	});

	test('the root leads to the default language where that has a folder too', () => {
		const site = siteOf(trilingualSite((path, slug) => `${HOME}/${slug}${path}`));
		expect(site.post(10)?.path).toBe('/en/');
		expect(site.redirects()).toContainEqual({ from: '/', to: '/en/' });
		expect(pathsOf(site.archives())).toEqual(
			expect.arrayContaining(['/en/2024/', '/en/author/desk/', '/en/category/tides/']),
		);
	});

	test("a language's root leads to a front page that has an address of its own", () => {
		const source = trilingualSite();
		source.entries.find(({ id }) => id === 11)!.link = `${HOME}/fr/accueil/`;
		const site = siteOf(source);
		expect(site.redirects()).toContainEqual({ from: '/fr/', to: '/fr/accueil/' });
		expect(entryRequest(site, site.post(11)!).isFront).toBe(true);
	});

	test("an archive's path without its folder leads to it, unless the default language has one there", () => {
		const redirects = siteOf(trilingualSite()).redirects();
		expect(redirects).toContainEqual({ from: '/category/marees/', to: '/fr/category/marees/' });
		expect(redirects.map(({ from }) => from)).not.toContain('/author/desk/');
	});

	test('two languages with one locale stay apart', () => {
		const source = trilingualSite();
		source.languages![1]!.tag = 'en-US';
		const site = siteOf(source);
		expect(slugs(inLanguage(site, 'en-US').query({}))).toEqual(['neap', 'flood', 'ebb']);
	});
});
