import { expect, it } from 'vitest';
import { block, paragraph, shown, site, siteWith } from './site.ts';

it("shows the site's title, tagline and logo", async () => {
	expect(
		await shown(block('site-title') + block('site-tagline') + block('site-logo', { width: 100 })),
	).toMatchInlineSnapshot(`
		"<h1 class="wp-block-site-title"> <a href="/" rel="home" target="_self"> Rain & shine
		<p class="wp-block-site-tagline"> Weather notes
		<div class="wp-block-site-logo"> <a class="custom-logo-link" href="/" rel="home"> <img alt="Sky" class="custom-logo" height="56" src="/wp-content/uploads/sky.jpg" width="100">"
	`);
});

// One difference: WordPress spells out the title's tags to screen readers.
it('lists the latest posts with image, author, date and excerpt', async () => {
	expect(
		await shown(
			block('latest-posts', {
				postsToShow: 2,
				order: 'asc',
				postLayout: 'grid',
				columns: 2,
				displayFeaturedImage: true,
				displayAuthor: true,
				displayPostDate: true,
				displayPostContent: true,
				excerptLength: 3,
			}),
		),
	).toMatchInlineSnapshot(`
		"<ul class="columns-2 has-author has-dates is-grid is-layout-flow wp-block-latest-posts wp-block-latest-posts-is-layout-flow wp-block-latest-posts__list">
		  <li>
		    <div class="wp-block-latest-posts__featured-image"> <img alt="Sky" class="attachment-thumbnail size-thumbnail wp-post-image" height="150" src="/wp-content/uploads/sky-150x150.jpg" width="150">
		    <a class="wp-block-latest-posts__post-title" href="/apple/">
		      Apple
		      <em> pie
		    <div class="wp-block-latest-posts__post-author"> by Ann
		    <time class="wp-block-latest-posts__post-date" datetime="2023-12-30T09:30:00+01:00"> December 30, 2023
		    <div class="wp-block-latest-posts__post-excerpt">
		      rain falls here…
		      <a class="wp-block-latest-posts__read-more" href="/apple/" rel="noopener">
		        Read more
		        <span class="screen-reader-text"> : Apple pie
		  <li>
		    <a class="wp-block-latest-posts__post-title" href="/banana/"> Banana
		    <div class="wp-block-latest-posts__post-author"> by Bob
		    <time class="wp-block-latest-posts__post-date" datetime="2024-02-05T09:30:00+01:00"> February 5, 2024
		    <div class="wp-block-latest-posts__post-excerpt"> Teaser"
	`);
});

it("lists one category's posts in full", async () => {
	expect(
		await shown(
			block('latest-posts', { categories: '11', displayPostContent: true, displayPostContentRadio: 'full_post' }),
		),
	).toMatchInlineSnapshot(`
		"<ul class="is-layout-flow wp-block-latest-posts wp-block-latest-posts-is-layout-flow wp-block-latest-posts__list">
		  <li>
		    <a class="wp-block-latest-posts__post-title" href="/banana/"> Banana
		    <div class="wp-block-latest-posts__post-full-content">
		      <p class="wp-block-paragraph"> Teaser
		      <p class="wp-block-paragraph"> Rest"
	`);
});

it('lists archives with counts', async () => {
	expect(
		await shown(block('archives', { showPostCounts: true }) + block('archives', { type: 'yearly' })),
	).toMatchInlineSnapshot(`
		"<ul class="wp-block-archives wp-block-archives-list">
		  <li>
		    <a href="/2024/04/"> April 2024
		    (2)
		  <li>
		    <a href="/2024/02/"> February 2024
		    (2)
		  <li>
		    <a href="/2023/12/"> December 2023
		    (1)
		<ul class="wp-block-archives wp-block-archives-list">
		  <li> <a href="/2024/"> 2024
		  <li> <a href="/2023/"> 2023"
	`);
});

it('nests categories, and counts descendants in their parent', async () => {
	expect(await shown(block('categories', { showHierarchy: true, showPostCounts: true }))).toMatchInlineSnapshot(`
		"<ul class="wp-block-categories wp-block-categories-list wp-block-categories-taxonomy-category">
		  <li class="cat-item cat-item-12">
		    <a href="/category/essays/"> Essays
		    (2)
		  <li class="cat-item cat-item-10">
		    <a href="/category/news/"> News
		    (3)
		    <ul class="children">
		      <li class="cat-item cat-item-11">
		        <a href="/category/news/local/"> Local
		        (1)"
	`);
});

it('sizes tags by their counts', async () => {
	expect(await shown(block('tag-cloud', { showTagCounts: true }))).toMatchInlineSnapshot(`
		"<p class="wp-block-tag-cloud">
		  <a aria-label="Dry (1 item)" class="tag-cloud-link tag-link-21 tag-link-position-1" href="/tag/dry/" style="font-size:8pt">
		    Dry
		    <span class="tag-link-count"> (1)
		  <a aria-label="wet (3 items)" class="tag-cloud-link tag-link-20 tag-link-position-2" href="/tag/wet/" style="font-size:22pt">
		    wet
		    <span class="tag-link-count"> (3)"
	`);
});

it('lists terms through a template', async () => {
	expect(
		await shown(
			block(
				'terms-query',
				{ termQuery: { taxonomy: 'category', order: 'desc', orderBy: 'name', hideEmpty: true, perPage: 10 } },
				block(
					'term-template',
					{},
					block('term-name', { isLink: true }) + block('term-count') + block('term-description'),
				),
			),
		),
	).toMatchInlineSnapshot(`
		"<ul class="is-layout-flow wp-block-term-template wp-block-term-template-is-layout-flow wp-block-terms-query-is-layout-flow">
		  <li class="category taxonomy-category term-10 wp-block-term">
		    <p class="wp-block-term-name"> <a href="/category/news/"> News
		    <div class="wp-block-term-count"> (2)
		    <div class="wp-block-term-description"> What is new.
		  <li class="category taxonomy-category term-12 wp-block-term">
		    <p class="wp-block-term-name"> <a href="/category/essays/"> Essays
		    <div class="wp-block-term-count"> (2)"
	`);
});

it("wraps a template part in its area's element", async () => {
	expect(await shown(block('template-part', { slug: 'colophon' }))).toMatchInlineSnapshot(
		`"<footer class="wp-block-template-part"> <p class="wp-block-paragraph"> Text"`,
	);
});

it('titles a group of widgets', async () => {
	expect(await shown(block('widget-group', { title: 'A & B' }, paragraph('Text')))).toMatchInlineSnapshot(`
		"<h2 class="widget-title"> A & B
		<div class="wp-widget-group__inner-blocks"> <p class="wp-block-paragraph"> Text"
	`);
});

it("lays out a month from the site's first weekday, with links to days and neighbours", async () => {
	const html = await shown(block('calendar', { year: 2024, month: 2, textColor: 'black' }));
	expect(html).toContain('<table class="has-black-color has-text-color wp-calendar-table" id="wp-calendar">');
	expect(html).toMatch(/<caption> February 2024\s+<thead>\s+<tr>\s+<th aria-label="Monday" scope="col"> M/);
	expect(html).toMatch(/<td class="pad" colspan="3">\s+<td> 1\n/);
	expect(html).toMatch(
		/aria-label="Posts published on February 29, 2024" href="[^"]*"> 29\s+<td class="pad" colspan="3">/,
	);
	expect(html.match(/(?<=href=")[^"]*/g)).toEqual(['/2024/02/05/', '/2024/02/29/', '/2023/12/', '/2024/04/']);
});

it("shows the month in the entry's path, else that of the newest post", async () => {
	const dated = { id: 110, slug: 'fig', date: '2021-07-04T10:00:00', link: '/2021/07/fig/', content: '' };
	const { render } = await siteWith({ entries: [dated] });
	expect((await render(block('calendar'), 110)).html).toContain('<caption>July 2021');
	expect((await render(block('calendar'), 101)).html).toContain('<caption>April 2024');
});

it('keeps the first by name among equally used terms of a cloud', async () => {
	expect(await shown(block('tag-cloud', { taxonomy: 'category', numberOfTags: 1 }))).toMatch(/> Essays$/);
});

it('renders a pattern once, even if it names itself', async () => {
	const markup = block('pattern', { slug: 'acme/card' });
	const { render } = await siteWith({ patterns: { 'acme/card': block('post-title') + markup } });
	expect((await render(markup, 102)).html.trim()).toBe('<h2 class="wp-block-post-title">Banana</h2>');
});

it('reports a pattern or a template part that the source lacks', async () => {
	const { html, diagnostics } = await site.render(
		block('pattern', { slug: 'constructor' }) + block('template-part', { slug: 'header' }),
		101,
	);
	expect(html.trim()).toBe('');
	expect(diagnostics.map(({ code }) => code)).toEqual(['missing-pattern', 'missing-template-part']);
});

it('keeps members-only text out of a list of full posts', async () => {
	const content = paragraph('Open [members]') + paragraph('PRIVATE') + paragraph('[/members]');
	const { render } = await siteWith({ entries: [{ id: 110, slug: 'fig', date: '2025-01-01T10:00:00', content }] });
	const { html } = await render(
		block('latest-posts', { displayPostContent: true, displayPostContentRadio: 'full_post' }),
		201,
	);
	expect(html).toContain('Open');
	expect(html).not.toContain('PRIVATE');
});

it("uses the site's language and the user's labels", async () => {
	const settings = { language: 'de-DE', dateFormat: 'j. F Y' };
	const labels = {
		Anonymous: 'Anonym',
		'by %s': 'von <%s>',
		'%s comments': { one: '%s Kommentar', other: '%s Kommentare' },
	};
	const markup =
		block('latest-posts', { displayAuthor: true, displayPostDate: true }) +
		block('post-comments-link') +
		block('latest-comments');
	const { html } = await (await siteWith({ settings }, { labels })).render(markup, 101);
	expect(html).toMatch(/von &lt;Ann(?:>|&gt;)<.*30\. Dezember 2023.*3 Kommentare.*>Anonym</s);
});

it('lists weeks as WordPress names them, each linked to the shortest archive that has all its posts', async () => {
	const entries = ['2024-01-30', '2024-02-01'].map((day, index) => ({
		id: 120 + index,
		slug: `day-${index}`,
		date: `${day}T10:00:00`,
		content: '',
	}));
	const { html } = await (await siteWith({ entries })).render(block('archives', { type: 'weekly' }));
	expect([...html.matchAll(/href="(.*?)">(.*?)</g)].map(([, href, text]) => `${text} ${href}`)).toEqual([
		'April 8, 2024–April 14, 2024 /2024/04/',
		'February 26, 2024–March 3, 2024 /2024/02/29/',
		'February 5, 2024–February 11, 2024 /2024/02/05/',
		'January 29, 2024–February 4, 2024 /2024/',
		'December 25, 2023–December 31, 2023 /2023/12/30/',
	]);
});

it('gives the titles in a list of single posts their typography', async () => {
	const entries = [{ id: 120, slug: 'fig', title: 'A "fig"', date: '2024-05-01T10:00:00', content: '' }];
	expect((await (await siteWith({ entries })).render(block('archives', { type: 'postbypost' }))).html).toContain(
		'A “fig”',
	);
});
