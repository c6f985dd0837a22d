import { describe, expect, test } from 'vitest';
import { xmlItem, xmlMeta, xmlRecord } from '../../support/export.ts';
import { fromRecords, HOME, inTerm, php } from './support.ts';

const term = (id: number, taxonomy: string, slug: string, name: string, description?: object, more = '') =>
	xmlRecord(
		'wp:term',
		{
			term_id: id,
			term_taxonomy: taxonomy,
			term_slug: slug,
			term_name: name,
			term_description: description && php(description),
		},
		more,
	);
const STRINGS = php([
	['Salt &amp; Rope', 'Sel &amp; corde'],
	['Read on', 'Lire'],
	['F j, Y', 'j F Y'],
	['g:i a', 'G\\hi'],
]);
const stringsMeta = xmlRecord('wp:termmeta', { meta_key: '_pll_strings_translations', meta_value: STRINGS });
// French is defined first, so that the order does not tell the default.
const languages = (french: object = {}, meta = stringsMeta) => [
	term(31, 'language', 'fr', 'Français', { locale: 'fr_FR', rtl: false, flag_code: 'fr', ...french }, meta),
	term(30, 'language', 'en', 'English', { locale: 'en_GB', rtl: false, flag_code: 'gb' }),
	term(40, 'term_translations', 'pll_t', 'pll_t', { en: 1, fr: 2 }),
	term(1, 'category', 'tides', 'Tides'),
	term(2, 'category', 'marees', 'Marées'),
];
const item = (id: number, language: string, slug: string, link: string, group: string, type = 'post', more = '') =>
	xmlItem(
		{ post_id: id, post_name: slug, title: slug, link, post_type: type },
		inTerm('language', language),
		inTerm('post_translations', group),
		more,
	);
type LinkTo = (language: string, path: string, id: number) => string;
const entries = (linkTo: LinkTo) => [
	item(10, 'en', 'ebb', linkTo('en', 'ebb/', 10), 'pll_a', 'post', inTerm('category', 'tides')),
	item(
		11,
		'fr',
		'jusant',
		linkTo('fr', 'jusant/', 11),
		'pll_a',
		'post',
		inTerm('category', 'marees') + inTerm('post_tag', 'lune'),
	),
	item(12, 'en', 'home', linkTo('en', '', 12), 'pll_b', 'page'),
	item(13, 'fr', 'accueil', linkTo('fr', '', 13), 'pll_b', 'page'),
	item(14, 'fr', 'quai', linkTo('fr', 'quai/', 14), 'pll_c', 'page'),
];
const inFolder: LinkTo = (language, path) => `${HOME}/${language === 'en' ? '' : 'fr/'}${path}`;

describe.each<[string, LinkTo, string[], string[]]>([
	['a folder', inFolder, [`${HOME}/`, `${HOME}/fr/`], ['/ebb/', '/fr/jusant/']],
	[
		'a folder for the default too',
		(it, path) => `${HOME}/language/${it}/${path}`,
		[`${HOME}/language/en/`, `${HOME}/language/fr/`],
		['/language/en/ebb/', '/language/fr/jusant/'],
	],
	[
		'a subdomain',
		(it, path) => `https://${it === 'en' ? '' : 'fr.'}blog.example/${path}`,
		[`${HOME}/`, 'https://fr.blog.example/'],
		['/ebb/', '/fr/jusant/'],
	],
	[
		'a domain',
		(it, path) => `${it === 'en' ? HOME : 'https://sel.example'}/${path}`,
		[`${HOME}/`, 'https://sel.example/'],
		['/ebb/', '/fr/jusant/'],
	],
	[
		'the query',
		(it, path, id) => `${HOME}/?${[path && `p=${id}`, it === 'fr' && 'lang=fr'].filter(Boolean).join('&')}`,
		[`${HOME}/`, `${HOME}/?lang=fr`],
		['/ebb/', '/fr/jusant/'],
	],
	[
		'nothing',
		(it, path) => (path ? `${HOME}/${path}` : inFolder(it, path, 0)),
		[`${HOME}/`, `${HOME}/fr/`],
		['/ebb/', '/jusant/'],
	],
])('where links tell the language by %s', (_, linkTo, roots, paths) => {
	test('the default, the roots, the front pages and the translations are found', async () => {
		const { source, group } = await fromRecords(...languages(), ...entries(linkTo));
		expect(source.languages?.map(({ slug, home, settings }) => [slug, home, settings?.frontPage])).toEqual([
			['en', roots[0], 12],
			['fr', roots[1], 13],
		]);
		expect(group(10)).toEqual({ 'en-GB': paths[0], 'fr-FR': paths[1] });
	});
});

test("terms get their languages, and Polylang's own are no terms", async () => {
	const { source, site } = await fromRecords(...languages(), ...entries(inFolder));
	expect(source.terms?.map(({ slug, language }) => `${slug} ${language}`)).toEqual([
		'tides en',
		'marees fr',
		'lune fr',
	]);
	expect(site.translations('term', 1)).toEqual({ 'en-GB': 1, 'fr-FR': 2 });
	expect(Object.keys(site.post(10)?.terms ?? {})).toEqual(['category']);
	expect(site.diagnostics).toEqual([]);
});

test.each([
	['term meta', stringsMeta, ''],
	[
		'the meta of a record',
		'',
		xmlItem(
			{ post_id: 90, post_type: 'polylang_mo', status: 'private', title: 'polylang_mo_31' },
			xmlMeta('_pll_strings_translations', STRINGS),
		),
	],
	[
		'the content of a record',
		'',
		xmlItem({ post_id: 90, post_type: 'polylang_mo', status: 'private', title: 'polylang_mo_31', content: STRINGS }),
	],
])('the title and the formats are translated by the strings in %s', async (_, meta, record) => {
	const { site } = await fromRecords(...languages({}, meta), ...entries(inFolder), record);
	expect(site.settings.languages?.[1]?.settings).toMatchObject({
		title: 'Sel & corde',
		dateFormat: 'j F Y',
		timeFormat: 'G\\hi',
	});
});

test('a language that is turned off is not published', async () => {
	const { source, site } = await fromRecords(...languages({ active: false }), ...entries(inFolder));
	expect(source.languages).toBeUndefined();
	expect(site.entryPages().map(({ slug }) => slug)).toEqual(['ebb', 'home']);
});

test('a menu is in the language of its links, and its switcher keeps its settings', async () => {
	const link = (id: number, ...meta: [string, unknown][]) =>
		xmlItem(
			{ post_id: id, post_type: 'nav_menu_item' },
			inTerm('nav_menu', 'principal'),
			...meta.map((it) => xmlMeta(...it)),
		);
	const { source } = await fromRecords(
		...languages(),
		...entries(inFolder),
		link(50, ['_menu_item_type', 'post_type'], ['_menu_item_object_id', 14]),
		link(
			51,
			['_menu_item_url', '#pll_switcher'],
			['_pll_menu_item', php({ hide_current: 1, show_flags: 1, show_names: 0, dropdown: 0 })],
		),
	);
	expect(source.menus?.[0]?.language).toBe('fr');
	expect(source.menus?.[0]?.items[1]?.switcher).toMatchObject({
		hidesCurrent: true,
		showsFlags: true,
		hidesNames: true,
		isDropdown: false,
	});
});

test("an export that defines no terms has the site's language as its default", async () => {
	const post = (id: number, more = '') => xmlItem({ post_id: id, post_name: `p${id}`, link: `${HOME}/p${id}/` }, more);
	const { site } = await fromRecords(post(1), post(2, inTerm('language', 'he', 'עברית')));
	expect(site.settings.languages?.map(({ tag, direction }) => `${tag} ${direction}`)).toEqual(['en-GB ltr', 'he rtl']);
	expect([1, 2].map((id) => `${site.post(id)?.language} ${site.post(id)?.path}`)).toEqual(['en-GB /p1/', 'he /p2/']);
});

test.each([
	['of code', 'post', inTerm('language', 'go', 'Go')],
	['with names in English', 'post', inTerm('language', 'fr', 'French')],
	['with several on an entry', 'post', inTerm('language', 'fr', 'Français') + inTerm('language', 'de', 'Deutsch')],
	['of books', 'book', inTerm('language', 'fr', 'Français')],
])("a site's own taxonomy of languages %s stays as it is", async (_, type, terms) => {
	const { source } = await fromRecords(xmlItem({ post_id: 1, post_type: type, link: `${HOME}/one/` }, terms));
	expect([source.languages, source.plugins]).toEqual([undefined, undefined]);
	expect(source.terms?.[0]?.taxonomy).toBe('language');
});

test('a translated template part belongs to its original', async () => {
	const part = (id: number, slug: string) => xmlItem({ post_id: id, post_type: 'wp_template_part', post_name: slug });
	const { site } = await fromRecords(
		...languages(),
		...entries(inFolder),
		part(60, 'header'),
		part(61, 'header___fr'),
		part(62, 'footer'),
	);
	expect(site.translations('post', 60)).toEqual({ 'en-GB': 60, 'fr-FR': 61 });
	expect(site.post(62)?.language).toBeUndefined();
});
