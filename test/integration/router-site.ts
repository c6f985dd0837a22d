/** A site with every block that has a script, in a layout with Astro's router. */
import type { SourceSite } from '../../src/site/source.ts';
import { accordion, menu, playlist, search, tabs } from '../core-blocks/content-blocks/interactive-markup.ts';
import { COMMENT_BLOCKS, savedForm } from '../forms/support.ts';
import { paragraph } from './sample-site.ts';
import { block, loop } from './themed-site.ts';

const picture = (name: string) =>
	block(
		'image',
		{ lightbox: { enabled: true } },
		`<figure class="wp-block-image"><img src="/${name}.png" alt="${name}"/><figcaption>Caption ${name} <a href="#top">credit</a></figcaption></figure>`,
	);
export const TALL = block('spacer', {}, '<div style="height:3000px" class="wp-block-spacer"></div>');
export const pagedLoop = loop(
	{ perPage: 2, postType: 'post', inherit: false },
	block('post-title'),
	block('query-pagination', {}, block('query-pagination-previous') + block('query-pagination-next')),
);
const VIDEO = 'https://www.youtube.com/watch?v=aqz-KE-bpKQ';

/** By the slug of its page. */
const PAGES = {
	plain: paragraph('It is as it was, with no script.'),
	gallery: block(
		'gallery',
		{},
		`<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${picture('red')}${picture('blue')}</figure>`,
	),
	accordion: accordion(),
	tabs: paragraph('<a href="#in-C">To C</a>') + tabs(),
	overlay: menu({ overlayMenu: 'always' }),
	submenu: menu({ overlayMenu: 'never', openSubmenusOnClick: true }),
	dropdown: block('categories', { displayAsDropdown: true }),
	date: block('post-date', { format: 'human-diff' }),
	fit: block('paragraph', { fitText: true }, '<p class="has-fit-text">Big</p>'),
	playlist,
	field: search,
	embed: block(
		'embed',
		{ url: VIDEO },
		`<figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\n${VIDEO}\n</div></figure>`,
	),
	comments: COMMENT_BLOCKS,
	contact: block('shortcode', {}, '[contact-form-7 id="7"]'),
	island: block('acme/counter', { start: 3 }),
	loop: TALL + pagedLoop + TALL,
	pasted: block('html', {}, '<p id="widget"></p><script>widget.textContent = "Drawn";</script>'),
};
export const SLUGS = Object.keys(PAGES);

export const routerSite = (home: string): SourceSite => ({
	settings: { title: 'Harbour', home, language: 'en-GB' },
	terms: [{ id: 1, taxonomy: 'category', slug: 'news', name: 'News' }],
	entries: [
		...Object.entries(PAGES).map(([slug, content], index) => ({
			id: slug === 'comments' ? 50 : 100 + index,
			type: 'page',
			slug,
			title: slug,
			date: '2020-01-01T10:00:00',
			commentsOpen: slug === 'comments',
			content,
		})),
		...Array.from({ length: 12 }, (_, index) => ({
			id: 200 + index,
			slug: `log-${index}`,
			title: `Log ${index}`,
			date: `2021-01-${10 + index}T10:00:00`,
			terms: [1],
			content: paragraph(`It is as herring do.${index === 0 ? ' A ketch.' : ''}`),
		})),
		savedForm('[text your-name] [submit]'),
	],
	comments: [{ id: 5, entry: 50, authorName: 'Ann', content: 'Ahoy' }],
});

const LINKS = [...SLUGS.map((slug) => [slug, `/blog/${slug}/`]), ['search', '/blog/search/'], ['own', '/about/']];

export const ROUTER_LAYOUT = `---
import { ClientRouter } from 'astro:transitions';
const { title, language = 'en' } = Astro.props;
---
<html lang={language}>
	<head><meta charset="utf-8" /><meta name="viewport" content="width=device-width" /><title>{title}</title><slot name="head" /><ClientRouter /></head>
	<body>
		<header><h1>Chandlery</h1>${LINKS.map(([name, href]) => `<a id="to-${name}" href="${href}">→</a>`).join(' ')}</header>
		<div>Free moorings all year</div>
		<main><slot /></main>
		<footer>Harbourmaster</footer>
	</body>
</html>`;

export const ownPage = (title: string, body: string, head = '') => `---
import Layout from '../Layout.astro';
---
<Layout title="${title}" language="en-US">${head}${body}</Layout>`;
