import { expect, test } from 'vitest';
import { cloudflareHeaders, patternsFor } from '../../integration/publish/cache-headers.ts';
import { isHashed } from '../../integration/runtime/hashed-files.ts';

const HASH = '0123456789ab';
const HEADERS = { 'Cache-Control': 'immutable' };
const patternsOf = (names: string[]) => patternsFor('/a/_gutenberg/', names, isHashed);

test('the patterns match every hashed file, and none that keeps its name', () => {
	const hashed = [
		`theme.${HASH}.css`,
		`images/${HASH}cdef-3x2.webp`,
		`files/${HASH}cdef/a.pdf`,
		`site/js/main.${HASH}.js`,
		`site/css/a.${HASH}.css`,
	];
	const others = ['site/js/chunk.js', 'data/site-0.bin', 'pagefind/pagefind.js', `pagefind/results/a.${HASH}.html`];
	expect(patternsOf([...hashed, ...others]).map(({ pattern }) => pattern.replace('/a/_gutenberg/', ''))).toEqual([
		':file',
		'files/*',
		'images/*',
		'site/css/*',
		`site/js/main.${HASH}.js`,
	]);
});

test("Cloudflare's file keeps the user's rules, and leaves them the header where they set it", () => {
	const own = '# Mine\r\n/a/_gutenberg/fonts/*\r\n  cache-control: max-age=5\r\n/*\r\n  X-Own: 1';
	const patterns = patternsOf([`fonts/a.${HASH}.woff2`, `theme.${HASH}.css`]);
	expect(cloudflareHeaders(own, patterns, HEADERS)).toBe(`${own}\n\n/a/_gutenberg/:file\n  Cache-Control: immutable\n`);
	const all = 'https://:site.pages.dev/*\n  ! Cache-Control\n';
	expect(cloudflareHeaders(all, patterns, HEADERS)).toBe(all);
});

test("it stays within Cloudflare's 100 rules, with whole folders first and room for the adapter's", () => {
	const single = Array.from({ length: 200 }, (_, index) => `site/${index}.${HASH}.js`);
	const text = cloudflareHeaders(
		'/*\n  X-Own: 1\n',
		patternsOf([...single, 'site/chunk.js', `theme/a.${HASH}.js`]),
		HEADERS,
	);
	expect([text.match(/^\//gm)!.length, text.includes('/theme/*')]).toEqual([99, true]);
});
