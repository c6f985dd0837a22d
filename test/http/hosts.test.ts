import { describe, expect, test } from 'vitest';
import { hasOrigin, isUnderDomain, redirectOrigins, siteHostOf, siteHostOfLink } from '../../src/http/hosts.ts';

describe('beside https://blog.example', () => {
	const home = new URL('https://blog.example/news/');

	// An origin is a scheme, a host and a port: RFC 6454.
	test.each([
		['https://blog.example/a?b#c', true, true],
		['https://user@BLOG.example:443/', true, true],
		['http://blog.example/', true, false],
		['https://www.blog.example/', true, false],
		['https://blog.example:8443/', false, false],
		['https://cdn.blog.example/', false, false],
		['https://www.www.blog.example/', false, false],
		['https://blog.example.other.example/', false, false],
		['https://blog.example@other.example/', false, false],
	])('%s is the same site: %s, and the same origin: %s', (link, isSameSite, isSameOrigin) => {
		const url = new URL(link);
		expect([siteHostOf(url) === siteHostOf(home), hasOrigin(url, home.origin)]).toEqual([isSameSite, isSameOrigin]);
	});
});

test('an origin matches only as a whole', () => {
	for (const origins of [undefined, [], '', ['blog.example'], 'https://blog.example.other.example']) {
		expect(hasOrigin(new URL('https://blog.example/'), origins)).toBe(false);
	}
});

test('a login may follow a redirect to HTTPS, and never one from it', () => {
	expect(redirectOrigins(new URL('http://www.blog.example:8080/a'))).toEqual([
		'http://blog.example:8080',
		'http://www.blog.example:8080',
		'https://blog.example:8080',
		'https://www.blog.example:8080',
	]);
	expect(redirectOrigins(new URL('https://blog.example'))).toEqual([
		'https://blog.example',
		'https://www.blog.example',
	]);
});

test('the host that is seen without parsing is the one that the URL parser gives', () => {
	const starts = ['', 'www.', 'www.www.', 'WWW.', 'wwww.', 'a@', 'a.example@', 'a.example\\'];
	const hosts = ['a.example', 'A.example', 'example', 'a.example.', 'ü.example', '192.0.2.1', 'a%2eexample'];
	const ends = ['', '/', '?a', '#a', ':443/', ':8080/', '@b.example/', '\\a', '/www.b.example'];
	const links = starts.flatMap((start) => hosts.flatMap((host) => ends.map((end) => `https://${start}${host}${end}`)));
	const seen = links.filter((link) => siteHostOfLink(link) !== undefined);
	expect(seen).toContain('https://www.a.example/');
	expect(seen.map(siteHostOfLink)).toEqual(seen.map((link) => siteHostOf(new URL(link))));
});

test('a domain takes in its subdomains, and no host that only ends like it', () => {
	const hosts = ['a.example', 'cdn.a.example', 'nota.example', 'a.example.b.example'];
	expect(hosts.map((host) => isUnderDomain(host, ['a.example']))).toEqual([true, true, false, false]);
});
