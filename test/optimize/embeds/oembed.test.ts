import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Environment } from '../../../src/site/environment.ts';
import { attributesOf, block } from '../../support/content.ts';
import { temporaryFolder, testEngine } from '../../support/engine.ts';
import { listen } from '../../support/listen.ts';
import { embedBlock, TWEET, VIDEO } from './support.ts';

const asked: string[] = [];
let answer: unknown;
const provider = await listen((request, response) => {
	asked.push(request.url!.slice(1));
	response.writeHead(typeof answer === 'number' ? answer : 200).end(JSON.stringify(answer));
});
afterAll(provider.close);
beforeEach(() => void asked.splice(0));

// The real client, with every request sent to the server above in the place of its provider.
vi.mock('../../../src/http/client.ts', async (original) => {
	const real = await original<typeof import('../../../src/http/client.ts')>();
	return {
		createHttpClient(options: any) {
			const client = real.createHttpClient({
				...options,
				retries: 0,
				site: options.network === 'all' ? provider.origin : [],
			});
			return { json: (url: string, more: any) => client.json(`${provider.origin}/${url}`, more) };
		},
	};
});

async function show(content: string, overrides: Partial<Environment> = {}, options = {}) {
	const { engine, render } = await testEngine({}, { images: false, ...options }, { network: 'all', ...overrides });
	engine.images.poster = async (url) =>
		url.includes('maxres') ? undefined : { src: `/_gutenberg/${url.split('/').at(-1)}`, alt: '' };
	return render(content);
}

const vimeo = embedBlock('https://vimeo.com/123');
const film = {
	title: 'Dawn <b> &amp; dusk',
	thumbnail_url: 'https://i.vimeocdn.com/dawn.jpg',
	width: 1000,
	height: 500,
};

describe('oEmbed', () => {
	it('gives a video its title as text, its shape and a self-hosted poster, in one request', async () => {
		answer = film;
		const { html } = await show(vimeo + vimeo);
		expect(html).toContain('Dawn &lt;b&gt; &amp; dusk');
		expect(html).toContain('aspect-ratio:2');
		expect(html).toContain('<img src="/_gutenberg/dawn.jpg"');
		expect(asked).toEqual([
			'https://vimeo.com/api/oembed.json?width=1280&format=json&url=https%3A%2F%2Fvimeo.com%2F123',
		]);
	});

	it.each([
		[
			'https://wordpress.tv/2024/05/01/dawn/',
			'https://video.wordpress.com/embed/Dawn1234?hd=1&amp;cover=1',
			/^https:\/\/videopress\.com\/embed\/Dawn1234\?autoplay=1&loop=1&muted=1$/i,
		],
		[
			'https://vimeo.com/desk/dawn',
			'https://player.vimeo.com/video/123?h=0af3&amp;app_id=122963',
			/^https:\/\/player\.vimeo\.com\/video\/123\?(?=.*loop=1)(?=.*muted=1)(?=.*h=0af3)/,
		],
	])("finds the background player of a cover's video at %s", async (url, frame, player) => {
		const saved = `<div class="wp-block-cover"><figure class="wp-block-embed"><div>\n${url}\n</div></figure></div>`;
		const cover = block('cover', { backgroundType: 'embed-video', url }, saved);
		answer = { ...film, html: `<iframe src="${frame}"></iframe><script src="https://v0.wordpress.com/a.js"></script>` };
		const waiting = await show(cover);
		expect(waiting.html).toMatch(/wp-block-cover__embed-background"><a [^>]*><img src="\/_gutenberg\/dawn\.jpg"/);
		expect(attributesOf(waiting.html, 'a')).toMatchObject([
			{ href: url, 'data-gutenberg-frame': expect.stringMatching(player) },
		]);
		const playing = await show(cover, {}, { embeds: false });
		expect(attributesOf(playing.html, 'iframe')).toMatchObject([
			{ src: expect.stringMatching(player), title: 'Background video' },
		]);
		expect(playing.diagnostics).toEqual([]);
		for (const embeds of [true, false]) {
			const offline = await show(cover, { network: 'none' }, { embeds });
			expect(attributesOf(offline.html, 'a')).toMatchObject([{ href: url }]);
		}
	});

	it("finds the player of one of Vimeo's custom URLs, with its hash and start time", async () => {
		answer = { ...film, html: '<iframe src="https://player.vimeo.com/video/123?h=0af3&amp;app_id=122963"></iframe>' };
		const { html } = await show(embedBlock('https://vimeo.com/desk/dawn#t=1m'));
		expect(html).toContain('frame="https://player.vimeo.com/video/123?h=0af3&amp;autoplay=1&amp;dnt=1#t=60s"');
		expect(html).toContain('href="https://vimeo.com/desk/dawn"');
	});

	it("takes YouTube's smaller poster where there is no large one", async () => {
		answer = { title: 'Dawn' };
		expect((await show(embedBlock(`https://youtu.be/${VIDEO}`))).html).toContain('/_gutenberg/hqdefault.jpg');
	});

	it('is kept on disk, for a build with no network too', async () => {
		answer = film;
		const cacheDir = temporaryFolder();
		const cold = await show(vimeo, { cacheDir });
		expect((await show(vimeo, { cacheDir })).html).toBe(cold.html);
		expect((await show(vimeo, { cacheDir, network: 'none' })).html).toBe(cold.html);
		expect(asked).toHaveLength(1);
	});

	it("comes from a live site's proxy first, and from the provider if that fails", async () => {
		answer = film;
		expect((await show(vimeo, { oembed: async () => ({ title: 'By proxy' }) })).html).toContain('By proxy');
		expect(asked).toEqual([]);
		expect((await show(vimeo, { oembed: () => Promise.reject(new Error('401')) })).html).toContain('Dawn');
	});

	it.each(['none', 'source'] as const)('asks no provider when network is %s', async (network) => {
		const page = await show(vimeo, { network });
		expect(page.html).toContain('Play video from Vimeo');
		expect([asked, page.diagnostics]).toEqual([[], []]);
	});

	it("asks nothing of a host that is no provider's", async () => {
		await show(embedBlock('https://other.example/a'));
		expect(asked).toEqual([]);
	});

	it.each([404, 500, [], { title: {}, html: 7, width: 'wide', thumbnail_url: 'javascript:run()' }])(
		'still gives a player when the answer is %j',
		async (bad) => {
			answer = bad;
			const { html } = await show(vimeo);
			expect(html).toMatch(/aspect-ratio:1.7778.*Play video from Vimeo/);
			expect(html).not.toContain('<img');
		},
	);

	it('remembers that a video is gone, but not that a server failed or refused', async () => {
		const cacheDir = temporaryFolder();
		for (answer of [500, 403, 404, film]) {
			expect((await show(vimeo, { cacheDir })).diagnostics).toMatchObject([{ code: 'embed-unavailable' }]);
		}
		expect(asked).toHaveLength(3);
	});

	it("cleans a post's text even with sanitising off", async () => {
		answer = { html: TWEET.replace('Clear', '<img src="https://t.example/a" onerror="run()">Clear') };
		const { html } = await show(embedBlock('https://x.com/desk/status/20'), {}, { sanitize: false });
		expect(html).toContain('<p>Clear skies');
		expect(html).not.toMatch(/<img|<script/);
	});

	it('quotes a Bluesky post with its author and date', async () => {
		answer = {
			html: '<blockquote class="bluesky-embed"><p>Fog</p>&mdash; <a href="https://bsky.app/profile/a">Desk (@a.example)</a> <a href="https://bsky.app/profile/a/post/3k">2024-05-01T20:00:00.000Z</a></blockquote>',
		};
		const { html } = await show(embedBlock('https://bsky.app/profile/a.example/post/3k'));
		expect(html).toMatch(/<p>Fog<\/p>.*Desk \(@a.example\) · 2024-05-01 · /);
	});

	it("quotes a Mastodon post, and shows only a content warning's own text", async () => {
		const toot = embedBlock('https://social.example/@desk/109876543210987654');
		const status = { content: '<p>Rain</p>', created_at: '2024-05-01T20:00:00Z', account: { acct: 'desk' } };
		answer = status;
		expect((await show(toot)).html).toMatch(/<p>Rain<\/p>.*@desk · 2024-05-01/);
		expect(asked).toEqual(['https://social.example/api/v1/statuses/109876543210987654']);
		answer = { ...status, spoiler_text: 'Weather' };
		expect((await show(toot)).html).not.toContain('Rain');
	});

	it('gives a short link its player', async () => {
		answer = { html: '<iframe src="https://open.spotify.com/embed/album/1a"></iframe>' };
		expect((await show(embedBlock('https://spotify.link/a'))).html).toContain('open.spotify.com/embed/album/1a');
	});

	it("gives the provider's own frame with embeds: false", async () => {
		answer = { html: '<iframe src="https://player.vimeo.com/video/123"></iframe>' };
		expect((await show(vimeo, {}, { embeds: false })).html).toContain(
			'<iframe src="https://player.vimeo.com/video/123">',
		);
	});

	it("comes from the endpoint of a user's provider", async () => {
		answer = film;
		const providers = [{ name: 'tube', match: /tube/, oembed: 'https://tube.example/oembed', component: './T.astro' }];
		const { segments } = await show('https://tube.example/a', {}, { embeds: { providers } });
		expect(segments[0]).toMatchObject({ props: { ratio: 2, poster: { src: '/_gutenberg/dawn.jpg' } } });
	});
});
