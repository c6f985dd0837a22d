/** The export and the upload that the fixture site names. */
import sharp from 'sharp';
import { tabs } from '../core-blocks/content-blocks/interactive-markup.ts';
import { paragraph } from '../integration/sample-site.ts';
import { block } from '../integration/themed-site.ts';
import { xmlExport, xmlItem, xmlMeta } from '../support/export.ts';

const HOME = 'https://blog.example';
const VIDEO = 'https://www.youtube.com/watch?v=aqz-KE-bpKQ';

const VOYAGE = [
	block('heading', {}, '<h2 class="wp-block-heading">Setting out</h2>'),
	paragraph(`We sailed to Italy, after <a href="${HOME}/refit/">the refit</a>.`),
	block(
		'paragraph',
		{ style: { color: { text: '#aa0000' } } },
		'<p class="has-text-color" style="color:#aa0000">A red sky.</p>',
	),
	block('list', {}, `<ul class="wp-block-list">${block('list-item', {}, '<li>Biscuit</li>')}</ul>`),
	block(
		'image',
		{ lightbox: { enabled: true } },
		`<figure class="wp-block-image"><img src="${HOME}/wp-content/uploads/sail.png" alt="A sail"/></figure>`,
	),
	block(
		'embed',
		{ url: VIDEO },
		`<figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\n${VIDEO}\n</div></figure>`,
	),
	tabs(),
	block('categories', { displayAsDropdown: true }),
].join('\n');

const post = (id: number, slug: string, title: string, content: string, ...more: string[]) =>
	xmlItem(
		{ post_id: id, post_name: slug, title, link: `${HOME}/${slug}/`, post_date: `2024-03-0${id} 10:00:00`, content },
		'<category domain="category" nicename="news">News</category>',
		...more,
	);

export const CONTENT = {
	'export.xml': xmlExport(
		post(1, 'refit', 'The refit', paragraph('It is what it is.'), xmlMeta('_wp_old_slug', 'repairs')),
		post(2, 'voyage', 'The voyage', VOYAGE),
	),
	'uploads/sail.png': await sharp({ create: { width: 1200, height: 800, channels: 3, background: 'teal' } })
		.png()
		.toBuffer(),
};
