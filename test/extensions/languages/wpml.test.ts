import { expect, test } from 'vitest';
import { xmlExport, xmlItem, xmlMeta } from '../../support/export.ts';
import { fromRecords, fromXml, HOME, inTerm } from './support.ts';

const SIGN = xmlMeta('_wpml_word_count', 12);
const post = (id: number, slug: string, link: string, ...more: string[]) =>
	xmlItem({ post_id: id, post_name: slug, title: slug, link }, ...more);

test('entries whose links differ only by ?lang= are translations, with no other sign', async () => {
	const { group, site, reports } = await fromRecords(
		post(1, 'hours', `${HOME}/hours/`),
		post(2, 'hours', `${HOME}/hours/?lang=fr`),
	);
	expect(group(1)).toEqual({ 'en-GB': '/hours/', fr: '/hours-fr/' });
	expect(site.locate(`${HOME}/hours/?lang=fr`)).toMatchObject({ path: '/hours-fr/' });
	expect(reports.map(({ code }) => code)).toEqual(['unknown-translations']);
});

test.each([
	[`${HOME}/de/ebbe/`, `de ${HOME}/de/`],
	[`${HOME}/zh-hans/chao/`, `zh-hans ${HOME}/zh-hans/`],
	['https://de.blog.example/ebbe/', 'de https://de.blog.example/'],
	['https://salz.de/ebbe/', 'de https://salz.de/'],
])("with WPML's meta, the link %s tells a language", async (link, root) => {
	const { roots } = await fromRecords(post(1, 'ebb', `${HOME}/ebb/`, SIGN), post(2, 'ebbe', link));
	expect(roots).toEqual([`en ${HOME}/`, root]);
});

test('a folder is no language without that meta, nor where a category has its name', async () => {
	const inFolder = (...more: string[]) =>
		fromRecords(post(1, 'ebb', `${HOME}/ebb/`), post(2, 'mail', `${HOME}/it/mail/`, ...more));
	expect((await inFolder()).source.plugins).toBeUndefined();
	expect((await inFolder(SIGN, inTerm('category', 'it'))).roots).toBeUndefined();
});

test('a duplicate belongs to its original, and a term to the one whose slug it extends', async () => {
	const { group, site } = await fromRecords(
		post(1, 'ebb', `${HOME}/ebb/`, inTerm('category', 'news')),
		post(2, 'ebb-2', `${HOME}/de/ebb-2/`, xmlMeta('_icl_lang_duplicate_of', 1), inTerm('category', 'news-de')),
	);
	expect(group(1)).toEqual({ 'en-GB': '/ebb/', de: '/de/ebb-2/' });
	const [news] = site.post(1)?.terms.category ?? [];
	expect(site.term(site.translations('term', news ?? 0).de ?? 0)?.path).toBe('/de/category/news-de/');
});

test("the add-on's meta gives languages and groups", async () => {
	const meta = (code: string, group: number) =>
		xmlMeta('_wpml_import_language_code', code) + xmlMeta('_wpml_import_translation_group', group);
	const { group, reports } = await fromRecords(
		post(1, 'ebb', `${HOME}/ebb/`, meta('en', 7)),
		post(2, 'ebbe', `${HOME}/de/ebbe/`, meta('de', 7)),
		post(3, 'ebb', `${HOME}/fr/ebb/`, meta('fr', 8)),
	);
	expect(group(1)).toEqual({ 'en-GB': '/ebb/', de: '/de/ebbe/' });
	expect(reports).toEqual([]);
});

test("an export made while working in a second language has the site's own home and default", async () => {
	const xml = xmlExport(post(1, 'ebb', `${HOME}/ebb/`, SIGN), post(2, 'ebbe', `${HOME}/de/ebbe/`));
	const { roots, site } = await fromXml(xml.replace(`<link>${HOME}`, `<link>${HOME}/de/`).replace('en-GB', 'de-DE'));
	expect(roots).toEqual([`en ${HOME}/`, `de ${HOME}/de/`]);
	expect([1, 2].map((id) => site.post(id)?.path)).toEqual(['/ebb/', '/de/ebbe/']);
});
