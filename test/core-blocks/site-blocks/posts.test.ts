import { expect, it } from 'vitest';
import { block, loop, paragraph, shown, site, siteWith } from './site.ts';

it('links a title and keeps its markup', async () => {
	expect(
		await shown(block('post-title', { level: 3, isLink: true, rel: 'bookmark', textAlign: 'right' })),
	).toMatchInlineSnapshot(`
		"<h3 class="has-text-align-right wp-block-post-title">
		  <a href="/apple/" rel="bookmark" target="_self">
		    Apple
		    <em> pie"
	`);
});

it("writes dates in the block's format and the site's time zone", async () => {
	expect(
		await shown(
			block('post-date', { format: 'D jS M Y, g:i a T', isLink: true }) +
				block('post-date', { displayType: 'modified' }) +
				block('post-date', { datetime: '2020-02-29T23:30:00Z' }),
		),
	).toMatchInlineSnapshot(`
		"<div class="wp-block-post-date"> <a href="/apple/"> <time datetime="2023-12-30T09:30:00+01:00"> Sat 30th Dec 2023, 9:30 am CET
		<div class="wp-block-post-date wp-block-post-date__modified-date"> <time datetime="2024-06-01T12:00:00+02:00"> June 1, 2024
		<div class="wp-block-post-date"> <time datetime="2020-02-29T23:30:00Z"> March 1, 2020"
	`);
});

it('shows no date of change for an entry that never changed', async () => {
	expect(await shown(block('post-date', { displayType: 'modified' }), 102)).toMatchInlineSnapshot(`""`);
});

it('trims an excerpt and adds the link to more', async () => {
	expect(await shown(block('post-excerpt', { excerptLength: 3, moreText: 'More' }))).toMatchInlineSnapshot(`
		"<div class="wp-block-post-excerpt">
		  <p class="wp-block-post-excerpt__excerpt"> rain falls here…
		  <p class="wp-block-post-excerpt__more-text"> <a class="wp-block-post-excerpt__more-link" href="/apple/"> More"
	`);
});

it("prefers the author's excerpt", async () => {
	expect(
		await shown(block('post-excerpt', { moreText: 'More', showMoreOnNewLine: false }), 103),
	).toMatchInlineSnapshot(`
		"<div class="wp-block-post-excerpt">
		  <p class="wp-block-post-excerpt__excerpt">
		    It’s short
		    <a class="wp-block-post-excerpt__more-link" href="/cherry/"> More"
	`);
});

it('ends content in a loop at the more block', async () => {
	expect(
		await shown(loop({ search: 'teaser' }, block('post-content', { tagName: 'article' })), 201),
	).toMatchInlineSnapshot(`
		"<div class="is-layout-flow wp-block-query wp-block-query-is-layout-flow">
		  <ul class="is-layout-flow wp-block-post-template wp-block-post-template-is-layout-flow">
		    <li class="category-local format-standard hentry post post-102 status-publish tag-wet type-post wp-block-post">
		      <article class="entry-content is-layout-flow wp-block-post-content wp-block-post-content-is-layout-flow">
		        <p class="wp-block-paragraph"> Teaser
		        <a class="more-link" href="/banana/#more-102"> <span aria-label="Continue reading Banana"> (more…)"
	`);
});

it('gives a featured image its size, border and overlay', async () => {
	expect(
		await shown(
			block('post-featured-image', {
				isLink: true,
				aspectRatio: '4/3',
				sizeSlug: 'thumbnail',
				dimRatio: 30,
				overlayColor: 'black',
				style: { border: { radius: '4px' } },
			}),
		),
	).toMatchInlineSnapshot(`
		"<figure class="wp-block-post-featured-image">
		  <a href="/apple/" target="_self">
		    <img alt="Apple pie" class="attachment-thumbnail size-thumbnail wp-post-image" height="150" src="/wp-content/uploads/sky-150x150.jpg" style="aspect-ratio:4/3;border-radius:4px;object-fit:cover;width:100%" width="150">
		    <span aria-hidden="true" class="has-background-dim has-background-dim-30 has-black-background-color wp-block-post-featured-image__overlay" style="border-radius:4px">"
	`);
});

it("falls back to the content's first image", async () => {
	expect(
		await shown(block('post-featured-image') + block('post-featured-image', { useFirstImageFromPost: true }), 104),
	).toMatchInlineSnapshot(
		`"<figure class="wp-block-post-featured-image"> <img alt="A" src="/a.png" style="object-fit:cover">"`,
	);
});

it('lists terms between a prefix and a suffix', async () => {
	expect(
		await shown(block('post-terms', { term: 'post_tag', separator: ' | ', prefix: 'In ', suffix: '.' })),
	).toMatchInlineSnapshot(`
		"<div class="taxonomy-post_tag wp-block-post-terms">
		  <span class="wp-block-post-terms__prefix"> In
		  <a href="/tag/dry/" rel="tag"> Dry
		  <span class="wp-block-post-terms__separator"> |
		  <a href="/tag/wet/" rel="tag"> wet
		  <span class="wp-block-post-terms__suffix"> ."
	`);
});

it('shows the author', async () => {
	expect(
		await shown(
			block('post-author', { showBio: true, byline: 'By', isLink: true }) +
				block('post-author-name', { isLink: true }) +
				block('post-author-biography') +
				block('avatar', { size: 40, isLink: true }),
		),
	).toMatchInlineSnapshot(`
		"<div class="wp-block-post-author">
		  <div class="wp-block-post-author__avatar"> <img alt="" class="avatar avatar-48 photo" height="48" width="48">
		  <div class="wp-block-post-author__content">
		    <p class="wp-block-post-author__byline"> By
		    <p class="wp-block-post-author__name"> <a href="/author/ann/" target="_self"> Ann
		    <p class="wp-block-post-author__bio">
		      Writes
		      <em> daily
		      .
		<div class="wp-block-post-author-name"> <a class="wp-block-post-author-name__link" href="/author/ann/" target="_self"> Ann
		<div class="wp-block-post-author-biography">
		  Writes
		  <em> daily
		  .
		<div class="wp-block-avatar"> <a class="wp-block-avatar__link" href="/author/ann/" target="_self"> <img alt="Ann Avatar" class="avatar avatar-40 photo wp-block-avatar__image" height="40" width="40">"
	`);
});

it('links to the neighbours by date, or within a taxonomy', async () => {
	expect(
		await shown(
			block('post-navigation-link', { type: 'previous', arrow: 'arrow' }) +
				block('post-navigation-link', { showTitle: true, linkLabel: true, taxonomy: 'post_tag' }),
			102,
		),
	).toMatchInlineSnapshot(`
		"<div class="post-navigation-link-previous wp-block-post-navigation-link">
		  <span aria-hidden="true" class="is-arrow-arrow wp-block-post-navigation-link__arrow-previous"> ←
		  <a href="/apple/" rel="prev"> Previous
		<div class="post-navigation-link-next wp-block-post-navigation-link">
		  <a href="/damson/" rel="next">
		    <span class="post-navigation-link__label"> Next:
		    <span class="post-navigation-link__title"> Damson"
	`);
});

it('tells the time to read and the number of words', async () => {
	expect(
		await shown(
			[{}, { displayAsRange: false }, { displayMode: 'words' }].map((it) => block('post-time-to-read', it)).join(''),
		),
	).toMatchInlineSnapshot(`
		"<div class="wp-block-post-time-to-read"> 2–3 minutes
		<div class="wp-block-post-time-to-read"> 2 minutes
		<div class="wp-block-post-time-to-read"> 400 words"
	`);
});

it('names the entry in a read-more link', async () => {
	expect(await shown(block('read-more'), 102)).toMatchInlineSnapshot(`
		"<a class="wp-block-read-more" href="/banana/" target="_self">
		  Read more
		  <span class="screen-reader-text"> : Banana"
	`);
});

it("leads breadcrumbs through a post's terms", async () => {
	expect(await shown(block('breadcrumbs'), 102)).toMatchInlineSnapshot(`
		"<nav aria-label="Breadcrumbs" class="wp-block-breadcrumbs" style="--separator:"/"">
		  <ol>
		    <li> <a href="/"> Home
		    <li> <a href="/category/news/"> News
		    <li> <a href="/category/news/local/"> Local
		    <li> <span aria-current="page"> Banana"
	`);
});

it("leads breadcrumbs through a page's parents", async () => {
	expect(await shown(block('breadcrumbs', { showHomeItem: false }), 202)).toMatchInlineSnapshot(`
		"<nav aria-label="Breadcrumbs" class="wp-block-breadcrumbs" style="--separator:"/"">
		  <ol>
		    <li> <a href="/about/"> About
		    <li> <span aria-current="page"> Team"
	`);
});

it('takes no first image from a hidden block or from members-only text', async () => {
	const content =
		paragraph('<img src="/PRIVATE.png">', { metadata: { blockVisibility: false } }) +
		paragraph('[members]<img src="/PRIVATE.png">[/members]') +
		paragraph('<img src="/open.png">');
	const { render } = await siteWith({ entries: [{ id: 110, slug: 'fig', content }] });
	expect((await render(block('post-featured-image', { useFirstImageFromPost: true }), 110)).html).toContain(
		'/open.png',
	);
});

it("does not render an entry's content inside itself", async () => {
	const { renderEntry } = await siteWith({
		entries: [{ id: 110, slug: 'fig', content: paragraph('Once') + block('post-content') }],
	});
	expect((await renderEntry(110)).html.match(/Once/g)).toHaveLength(1);
});

it('refuses entries that all list each other in full', async () => {
	const content = loop({ perPage: 20 }, block('post-content'));
	const entries = Array.from({ length: 12 }, (_, index) => ({ id: 110 + index, slug: `fig-${index}`, content }));
	await expect((await siteWith({ entries })).renderEntry(110)).rejects.toThrow('more than 1,000 others');
});

it('keeps a value in an attribute from adding a declaration', async () => {
	const { html } = await site.render(block('post-featured-image', { height: '1px;position:fixed' }), 101);
	expect(html).toContain('<img');
	expect(html).not.toContain('fixed');
});

it('publishes the hash of an email address only when Gravatar is chosen', async () => {
	const markup = block('avatar') + block('post-author') + block('latest-comments');
	const local = await site.render(markup, 101);
	expect(JSON.stringify(local)).not.toMatch(/gravatar|hashann|hash1/);
	expect(local.assets).toContainEqual(expect.stringMatching(/^avatar\..*svg$/));
	const { html } = await (await siteWith({}, { avatars: 'gravatar' })).render(markup, 101);
	expect(html).toContain('https://secure.gravatar.com/avatar/hashann?s=96');
});
