import { describe, expect, test } from 'vitest';
import { segmentsToHtml } from '../support/engine.ts';
import { paragraph } from './sample-site.ts';
import { block, FOOTER, framed, HEADER, harbourSite, loop, themedProject } from './themed-site.ts';

const plain = await themedProject().publish();
const named = (...slugs: string[]) =>
	Object.fromEntries(slugs.map((slug) => [`templates/${slug}.html`, paragraph(slug)]));
const TITLE = block('post-title');

describe('the template hierarchy', () => {
	test.each([
		['', ['front-page', 'home', 'index']],
		['page/2', ['front-page', 'home', 'index']],
		['ebb', ['single-post-ebb', 'single-post', 'single']],
		['about', ['page-about', 'page-10', 'page']],
		['about/crew', ['bare']],
		['category/news', ['category-news', 'category-1', 'category', 'archive', 'index']],
		['tag/gulls', ['tag-gulls', 'tag-2', 'tag', 'archive']],
		['author/desk', ['author-desk', 'author-1', 'author', 'archive']],
		['2024/03', ['date', 'archive']],
		[null, ['404']],
	])('takes the most specific template for /%s', async (route, slugs) => {
		for (const [index, slug] of slugs.entries()) {
			const { page } = await themedProject(named(...slugs.slice(index))).publish();
			expect((await page(route)).texts('p')).toEqual([slug]);
		}
	});

	test('gives a static front page and the posts page their own templates', async () => {
		const settings = { frontPage: 10, postsPage: 12 };
		const { page } = await themedProject(named('home')).publish(harbourSite(), { settings });
		expect((await page('')).texts('h1')).toEqual(['about']);
		expect((await page('empty')).texts('p')).toEqual(['home']);
		expect((await page('empty')).title).toBe('empty – Tide & Time');
	});

	test('takes a page at /blog/ for the posts page only if no content is lost by that', async () => {
		const withBlog = (content: string) => {
			const site = harbourSite();
			site.entries.push({ id: 40, type: 'page', slug: 'blog', link: '/blog/', content });
			return themedProject().publish(site, { settings: { frontPage: 10 } });
		};
		expect((await (await withBlog('')).page('blog')).texts('h2')).toContain('neap');
		const { page, findings } = await withBlog(paragraph('My own words.'));
		expect((await page('blog')).texts('.entry-content')).toEqual(['My own words.']);
		expect(findings().map(({ code }) => code)).toContain('no-posts-page');
	});

	test("prefers the site editor's templates and parts of this theme to its files", async () => {
		const site = harbourSite();
		const theme = (id: number, slug: string) => ({ id, taxonomy: 'wp_theme', slug, name: slug });
		site.terms!.push(theme(8, 'lighthouse'), theme(9, 'former'));
		site.entries.push(
			{ id: 30, type: 'wp_template', slug: 'page', terms: [8], content: paragraph('Edited page') + FOOTER },
			{ id: 31, type: 'wp_template', slug: 'single', terms: [9], content: paragraph('Of another theme') },
			{ id: 32, type: 'wp_template_part', slug: 'footer', terms: [8], content: paragraph('Edited footer') },
			{ id: 33, type: 'wp_template', slug: '404', status: 'draft', terms: [8], content: paragraph('UNPUBLISHED') },
		);
		const { page } = await themedProject().publish(site);
		expect((await page('about')).texts('p')).toEqual(['Edited page', 'Edited footer']);
		expect((await page('ebb')).texts('h1')).toEqual(['ebb']);
		expect((await page(null)).texts('h1')).toEqual(['Off the chart']);
	});

	test('says what to give where an export has no block theme', async () => {
		await expect(themedProject().publish(harbourSite(), { theme: undefined })).rejects.toMatchObject({
			hint: expect.stringContaining('option `theme`'),
		});
	});
});

describe('the document', () => {
	const END = 'wp-embed-responsive wp-theme-lighthouse';
	test.each([
		['', 'Tide & Time – Notes from the shore', 'home blog'],
		['page/2', 'Tide & Time – Page 2 – Notes from the shore', 'home blog paged paged-2'],
		[
			'flood',
			'Flood [gallery] <b> — “high” – Tide & Time',
			'wp-singular post-template-default single single-post postid-2 single-format-standard',
		],
		[
			'parts/2',
			'parts – Page 2 – Tide & Time',
			'wp-singular post-template-default single single-post postid-3 single-format-standard paged-2 single-paged-2',
		],
		['about', 'about – Tide & Time', 'wp-singular page-template-default page page-id-10 page-parent'],
		[
			'about/crew',
			'crew – Tide & Time',
			'wp-singular page-template page-template-bare page page-id-11 page-child parent-pageid-10',
		],
		[
			'category/news/page/2',
			'News – Page 2 – Tide & Time',
			'archive paged category category-news category-1 paged-2 category-paged-2',
		],
		['author/desk', 'The Desk – Tide & Time', 'archive author author-desk author-1'],
		['2024/03', 'March 2024 – Tide & Time', 'archive date'],
		[null, 'Page not found – Tide & Time', 'error404'],
	])("has WordPress's title and body classes at /%s", async (route, title, classes) => {
		expect(await plain.page(route)).toMatchObject({ title, classes: `${classes} ${END}` });
	});

	test('starts with a skip link to its main element, if it has one', async () => {
		const { html, body } = await plain.page('about');
		expect(html).toMatch(/^<a class="skip-link screen-reader-text" id="wp-skip-link" href="#wp--skip-link--target">/);
		expect(body.selectAll('main#wp--skip-link--target')).toHaveLength(1);
		const { page } = await themedProject({
			'templates/page.html': block('group', { tagName: 'main' }, '<main id="start"></main>'),
			...named('404'),
		}).publish();
		expect((await page('about')).html).toContain('href="#start"');
		expect((await page(null)).html).not.toContain('skip-link');
	});

	test("has each stylesheet once, core's before the theme's, and only those of its blocks", async () => {
		const site = harbourSite();
		site.entries[0]!.content = block('quote', {}, '<blockquote class="wp-block-quote"><p>Said.</p></blockquote>');
		const { page } = await themedProject().publish(site);
		const head = (await page('ebb')).sheets;
		const places = [
			'.wp-block-quote{',
			'/global.',
			':where(.wp-block-site-title)',
			':where(.wp-block-quote)',
			'is-style-night',
			'text-underline-offset',
		].map((text) => head.indexOf(text));
		expect(places).not.toContain(-1);
		expect(places).toEqual(places.toSorted((a, b) => a - b));
		expect(head.match(/\/global\./g)).toHaveLength(1);
		expect((await page('about')).sheets).not.toMatch(/wp-block-quote|post-template/);
	});

	test('has no script where no block needs one', async () => {
		const { page } = await themedProject({
			'parts/header.html': block('navigation', { overlayMenu: 'never' }),
		}).publish();
		expect((await page('about')).head).not.toContain('<script');
	});

	test('runs shortcodes that the theme wrote, and none in a title or a comment', async () => {
		const { page } = await themedProject({ 'parts/footer.html': paragraph('Since [year]') }).publish(harbourSite(), {
			shortcodes: { year: () => '1874' },
		});
		expect((await page('flood')).texts('h1, footer p')).toEqual(['Flood [gallery] &lt;b&gt; — “high”', 'Since 1874']);
		expect((await page('neap')).texts('.wp-block-comment-content')).toEqual(['Calm [gallery]']);
	});

	test('keeps the frame under a list of the blocks that content may have', async () => {
		const { page } = await themedProject().publish(harbourSite(), {
			include: ['core/heading'],
			exclude: ['core/site-tagline'],
		});
		const { texts } = await page('about');
		expect(texts('h1, p')).toEqual(['Tide &amp; Time', 'about', 'Kept alight since 1874.']);
	});
});

describe('a loop that inherits the request', () => {
	test('puts sticky posts above the first page of the blog only, and keeps them in their place too', async () => {
		const titles = async (route: string) => (await plain.page(route)).texts('h2');
		expect(await titles('')).toEqual(['ebb', 'neap', 'teaser']);
		expect(await titles('page/3')).toEqual(['ebb']);
		expect(await titles('category/news')).toEqual(['neap', 'teaser']);
		expect((await plain.page('')).texts('li.sticky h2')).toEqual(['ebb']);
		expect((await plain.page('page/3')).html).not.toContain('sticky');
	});

	test("links to the archive's pages, and names it", async () => {
		const { body, html } = await plain.page('category/news/page/2');
		const links = body.selectAll('.wp-block-query-pagination a').map((it) => /href="([^"]*)"/.exec(it.outerHtml)![1]);
		expect(links).toEqual(['', '', 'page/3/', 'page/3/'].map((end) => `/category/news/${end}`));
		expect(html).toContain('<h1 class="wp-block-query-title">Category: <span>News</span></h1>');
		expect(html).toContain('<div class="wp-block-term-description"><p>What is new.</p>');
		expect((await plain.page('2024/03/05')).texts('h1')).toEqual(['Day: March 5, 2024']);
		expect((await plain.page('')).texts('h1')).toEqual([]);
	});

	test('shows teasers and first parts, with ids and classes that do not clash', async () => {
		const site = harbourSite();
		const search = block('categories', { displayAsDropdown: true });
		for (const id of [0, 4]) site.entries[id]!.content = search;
		const { page } = await themedProject({
			'templates/index.html': framed(loop({ inherit: true }, block('post-content')) + search),
		}).publish(site);
		const { html, texts } = await page('');
		expect(html).toContain('href="/teaser/#more-4"');
		expect(html).not.toContain('The rest.');
		expect(new Set(html.match(/<select id="[^"]*"/g)).size).toBe(3);
		expect(texts('select')).toHaveLength(3);
		expect((await page('page/2')).texts('.entry-content p')).toEqual(['Part one.', 'Pages: 1 2', 'Text of flood.']);
	});

	test('lists nothing that is not public', async () => {
		for (const route of plain.routes) expect((await plain.page(route)).html).not.toContain('UNPUBLISHED');
	});
});

describe("an entry's page", () => {
	test('has its part of the content, with links to the others', async () => {
		const { texts, html } = await plain.page('parts/2');
		expect(texts('.entry-content p')).toEqual(['Part two.', 'Pages: 1 2']);
		expect(html).toContain(
			'<a href="/parts/" class="post-page-numbers">1</a> <span class="post-page-numbers current" aria-current="page">2</span>',
		);
	});

	test('has no element for empty content', async () => {
		expect((await plain.page('empty')).html).not.toContain('entry-content');
	});

	test('links to the previous and the next post', async () => {
		expect((await plain.page('teaser')).texts('a[rel=prev], a[rel=next]')).toEqual(['parts', 'neap']);
	});

	test("gets the later pages of its template's own loop", async () => {
		const pager = block('query-pagination', {}, block('query-pagination-next'));
		const template = framed(loop({ perPage: 3, postType: 'post', sticky: 'ignore' }, TITLE, pager));
		const { page, routes } = await themedProject({ 'templates/page-about.html': template }).publish();
		expect(routes.filter((route) => route.includes('query'))).toEqual(['about/query-4/2']);
		expect((await page('about')).html).toMatch(/ id="query-4".*href="\/about\/query-4\/2\/#query-4"/s);
		expect((await page('about/query-4/2')).texts('h2').at(-1)).toBe('ebb');
	});

	test('leaves the current post out of a loop that asks for that', async () => {
		const template = framed(loop({ perPage: 1, postType: 'post', sticky: 'ignore', excludeCurrent: true }, TITLE));
		const { page } = await themedProject({ 'templates/single.html': template }).publish();
		expect([(await page('neap')).texts('h2'), (await page('ebb')).texts('h2')]).toEqual([['teaser'], ['neap']]);
	});
});

describe('blocks that know the request', () => {
	test.each([
		['', ['Tide &amp; Time']],
		['page/2', []],
		['about', ['About']],
		['category/news/page/2', ['News']],
		// The category has this post's id.
		['ebb', []],
	])('mark the current link at /%s', async (route, current) => {
		expect((await plain.page(route)).texts('header [aria-current=page]')).toEqual(current);
	});

	test('give an archive its breadcrumbs, its category and its month', async () => {
		const template = block('breadcrumbs') + block('categories') + block('archives');
		const { page } = await themedProject({ 'templates/archive.html': template }).publish();
		const [term, day] = [await page('category/news/page/2'), await page('2024/03/05')];
		expect(term.texts('nav li')).toEqual(['Home', 'News', 'Page 2']);
		expect(term.texts('.current-cat')).toEqual(['News']);
		expect(day.texts('nav a, nav span')).toEqual(['Home', '2024', 'March', '5']);
		expect((await page('2024/03')).texts('ul [aria-current]')).toEqual(['March 2024']);
	});

	test('end a part that holds itself', async () => {
		const part = paragraph('Once') + loop({ perPage: 1, postType: 'page' }, FOOTER) + FOOTER;
		const { page } = await themedProject({ 'parts/footer.html': part }).publish();
		expect((await page('about')).texts('footer p').length).toBeLessThanOrEqual(2);
	});
});

describe('the frame of pages of your own', () => {
	const halves = async (template: string) => {
		const files = {
			'templates/page.html': template,
			'parts/header.html': paragraph('H'),
			'parts/footer.html': paragraph('F'),
		};
		const { header, footer } = await (await themedProject(files).publish()).publication.around('/shop/', 'Shop');
		return [header, footer].map((half) => segmentsToHtml(half).replace(/<a .*?<\/a>|<[^>]*>|\s/g, ''));
	};
	const group = (inner: string) => block('group', {}, `<div class="wp-block-group">${inner}</div>`);
	const content = block('post-content');

	test.each([
		['parts around main', framed(TITLE + paragraph('x')), 'H', 'F'],
		[
			'blocks between them',
			`${paragraph('A')}${HEADER}${paragraph('x')}${content}${paragraph('x')}${FOOTER}${paragraph('Z')}`,
			'AH',
			'FZ',
		],
		['a group around all', group(HEADER + TITLE + content + FOOTER), 'H', 'F'],
		['a header beside the content', group(group(HEADER) + group(content)) + FOOTER, 'H', 'F'],
		['no parts', paragraph('A') + content + paragraph('Z'), 'A', 'Z'],
		['no content', HEADER + paragraph('x') + FOOTER, 'H', 'F'],
	])('is cut from a template with %s', async (_, template, header, footer) => {
		expect(await halves(template)).toEqual([header, footer]);
	});

	test('has the title, and marks a link to that page', async () => {
		const { title, header, main } = await plain.publication.around('/shop/', 'Shop & more');
		expect([title, main]).toEqual(['Shop & more – Tide & Time', undefined]);
		expect(segmentsToHtml(header)).toMatch(/href="\/shop\/" aria-current="page"/);
	});

	test('gives one part under any layout, and names one that the theme lacks', async () => {
		const { publication } = await themedProject().publish(harbourSite(), { layout: undefined });
		expect(segmentsToHtml((await publication.part('header', '/about/')).segments)).toMatch(
			/^<header .*"\/about\/" aria-current="page"/s,
		);
		await expect(publication.part('heder', '/')).rejects.toThrow('"heder"');
	});
});

test('orders comments by their time in UTC, as WordPress does', async () => {
	const site = harbourSite();
	const comment = (id: number, content: string, hour: number, utcHour: number) => ({
		id,
		entry: 1,
		authorName: 'A',
		content,
		date: `2024-03-06T${hour}:00:00`,
		dateGmt: `2024-03-06T${utcHour}:00:00`,
	});
	site.comments = [comment(1, 'Later', 10, 17), comment(2, 'Sooner', 11, 11)];
	expect((await (await themedProject().publish(site)).page('ebb')).texts('.wp-block-comment-content')).toEqual([
		'Sooner',
		'Later',
	]);
});

test('keeps the oldest among equally used terms of a cloud', async () => {
	const site = harbourSite();
	site.terms!.push({ id: 3, taxonomy: 'post_tag', slug: 'auks', name: 'Auks' });
	site.entries[1]!.terms = [3];
	const { page } = await themedProject({ 'templates/404.html': block('tag-cloud', { numberOfTags: 1 }) }).publish(site);
	expect((await page(null)).texts('a')).toEqual(['Gulls']);
});
