import { describe, expect, it } from 'vitest';
import { block, paragraph, photo, renderPost, UPLOADS } from '../../support/content.ts';

describe('[caption]', () => {
	it('makes a figure of the image and the text after it, outside any paragraph', async () => {
		const { html } = await renderPost(
			'[caption id="a_1" align="alignleft" width="30"]<a href="#x"><img src="https://x.example/a.png" /></a> "Hi"[/caption]',
		);
		expect(html.trim()).toBe(
			'<figure id="a_1" aria-describedby="caption-a-1" style="width: 30px" class="wp-caption alignleft">' +
				'<a href="#x"><img src="https://x.example/a.png" decoding="async"></a>' +
				'<figcaption id="caption-a-1" class="wp-caption-text">“Hi”</figcaption></figure>',
		);
	});

	it('takes the text from the attribute that older versions wrote', async () => {
		const { html } = await renderPost('[wp_caption width="30" caption="Old"]<img src="a.png">[/wp_caption]');
		expect(html).toContain('<figcaption class="wp-caption-text">Old</figcaption>');
	});

	it('gives a second use of an id a number', async () => {
		const { all } = await renderPost('[caption id="a" width="3"]<img src="a.png"> A[/caption]\n\n'.repeat(2));
		expect(all('figure').map(({ id }) => id)).toEqual(['a', 'a-2']);
	});
});

describe('[gallery]', () => {
	const media = [
		photo(5, { title: 'b', menuOrder: 2, caption: 'Five' }),
		photo(6, { title: 'c', menuOrder: 1 }),
		photo(7, { title: 'a', parent: 2 }),
	];
	const entries = [{ id: 2, status: 'draft', content: '' }];

	it.each([
		['', [6, 5]],
		['ids="7,5,6"', [7, 5, 6]],
		['ids="5,6,7" orderby="title" order="DESC"', [6, 5, 7]],
		['exclude="6"', [5]],
		['id="2"', []],
	])('chooses and orders the images for %j', async (attributes, ids) => {
		const { all } = await renderPost(`[gallery ${attributes}]`, { media, entries });
		expect(all('img').map(({ src }) => src)).toEqual(ids.map((id) => `${UPLOADS}/${id}-150x150.jpg`));
	});

	it("has WordPress's classes, links and captions", async () => {
		const { all, html } = await renderPost('[gallery ids="5" columns="2" size="medium" link="file"]', { media });
		expect(all('.gallery')[0]?.class).toBe('gallery galleryid-1 gallery-columns-2 gallery-size-medium');
		expect(all('.gallery-icon')[0]?.class).toBe('gallery-icon landscape');
		expect(all('a')).toEqual([{ href: `${UPLOADS}/5.jpg` }]);
		expect(html).toContain('<figcaption class="wp-caption-text gallery-caption" id="gallery-1-5">Five</figcaption>');
	});

	it('reports an image that the source lacks, and shows the rest', async () => {
		const { all, reported } = await renderPost('[gallery ids="5,99"]', { media });
		expect(all('img')).toHaveLength(1);
		expect(reported).toContain('missing-media 99');
	});

	it('takes no tag name that could run code', async () => {
		const { all } = await renderPost('[gallery ids="5" itemtag="script"]', { media }, { sanitize: false });
		expect(all('script')).toEqual([]);
	});
});

describe('players', () => {
	it('offers each format of a video', async () => {
		const { all } = await renderPost('[video webm="https://x.example/a.webm" mp4="https://x.example/a.mp4" loop="on"]');
		expect(all('video')[0]).toMatchObject({ width: '640', height: '360', loop: '', preload: 'metadata', controls: '' });
		expect(all('source').map(({ type }) => type)).toEqual(['video/mp4', 'video/webm']);
	});

	it.each([
		'[audio src="https://x.example/a--b.mp3"]',
		'[audio https://x.example/a--b.mp3]',
		'[embed]https://x.example/a--b.mp3[/embed]',
		'Listen:\n\nhttps://x.example/a--b.mp3\n',
		paragraph('https://x.example/a--b.mp3'),
	])('plays the file of %j', async (content) => {
		expect((await renderPost(content)).all('source')).toEqual([
			{ type: 'audio/mpeg', src: 'https://x.example/a--b.mp3' },
		]);
	});

	it('links to a file that no browser plays', async () => {
		const { all } = await renderPost('[audio src="https://x.example/a.wma"]');
		expect(all('a')).toEqual([{ class: 'wp-embedded-audio', href: 'https://x.example/a.wma' }]);
	});

	it("lists a playlist's tracks as links beside one player", async () => {
		const media = [8, 9].map((id) => ({ id, url: `${UPLOADS}/${id}.mp3`, mimeType: 'audio/mpeg', title: `T${id}` }));
		const { all } = await renderPost(block('shortcode', {}, '[playlist ids="9,8"]'), { media });
		expect(all('audio').map(({ src }) => src)).toEqual([`${UPLOADS}/9.mp3`]);
		expect(all('a').map(({ href }) => href)).toEqual([`${UPLOADS}/9.mp3`, `${UPLOADS}/8.mp3`]);
	});
});

it('keeps typography out of the URL of an [embed]', async () => {
	const { all } = await renderPost('[embed]https://x.example/a--b?c=1&amp;d=2[/embed]');
	expect(all('a').map(({ href }) => href)).toEqual(['https://x.example/a--b?c=1&d=2']);
});

it('shows a shortcode in doubled brackets as text', async () => {
	expect((await renderPost('[[gallery ids="5"]]')).html).toBe('<p>[gallery ids="5"]</p>\n');
});
