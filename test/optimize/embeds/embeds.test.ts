import { createHash } from 'node:crypto';
import { select, selectAll } from 'hast-util-select';
import { describe, expect, it } from 'vitest';
import { engineOptions } from '../../../src/engine/options.ts';
import { lineOf } from '../../../src/html/nodes.ts';
import { parseHtml } from '../../../src/html/parse.ts';
import { embedComponents } from '../../../src/optimize/options.ts';
import { testEngine } from '../../support/engine.ts';
import { embedBlock, TWEET, VIDEO } from './support.ts';

const watch = `https://www.youtube.com/watch?v=${VIDEO}`;
const html = (markup: string) => `<!-- wp:html -->${markup}<!-- /wp:html -->`;

/** The key of WP_Embed::shortcode(). */
const metaKey = (url: string, width = 500, height = 750) =>
	`_oembed_${createHash('md5').update(`${url}a:2:{s:5:"width";i:${width};s:6:"height";i:${height};}`).digest('hex')}`;

async function show(content: string, { meta = {}, options = {}, isRendered = false } = {}) {
	const entries = [
		{ id: 1, slug: 'page', content, meta, isRendered },
		{ id: 2, slug: 'moon', title: 'The <em>moon</em> &amp; more', content: '<p>It rises late.</p>' },
		{ id: 3, slug: 'plans', title: 'Secret plans', status: 'private', content: '' },
	];
	const { renderEntry, readAsset } = await testEngine({ entries }, { images: false, ...options });
	const page = await renderEntry(1);
	const tree = parseHtml(page.html);
	const one = (selector: string) => select(selector, tree)!;
	return { ...page, readAsset, one, all: (selector: string) => selectAll(selector, tree), text: lineOf(tree) };
}

describe('a video', () => {
	it.each([
		['an embed block', embedBlock(watch)],
		[
			'an old embed block',
			`<!-- wp:core-embed/youtube {"url":"x"} --><figure class="wp-block-embed-youtube">\n${watch}\n</figure><!-- /wp:core-embed/youtube -->`,
		],
		['a line of classic content', `Before\r\n\r\n${watch}\r\n\r\nAfter`],
		['a paragraph block', `<!-- wp:paragraph --><p>${watch}</p><!-- /wp:paragraph -->`],
		['the embed shortcode', `[embed]${watch}[/embed]`],
		['a pasted frame', html(`<iframe src="//www.youtube.com/embed/${VIDEO}"></iframe>`)],
		['a lazy frame', html(`<iframe src="about:blank" data-lazy-src="//www.youtube.com/embed/${VIDEO}"></iframe>`)],
		[
			'a Flash player',
			`<object width="425" height="344"><param name="movie" value="http://www.youtube.com/v/${VIDEO}&hl=en"><embed src="http://www.youtube.com/v/${VIDEO}&hl=en"></object>`,
		],
		['an old pasted frame', `<iframe src="http://www.youtube.com/embed/${VIDEO}"></iframe>`],
	])('in %s is a link that loads its player', async (_, content) => {
		const page = await show(content);
		expect(page.all('a').map(({ properties }) => properties)).toMatchObject([
			{ href: watch, dataGutenbergFrame: expect.stringContaining(`youtube-nocookie.com/embed/${VIDEO}`) },
		]);
		expect(page.text).toContain('Play video from YouTube');
		expect(page.all('iframe, p:empty')).toEqual([]);
		expect(page.diagnostics.filter(({ level }) => level !== 'note')).toEqual([]);
	});

	it('keeps its caption, alignment and aspect ratio', async () => {
		const page = await show(embedBlock(watch, 'alignwide wp-embed-aspect-4-3 wp-has-aspect-ratio', 'A <em>film</em>'));
		expect(page.one('figure.alignwide a').properties.style).toBe('aspect-ratio:1.3333');
		expect(page.one('figure.alignwide > figcaption > em')).toBeDefined();
	});

	it('keeps the size and title of a pasted frame', async () => {
		const frame = `<iframe width="400" height="200" title="Dawn" src="https://player.vimeo.com/video/1"></iframe>`;
		const page = await show(html(frame));
		expect(page.one('a').properties.style).toBe('aspect-ratio:2;width:min(100%,400px)');
		expect(page.text).toBe('Dawn Play video from Vimeo');
	});

	it('on a line within a paragraph comes between its two parts', async () => {
		expect((await show(`Before\n${watch}\nAfter`)).html).toMatch(/^<p>Before<\/p><a .*<\/a><p>\s*After<\/p>/s);
	});

	it('brings one script of under 2 kB, and a card brings none', async () => {
		const page = await show(embedBlock(watch) + embedBlock('https://vimeo.com/1'));
		const scripts = page.assets.filter((name) => name.endsWith('.js'));
		expect(scripts).toHaveLength(1);
		expect((await page.readAsset(scripts[0]!)).length).toBeLessThan(1500);
		expect((await show(html(TWEET) + embedBlock('https://other.example/'))).head).not.toContain('<script');
	});
});

describe('a URL', () => {
	it.each([
		['in a sentence', `See ${watch} now`],
		['that is a link', `<a href="${watch}">\n${watch}\n</a>`],
		['in code', `<!-- wp:code --><pre class="wp-block-code"><code>a\n${watch}\nb</code></pre><!-- /wp:code -->`],
		['in a comment', html(`<!--\n${watch}\n-->`)],
		['in an attribute', html(`<b title="a\n${watch}\nb">a</b>`)],
	])('%s is no embed', async (_, content) => expect((await show(content)).html).not.toContain('gutenberg-embed'));

	it('of no provider is a link card', async () => {
		const page = await show(embedBlock('https://www.other.example/caf%C3%A9/?a=1&b=2'));
		expect(page.one('a.gutenberg-embed--card').properties.href).toBe('https://www.other.example/caf%C3%A9/?a=1&b=2');
		expect(page.text).toBe('other.example other.example/café?a=1&b=2');
	});

	it("of the site's own post is a card with its title and excerpt", async () => {
		const page = await show(embedBlock('https://blog.example/?p=2'));
		expect(page.one('a').properties.href).toBe('/moon/');
		expect(page.text).toBe('The moon & more It rises late.');
	});

	it('of a private post shows nothing of it, though WordPress once cached its title', async () => {
		const url = 'https://blog.example/?p=3';
		const cached = `<blockquote class="wp-embedded-content"><a href="${url}">Secret plans</a></blockquote>`;
		for (const embeds of [true, false]) {
			const page = await show(embedBlock(url), { meta: { [metaKey(url)]: cached }, options: { embeds } });
			expect(page.html).not.toContain('Secret');
		}
	});
});

describe('a post on a social network', () => {
	const url = 'https://twitter.com/desk/status/20';
	const quoted = 'Clear skies t.co/aNight Desk (@desk) · May 1, 2024 · View on X';

	it("is quoted from WordPress's cache, whatever width that was saved for", async () => {
		const page = await show(embedBlock(url), { meta: { [metaKey(url, 611, 917)]: TWEET } });
		expect(page.text).toBe(quoted);
		expect(page.diagnostics).toEqual([]);
	});

	it('is not quoted from another post that links to it', async () => {
		const other = TWEET.replace('status/20', 'status/21').replace('https://t.co/a', url);
		expect((await show(embedBlock(url), { meta: { [metaKey('other')]: other } })).text).not.toContain('Clear');
	});

	it("is quoted from finished HTML, without the provider's script", async () => {
		const page = await show(TWEET, { isRendered: true, options: { sanitize: false } });
		expect(page.text).toBe(quoted);
		expect(page.html).not.toContain('<script');
	});

	it('is a named link when nothing is known of it', async () => {
		expect((await show(embedBlock(url))).text).toBe('@desk View on X');
	});
});

describe('pasted embed code', () => {
	it('keeps the caption that it holds', async () => {
		const code =
			'<blockquote class="instagram-media"><p><a href="https://www.instagram.com/p/Ab/">Fog at dawn</a></p></blockquote><script src="//www.instagram.com/embed.js"></script>';
		const page = await show(html(code));
		expect([page.text, page.diagnostics]).toEqual(['Fog at dawn Load content from Instagram', []]);
	});

	it("of another WordPress site is a card, and other frames of WordPress's making stay", async () => {
		const frame = (src: string) => `<iframe class="wp-embedded-content" src="${src}#?secret=a"></iframe>`;
		const quote = '<blockquote class="wp-embedded-content"><a href="https://other.example/a/">Fog</a></blockquote>';
		const page = await show(html(quote + frame('https://other.example/a/embed/') + frame('https://tube.example/1')));
		expect(page.text).toBe('Fog other.example');
		expect(page.all('iframe')).toMatchObject([{ properties: { src: 'https://tube.example/1#?secret=a' } }]);
	});
});

it("a URL in a reader's comment is no embed", async () => {
	const content =
		'<!-- wp:comments --><div><!-- wp:comment-template --><!-- wp:comment-content /--><!-- /wp:comment-template --></div><!-- /wp:comments -->';
	const comments = [{ id: 1, entry: 1, authorName: 'A', content: `${watch}\n\n<iframe src="${watch}"></iframe>` }];
	const { renderEntry } = await testEngine({ entries: [{ id: 1, content }], comments }, { sanitize: false });
	const page = await renderEntry(1);
	expect(page.html).toContain('youtube.com');
	expect(page.html).not.toMatch(/gutenberg-embed|<iframe/);
});

describe('a pasted frame', () => {
	it('of no provider stays, and is noted', async () => {
		const page = await show(html('<iframe src="https://forms.example/1"></iframe>'));
		expect(page.one('iframe').properties.src).toBe('https://forms.example/1');
		expect(page.diagnostics).toMatchObject([{ code: 'third-party-frame', subject: 'forms.example' }]);
	});

	it.each([
		'src="about:blank" data-src',
		'data-lazy-src',
		'src="data:image/gif;base64,R0lGODlh" data-src',
		'src="/wp-content/plugins/lazy/blank.gif" data-src',
	])('with %s gets its address, and is noted', async (attributes) => {
		const page = await show(html(`<iframe ${attributes}="https://forms.example/1"></iframe>`));
		expect(page.one('iframe').properties).toEqual({ src: 'https://forms.example/1', loading: 'lazy' });
		expect(page.diagnostics).toMatchObject([{ code: 'third-party-frame', subject: 'forms.example' }]);
	});

	it.each([
		['data-src="/?p=2"', '/moon/'],
		['src="about:blank" data-src="javascript:run()"', 'about:blank'],
		['src="https://forms.example/1" data-src="https://forms.example/2"', 'https://forms.example/1'],
	])('with %s loads %s', async (attributes, src) => {
		expect((await show(html(`<iframe ${attributes}></iframe>`))).one('iframe').properties.src).toBe(src);
	});

	it.each(['data-cookieconsent="marketing" data-src', 'src="about:blank" data-suppressedsrc'])(
		"with %s waits for the reader's consent, and becomes a link",
		async (attributes) => {
			const page = await show(html(`<iframe ${attributes}="https://forms.example/1"></iframe>`));
			expect(page.all('a, iframe')).toMatchObject([{ tagName: 'a', properties: { href: 'https://forms.example/1' } }]);
		},
	);

	describe("of WordPress's making", () => {
		const frame = (src: string, more = '') => `<iframe class="wp-embedded-content" src="${src}" ${more}></iframe>`;
		const quote =
			'<blockquote class="wp-embedded-content" data-secret="a"><a href="https://other.example/a/">Fog</a></blockquote>';

		it.each(['', embedBlock(watch), html(quote)])('with no quotation stays, shows and is noted (%#)', async (other) => {
			const hidden = 'style="position: absolute; visibility: hidden;"';
			const page = await show(other + html(frame('https://tube.example/1/embed/', hidden)));
			expect(page.one('iframe').properties).toEqual({
				className: ['wp-embedded-content'],
				src: 'https://tube.example/1/embed/',
			});
			expect(page.diagnostics).toContainEqual(
				expect.objectContaining({ code: 'third-party-frame', subject: 'tube.example' }),
			);
		});

		it('goes with the quotation that has its secret', async () => {
			const page = await show(html(`${quote}<p>${frame('https://cdn.example/a', 'data-secret="a"')}</p>`));
			expect([page.all('iframe, p'), page.diagnostics]).toEqual([[], []]);
		});

		it("is a card if it shows one of the site's own entries", async () => {
			const page = await show(html(frame('https://blog.example/moon/embed/#?secret=a')));
			expect([page.one('a').properties.href, page.text]).toEqual(['/moon/', 'The moon & more It rises late.']);
		});
	});

	it('in a trusted block stays', async () => {
		const options = { sanitize: { trustedBlocks: ['core/html'] } };
		const page = await show(html('<iframe src="https://player.vimeo.com/video/1"></iframe>'), { options });
		expect(page.all('iframe')).toHaveLength(1);
	});
});

describe('embeds: false', () => {
	const options = { embeds: false };

	it("shows the code in WordPress's cache", async () => {
		const meta = { [metaKey(watch)]: `<iframe src="https://www.youtube.com/embed/${VIDEO}"></iframe>` };
		const page = await show(embedBlock(watch), { meta, options });
		expect(page.one('.wp-block-embed__wrapper > iframe').properties.src).toContain('www.youtube.com/embed');
	});

	it('leaves a URL that WordPress could not embed as text, and links that of a shortcode', async () => {
		const url = 'https://other.example/a';
		const page = await show(`${url}\n\n[embed]${url}[/embed]`, { meta: { [metaKey(url)]: '{{unknown}}' }, options });
		expect(page.html.trim()).toBe(`<p>${url}</p>\n<p><a href="${url}">${url}</a></p>`);
	});
});

describe("a user's provider", () => {
	const tube = { name: 'tube', match: /^https:\/\/tube\.example\/w\/(?<id>\w+)/g, component: './Tube.astro' };
	const componentsIn = async (content: string, provider: object) =>
		(await show(content, { options: { embeds: { providers: [provider] } } })).segments.filter(
			(it) => typeof it !== 'string',
		);

	it('gets each URL and frame that it matches', async () => {
		const content = embedBlock('https://tube.example/w/a1') + html('<iframe src="https://tube.example/w/b2"></iframe>');
		expect(await componentsIn(content, tube)).toMatchObject([
			{ component: 'embed:tube', props: { url: 'https://tube.example/w/a1', params: { id: 'a1' } } },
			{ component: 'embed:tube', props: { params: { id: 'b2' } } },
		]);
	});

	it('replaces the built-in one of its name', async () => {
		expect(await componentsIn(`https://youtu.be/${VIDEO}`, { name: 'youtube', component: './Y.astro' })).toMatchObject([
			{ component: 'embed:youtube', props: { params: { id: VIDEO } } },
		]);
	});

	it('is listed among the components', () => {
		const options = engineOptions.parse({ embeds: { providers: [{ ...tube, client: 'visible' }] } });
		expect(embedComponents(options)).toEqual([{ key: 'embed:tube', component: './Tube.astro', client: 'visible' }]);
	});

	it('needs a match unless it replaces one', () => {
		const embeds = { providers: [{ name: 'tube', component: './Tube.astro' }] };
		expect(() => engineOptions.parse({ embeds })).toThrow('A new provider needs a match');
	});
});

it("leaves a lone URL that nothing is known of a URL, in a live site's theme", async () => {
	const url = 'https://twitter.com/ann/status/20';
	const live = { sourceUrl: 'https://blog.example' };
	const shown = async (environment: object) => (await (await testEngine({}, {}, environment)).render(url)).html;
	expect((await shown({ ...live, isThemed: true })).trim()).toBe(`<p><a href="${url}">${url}</a></p>`);
	expect(await shown(live)).toContain('gutenberg-embed--card');
	expect(await shown({ isThemed: true })).toContain('gutenberg-embed--card');
});
