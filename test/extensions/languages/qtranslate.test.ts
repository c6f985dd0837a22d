import { expect, test } from 'vitest';
import { textIn } from '../../../src/extensions/qtranslate/markers.ts';
import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import { publish } from '../support.ts';
import { amended, HOME } from './support.ts';

const both = (english: string, german: string) => `[:en]${english}[:de]${german}[:]`;
const entry = (id: number, slug: string, more: Partial<SourceEntry>): SourceEntry => ({
	...{ id, slug, link: `${HOME}/${slug}/`, date: '2024-03-01T10:00:00', content: '', author: 1 },
	...more,
});
const site = (): SourceSite => ({
	settings: { home: HOME, title: both('Shore', 'Ufer'), tagline: both('Notes', 'Notizen'), language: 'en-US' },
	authors: [{ id: 1, slug: 'desk', name: 'Desk', description: both('Writes', 'Schreibt') }],
	terms: [
		{
			id: 1,
			taxonomy: 'category',
			slug: 'tides',
			name: both('Tides', 'Gezeiten'),
			description: both('Water', 'Wasser'),
		},
	],
	media: [
		{ id: 9, url: `${HOME}/wp-content/uploads/a.jpg`, alt: both('Quay', 'Kai'), caption: both('Dawn', 'Morgen') },
	],
	comments: [{ id: 1, entry: 1, authorName: 'Ann', content: 'Thanks.' }],
	menus: [
		{
			id: 5,
			slug: 'main',
			name: 'Main',
			items: [
				{ id: 6, entry: 1 },
				{ id: 7, url: '/x/', label: both('More', 'Mehr') },
			],
		},
	],
	entries: [
		entry(1, 'ebb', {
			...{ title: both('Ebb', 'Ebbe'), excerpt: '{:en}Short{:}{:de}Kurz{:}', terms: [1], featuredMedia: 9 },
			content: '<!--:en-->Open.<!--:--><!--:de-->Offen.<!--:-->',
			meta: { note: [{ text: both('Calm', 'Ruhig') }], _yoast_wpseo_metadesc: both('Low water', 'Niedrigwasser') },
		}),
		entry(2, 'fog', { title: '[:de]Nebel[:]', content: '[:en][:de]Nur deutsch.[:]', terms: [1] }),
		entry(3, 'port', { type: 'page', title: both('Port', 'Hafen'), content: 'Shared.' }),
		entry(4, 'quay', { type: 'page', parent: 3, link: `${HOME}/port/quay/`, title: both('Quay', 'Kai') }),
		entry(8, 'plain', { title: 'Plain', content: '<pre><code>[:en]a[:de]b[:]</code></pre>' }),
		entry(10, 'draft', { status: 'draft', title: '[:fr]Secret[:]', content: '[:fr]SECRET[:]' }),
	],
});

test.each([
	['[:en]One[:de]Eins', 'Eins'],
	['A [:en]one[:de]eins[:] b <!--:de-->zwei<!--:--> c', 'A eins b zwei c'],
	['[:en]Only[:de] [:]', 'Only'],
	['[:DE]Eins[:]', 'Eins'],
	['grep [[:alpha:]]', 'grep [[:alpha:]]'],
])('the German of %s', (text, german) => {
	expect(textIn(text, ['de', 'en'])).toBe(german);
});

test('each language of an entry has a page, with its own parent, terms, meta and comments', async () => {
	const { site: built, group } = await amended(site());
	expect([1, 2, 4].map(group)).toEqual([
		{ 'en-US': '/ebb/', de: '/de/ebb/' },
		{ de: '/de/fog/' },
		{ 'en-US': '/port/quay/', de: '/de/port/quay/' },
	]);
	const german = (id: number) => built.post(built.translations('post', id).de ?? 0)!;
	expect(german(1)).toMatchObject({ title: 'Ebbe', meta: { note: [{ text: 'Ruhig' }] } });
	expect(built.content(german(1).id)).toBe('Offen.');
	expect(built.term(german(1).terms.category![0]!)).toMatchObject({ name: 'Gezeiten', path: '/de/category/tides/' });
	expect(built.comments(german(1).id)).toHaveLength(1);
	expect(german(4).parent).toBe(german(3).id);
	expect(built.settings.languages?.map(({ settings }) => settings.title)).toEqual(['Shore', 'Ufer']);
	const menu = built.menus().find(({ languages }) => languages?.includes('de'));
	expect(menu?.items.map(({ label }) => label)).toEqual(['Ebbe', 'Mehr']);
});

test("a copy's id stays when other entries and languages come", async () => {
	const more = site();
	more.entries.unshift(entry(99, 'new', { title: '[:ca]Nou[:en]New[:]' }));
	const [before, after] = [await amended(site()), await amended(more)];
	expect(after.site.translations('post', 1)).toEqual(before.site.translations('post', 1));
});

test('no marker reaches a page or a file, but for those in code', async () => {
	const { pages, files } = await publish({}, site());
	const { plain, ...others } = pages;
	expect(plain.html).toContain('[:en]a[:de]b[:]');
	expect(pages['de/ebb'].html).toContain('Offen.');
	const all = JSON.stringify([others, files]).replaceAll('[:en]a[:de]b[:]', '');
	expect(all).not.toMatch(/\[:(?:en|de)?\]|\{:(?:en|de)?\}|<!--:|SECRET/);
});

test('a site that only writes about the markers is left alone, and most of its content unread', async () => {
	let reads = 0;
	const entries = Array.from({ length: 1000 }, (_, index) =>
		Object.defineProperty(entry(index + 1, `p${index}`, { title: 'On [:en] and [:de]' }), 'content', {
			get: () => `<p>Write [:en]this[:de]das[:] ${++reads} times.</p>`,
		}),
	);
	const { source } = await amended({ settings: { home: HOME }, entries });
	expect(source.plugins).toBeUndefined();
	expect(reads).toBeLessThanOrEqual(50);
});
