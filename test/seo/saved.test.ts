import { describe, expect, test } from 'vitest';
import { firstPageOf } from '../../integration/publish/planned.ts';
import { indexingOf } from '../../integration/publish/seo/indexing.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { segmentsToHtml, temporaryFolder } from '../support/engine.ts';
import { HOME, metaOf, post, publish, schemaOf, siteOf } from './support.ts';

async function seoOf(meta: Record<string, unknown>, more: Partial<SourceEntry> = {}, options: object = {}) {
	const media = [{ id: 9, url: `${HOME}/wp-content/uploads/card.jpg`, width: 1200, height: 630, alt: 'A card' }];
	const publication = await publish(siteOf([post(1, 'ebb', { terms: [5, 6], meta, ...more })], { media }), options);
	return (await publication.entry(1)).seo;
}

test('a site with no plugin has what its records give, on entries, archives and the 404', async () => {
	const publication = await publish(siteOf([post(1, 'ebb'), post(2, 'flood'), post(3, 'neap')]));
	expect((await publication.entries({ limit: 1 }))[0]?.seo).toMatchObject({
		title: 'Neap – Quay',
		description: 'All about neap.',
		canonical: 'https://new.example/blog/neap/',
		index: true,
	});
	expect(await publication.page('page/2')).toMatchObject({
		archive: { seo: { title: 'Quay – Page 2 of 2 – Boats and tides', canonical: 'https://new.example/blog/page/2/' } },
	});
	expect((await publication.page(null)).seo).toMatchObject({
		title: 'Page not found – Quay',
		canonical: '',
		index: false,
	});
});

describe('variables', () => {
	test.each([
		['_yoast_wpseo_title', '%%title%% %%page%% %%sep%% %%sitename%%', 'Ebb - Quay'],
		['_yoast_wpseo_title', '%%title%% %%sep%% %%parent_title%% %%sep%% %%sitedesc%% %%sep%%', 'Ebb - Boats and tides'],
		['_yoast_wpseo_title', '%%category%% by %%name%%, %%date%%', 'Tides, Weather by The Desk, March 1, 2024'],
		['_yoast_wpseo_title', 'Berth %%cf_berth%% in %%ct_category%%: 50% off', 'Berth 12 in Tides, Weather: 50% off'],
		['_yoast_wpseo_title', 'Fish &amp; <b>chips</b> %%excerpt%%', 'Fish & chips All about ebb.'],
		['rank_math_title', '%title% %sep% %category% %sep% %sitename%', 'Ebb - Tides - Quay'],
		[
			'rank_math_title',
			'%categories(limit=2&separator= | )% %date(Y)% %customfield(berth)%',
			'Tides | Weather 2024 12',
		],
		['rank_math_title', '10% to 20% off caf%c3%a9', '10% to 20% off caf%c3%a9'],
		['_aioseo_title', '#post_title #separator_sa #site_title #custom_field-berth #sailing', 'Ebb - Quay 12 #sailing'],
		['_seopress_titles_title', '%%post_title%% %%sep%% %%sitetitle%% %%_cf_berth%%', 'Ebb - Quay 12'],
		['_genesis_title', 'Low water', 'Low water - Quay'],
		['slim_seo', { title: '{{ post.title }} {{ sep }} {{ site.title }}' }, 'Ebb - Quay'],
	])('%s: %s', async (key, template, title) => {
		expect((await seoOf({ [key]: template, berth: '12' })).title).toBe(title);
	});

	test('in a value stay text, and one that is not known is reported', async () => {
		const meta = { _yoast_wpseo_title: '%%title%% %%wc_price%%', _yoast_wpseo_focuskw: 'secret plan' };
		const publication = await publish(siteOf([post(1, 'ebb', { title: '%%focuskw%%', meta })]));
		const { seo } = await publication.entry(1);
		expect(seo.title).toBe('%%focuskw%%');
		expect(JSON.stringify(seo)).not.toContain('secret plan');
		expect(JSON.stringify(publication.open.report.findings())).toContain('%%wc_price%%');
	});
});

test("pages with no fields have the plugin's default templates", async () => {
	const entries = [1, 2, 3].map((id) => post(id, `p${id}`, { terms: [5], meta: { _yoast_wpseo_content_score: '90' } }));
	const publication = await publish(siteOf(entries));
	const routes = ['p1', '', 'category/tides/page/2', 'author/desk', null];
	expect(await Promise.all(routes.map(async (it) => (await publication.page(it)).seo.title))).toEqual([
		'P1 - Quay',
		'Quay - Boats and tides',
		'Tides Archives - Page 2 of 2 - Quay',
		'The Desk, Author at Quay',
		'Page not found - Quay',
	]);
});

test('social overrides take the place of the title and the featured image', async () => {
	const seo = await seoOf({
		'_yoast_wpseo_opengraph-title': 'Share %%title%%',
		'_yoast_wpseo_opengraph-image': 'https://staging.example/card.jpg',
		'_yoast_wpseo_opengraph-image-id': '9',
		'_yoast_wpseo_twitter-description': 'Short',
	});
	expect([metaOf(seo, 'og:title'), metaOf(seo, 'twitter:description')]).toEqual([['Share Ebb'], ['Short']]);
	expect(seo.image).toEqual({ src: `${HOME}/wp-content/uploads/card.jpg`, width: 1200, height: 630, alt: 'A card' });
});

test.each([
	[{ '_yoast_wpseo_meta-robots-noindex': '1' }, false, 'https://new.example/blog/ebb/', false],
	[
		{ '_yoast_wpseo_meta-robots-noindex': '2', '_yoast_wpseo_meta-robots-adv': 'none' },
		true,
		'https://new.example/blog/ebb/',
		true,
	],
	[{ rank_math_robots: { 1: 'noindex' } }, false, 'https://new.example/blog/ebb/', false],
	[{ _seopress_robots_index: 'yes' }, false, 'https://new.example/blog/ebb/', false],
	[{ _yoast_wpseo_canonical: 'https://paper.example/first/' }, true, 'https://paper.example/first/', false],
	[{ rank_math_canonical_url: `${HOME}/flood/` }, true, 'https://new.example/blog/flood/', false],
	[{ rank_math_canonical_url: `${HOME}/ebb` }, true, 'https://new.example/blog/ebb/', true],
	[{ _yoast_wpseo_canonical: 'javascript:alert(1)' }, true, 'https://new.example/blog/ebb/', true],
])('robots and the canonical URL of %j', async (meta, index, canonical, isIndexed) => {
	const publication = await publish(siteOf([post(1, 'ebb', { meta }), post(2, 'flood')]));
	const { open } = publication;
	expect((await indexingOf(open, firstPageOf(open.engine.site.post(1)!))).isIndexed).toBe(isIndexed);
	expect(publication.rendered.renderedIds.size).toBe(0);
	expect((await publication.entry(1)).seo).toMatchObject({ index, canonical });
});

test("a term has Rank Math's fields, and an entry keeps them in its meta", async () => {
	const site = siteOf([post(1, 'ebb', { terms: [5], meta: { rank_math_title: 'Low' } })]);
	site.terms![0]!.meta = { rank_math_title: 'All %term%', rank_math_robots: ['noindex'] };
	const publication = await publish(site);
	expect((await publication.page('category/tides')).seo).toMatchObject({ title: 'All Tides', index: false });
	expect((await publication.entry(1)).meta).toEqual({ rank_math_title: 'Low' });
});

test.each([
	['_yoast_wpseo_focuskw', 'Old'],
	['rank_math_seo_score', 'New'],
])('of two plugins, the one whose key %s is on the newest entry wins', async (key, title) => {
	const both = post(1, 'ebb', { meta: { _yoast_wpseo_title: 'Old', rank_math_title: 'New' } });
	const publication = await publish(siteOf([both, post(2, 'flood', { meta: { [key]: '1' } })]));
	expect((await publication.entry(1)).seo.title).toBe(title);
});

describe('the primary category', () => {
	const meta = { _yoast_wpseo_primary_category: '7' };

	test("takes its place in the permalink, and the export's address redirects", async () => {
		const ebb = post(1, 'ebb', { terms: [5, 7], link: `${HOME}/tides/ebb/`, meta });
		const stale = post(2, 'flood', { terms: [5], link: `${HOME}/tides/flood/`, meta });
		const { site } = (await publish(siteOf([ebb, stale]))).open.engine;
		expect([site.post(1)?.path, site.post(2)?.path]).toEqual(['/weather/fog/ebb/', '/tides/flood/']);
		expect(site.redirects()).toMatchObject([{ from: '/tides/ebb/', to: '/weather/fog/ebb/' }]);
	});

	test("leaves a fixed start that is like a category's slug", async () => {
		const entries = [1, 2].map((id) =>
			post(id, `p${id}`, { terms: id === 1 ? [5, 7] : [7], link: `${HOME}/tides/p${id}/`, meta }),
		);
		expect((await publish(siteOf(entries))).open.engine.site.post(1)?.path).toBe('/tides/p1/');
	});

	test('fills in %category% in the option pages', async () => {
		const options = { pages: { types: { post: '/%category%/%postname%/' } } };
		const publication = await publish(siteOf([post(1, 'ebb', { terms: [5, 7], meta })]), options);
		expect(publication.open.engine.site.post(1)?.path).toBe('/weather/fog/ebb/');
	});
});

describe('structured data', () => {
	const block = (name: string, attributes: object) =>
		`<!-- wp:${name} ${JSON.stringify(attributes).replaceAll('<', '\\u003c')} --><div>Shown</div><!-- /wp:${name} -->`;

	test('has one FAQ for all blocks, without hidden questions, on a site with no other sign of the plugin', async () => {
		const content =
			block('yoast/faq-block', {
				questions: [{ id: 'q1', jsonQuestion: 'Fuel?', jsonAnswer: '<b>Diesel</b> &lt;/script&gt;' }],
			}) +
			block('rank-math/faq-block', {
				questions: [
					{ id: 'q2', title: 'Night?', content: 'Yes', visible: true },
					{ id: 'q3', title: 'Hidden?', content: 'Yes', visible: false },
				],
			});
		const seo = await seoOf({}, { content });
		expect(seo.tags.at(-1)?.content).not.toContain('<');
		expect(schemaOf(seo)).toMatchObject([
			{
				'@type': 'FAQPage',
				mainEntity: [
					{ name: 'Fuel?', url: 'https://new.example/blog/ebb/#q1', acceptedAnswer: { text: 'Diesel </script>' } },
					{ name: 'Night?' },
				],
			},
		]);
	});

	test('has a how-to beside the page, its article and its breadcrumbs', async () => {
		const content = block('yoast/how-to-block', {
			hasDuration: true,
			minutes: '5',
			steps: [{ id: 's1', jsonName: 'Loop', jsonText: 'Twist it.' }],
		});
		const graph = schemaOf(await seoOf({ _yoast_wpseo_bctitle: 'Low' }, { content }));
		expect(graph.map((it) => it['@type'])).toEqual(['WebPage', 'Article', 'WebSite', 'HowTo']);
		expect(graph[0].breadcrumb.itemListElement.map(({ name }: any) => name)).toEqual(['Home', 'Tides', 'Low']);
		expect(graph[3]).toMatchObject({ totalTime: 'P0DT0H5M', step: [{ name: 'Loop', text: 'Twist it.' }] });
		expect(JSON.stringify(graph)).not.toContain(HOME);
	});

	test("has Rank Math's own things, and leaves the article to the option formats", async () => {
		const meta = { rank_math_schema_Event: { '@type': 'Event', name: '%seo_title%', metadata: { title: 'Event' } } };
		expect(schemaOf(await seoOf(meta)).at(-1)).toEqual({ '@type': 'Event', name: 'Ebb - Quay' });
		const graph = schemaOf(await seoOf({ rank_math_title: 'Low' }, {}, { formats: ['jsonld'] }));
		expect(graph.filter((it) => it['@type'] === 'Article')).toMatchObject([{ articleSection: ['Tides', 'Weather'] }]);
	});
});

test.each([
	['<!-- wp:yoast-seo/breadcrumbs /-->', '_yoast_wpseo_primary_category', '»'],
	['[wpseo_breadcrumb]', '_yoast_wpseo_primary_category', '»'],
	['[rank_math_breadcrumb]', 'rank_math_primary_category', '–'],
])("%s shows the entry's place in the site", async (content, key, separator) => {
	const publication = await publish(
		siteOf([post(1, 'ebb', { title: 'A &lt;b&gt;', content, terms: [5, 7], meta: { [key]: '7' } })]),
	);
	const html = segmentsToHtml((await publication.content(1)).segments);
	expect(plainText(html)).toBe(['Home', 'Weather', 'Fog', 'A <b>'].join(` ${separator} `));
	expect(html).toContain('href="/blog/category/weather/fog/"');
});

test("an extension's tags win over the plugin's", async () => {
	const extensions = [
		{ name: 'own', head: () => [{ tag: 'meta', attributes: { name: 'description', content: 'Ours' } }] },
	];
	const publication = await publish(siteOf([post(1, 'ebb', { meta: { _yoast_wpseo_metadesc: 'Theirs' } })]), {
		extensions,
	});
	const { head } = (await publication.page('ebb')).document;
	expect(head.filter(({ key }) => key === 'meta description')).toMatchObject([{ attributes: { content: 'Ours' } }]);
});

test('a rebuild follows a change of a field alone', async () => {
	const root = temporaryFolder();
	for (const title of ['First', 'Second']) {
		const publication = await publish(siteOf([post(1, 'ebb', { meta: { _yoast_wpseo_title: title } })]), {}, root);
		expect((await publication.entry(1)).seo.title).toBe(title);
		publication.rendered.cache.save();
	}
});
