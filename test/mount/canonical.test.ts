import { expect, test } from 'vitest';
import { build, post, texts, twoLanguages } from '../discovery/support.ts';
import { folderWith } from '../support/export.ts';
import { around, NEW, route } from './support.ts';

const ASTRO_SITEMAP = ['@astrojs/sitemap'];

// The endings beside @astrojs/sitemap are what its version 3.7.6 listed under Astro 7.5.
test.each(
	(['file', 'preserve'] as const).flatMap((format) => [
		...(['always', 'never', 'ignore'] as const).map((slash) => [format, slash, [], '.html'] as const),
		[format, 'always', ASTRO_SITEMAP, '/'] as const,
		[format, 'never', ASTRO_SITEMAP, ''] as const,
		[format, 'ignore', ASTRO_SITEMAP, ''] as const,
	]),
)('with %s, %s and %j, every whole URL of a page ends in "%s"', async (format, trailingSlash, integrations, ending) => {
	const site = twoLanguages();
	const data = '<script type="application/ld+json">{"url":"https://cms.example/fr/maree/"}</script>';
	Object.assign(site.entries[0]!, { content: `<p><a href="/fr/maree/">Marée</a></p>${data}`, oldSlugs: ['old'] });
	const options = { formats: ['jsonld'], pages: { sitemap: true } };
	const built = await build(site, options, { integrations, urls: { format, trailingSlash, integrations } });
	const [url, translation] = [`${NEW}/tide${ending}`, `${NEW}/fr/maree${ending}`];
	const urlsIn = (text: string) => [...new Set(text.match(/https:\/\/new\.example\/(?:tide|fr\/maree)[^"<\\]*/g))];
	const head = await built.head('tide');
	expect(head).toContain(`<link rel="canonical" href="${url}">`);
	expect(urlsIn(head)).toEqual([url, translation]);
	expect(urlsIn((await built.forCrawlers())['sitemap.xml']!).sort()).toEqual([translation, url]);
	expect(texts(await built.file('rss.xml'), 'link')).toContain(url);
	expect(urlsIn(await built.file('old.html'))).toEqual([url]);
	const body = JSON.stringify(await built.publication.content(1));
	expect(urlsIn(body)).toEqual([translation]);
	// Only some hosts serve a file without its extension.
	expect(body).toContain('href=\\"/fr/maree.html');
});

test("the sitemap lists a page of the user's by the canonical URL that it has", async () => {
	const { ownPaths } = around([route('/bare'), route('/plain')]);
	const folder = folderWith({ 'bare.html': `<link rel="canonical" href="${NEW}/bare">`, 'plain.html': '<p>' });
	const { forCrawlers } = await build({ entries: [post(1, 'tide')] }, {}, { ownPaths, urls: { format: 'file' } });
	expect(texts((await forCrawlers(folder))['sitemap.xml'], 'loc').slice(0, 2)).toEqual([
		`${NEW}/bare`,
		`${NEW}/plain.html`,
	]);
});
