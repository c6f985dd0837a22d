import { expect, test } from 'vitest';
import { graphql, rest } from '../../../content-adapters/index.ts';
import { writtenExcerpt } from '../../../content-adapters/live/content/rendered.ts';
import { createStabilizer } from '../../../content-adapters/live/content/stable-html.ts';
import { routeUrl } from '../../../content-adapters/live/rest-api/api.ts';
import { candidateRoots } from '../../../content-adapters/live/rest-api/discover.ts';
import { listen } from '../../support/listen.ts';
import { failure } from './support.ts';

test.each([
	['example.com', /url: Expected a URL that starts with https/],
	['ftp://example.com', /url: Expected a URL that starts with https/],
	['https://me:hunter2@example.com', /no user or password in it/],
	[{ url: 'https://example.com', headers: { 'x-pass': 'hunter2\r\nx: y' } }, /headers.x-pass: Expected printable/],
	[{ url: 'https://example.com', concurrency: 0 }, /concurrency/],
	[{ url: 'https://example.com', username: 'me' }, /username/],
])('the options %j are refused at once, and no secret is repeated', (options, message) => {
	for (const adapter of [rest, graphql]) {
		expect(() => adapter(options as any)).toThrow(message);
		expect(() => adapter(options as any)).not.toThrow('hunter2');
	}
});

test('half a login is an error, not a sync as a visitor', async () => {
	let requests = 0;
	const server = await listen((_request, response) => response.end(String(requests++)));
	expect(await failure(server.origin, { user: 'me' })).toContain('WORDPRESS_APP_PASSWORD is not');
	expect(await failure(server.origin, { password: 'word' })).toContain('WORDPRESS_USER is not');
	server.close();
	expect(requests).toBe(0);
});

test.each([
	['https://a.example/blog/wp-json/', 'https://a.example/blog/wp-json/wp/v2/posts?page=2'],
	['https://a.example/index.php/wp-json/', 'https://a.example/index.php/wp-json/wp/v2/posts?page=2'],
	['https://a.example/index.php?rest_route=/', 'https://a.example/index.php?rest_route=%2Fwp%2Fv2%2Fposts&page=2'],
	['https://a.example/wp-json/?lang=de', 'https://a.example/wp-json/wp/v2/posts?lang=de&page=2'],
	['https://a.example/wp/v2/sites/b.example/', 'https://a.example/wp/v2/sites/b.example/posts?page=2'],
])('a route below %s is %s', (root, expected) => {
	expect(routeUrl(new URL(root), 'wp/v2/posts', { page: 2 }).href).toBe(expected);
});

test("a site on WordPress.com has its API on that service's host", () => {
	const roots = candidateRoots(new URL('https://name.wordpress.com/2024/a-post/'), undefined, true);
	expect(roots.map(String)).toEqual(['https://public-api.wordpress.com/wp/v2/sites/name.wordpress.com/']);
});

test('a site behind HTTPS that links to its API over HTTP is asked over HTTPS', () => {
	const [first] = candidateRoots(new URL('https://a.example/'), new URL('http://a.example/wp-json/'), false);
	expect(first!.href).toBe('https://a.example/wp-json/');
});

test.each([
	['<p>It&#8217;s one two</p>\n', undefined],
	['<p>Two three [&hellip;]</p>\n', undefined],
	['<p>Two <a class="more-link" href="/a/">Continue reading</a></p>\n', undefined],
	['<p>A summary.</p>\n', 'A summary.'],
])('of the excerpt %j, the author wrote %j', (excerpt, written) => {
	expect(writtenExcerpt(excerpt, '<h2>It’s one</h2>\n<p>two three</p>')).toBe(written);
});

test('finished HTML does not depend on the numbers that a request had reached', () => {
	const kept = '<img class="wp-image-12" src="/wp-block-gallery-2.png"> wp-elements-3 ';
	const html = (count: number, random: string) =>
		`<p class="wp-elements-${count} wp-container-core-group-is-layout-${count + 4} is-style-outline--${count}">` +
		`<b data-wp-context="{&quot;imageId&quot;:&quot;${random}&quot;}" data-wp-key="${random}">${kept}`;
	expect(createStabilizer(9)(html(1, '6b294608b9843'))).toBe(createStabilizer(9)(html(30, '6b29460273b75')));
	expect(createStabilizer(9)(html(1, '6b294608b9843'))).toContain(kept);
});

test.each([
	['/wp-json/wp/v2/pages?_fields=id%2Cslug&#038;include=4&#038;per_page=1&#038;query-1-page=2', '?query-1-page=2'],
	['/wp-login.php?redirect_to=%2Fwp-json%2Fwp%2Fv2%2Fpages%3F_fields%3Did%252Cslug', '/wp-login.php'],
	['https://a.example/wp-json/wp/v2/posts?_fields=title', 'https://a.example/wp-json/wp/v2/posts?_fields=title'],
])('in finished HTML, the link %s is %s', (href, expected) => {
	expect(createStabilizer(9)(`<a href="${href}">`)).toBe(`<a href="${expected}">`);
});
