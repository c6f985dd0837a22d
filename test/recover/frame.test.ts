import { describe, expect, test } from 'vitest';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import { findContent } from '../../src/recover/frame/content.ts';
import { readDocument, titleLike } from '../../src/recover/frame/document.ts';
import { withoutNonces } from '../../src/recover/frame/left-out.ts';
import { referencesInScript, referencesInText } from '../../src/recover/frame/references.ts';
import { findPart, findRegions } from '../../src/recover/frame/regions.ts';

describe('a whole page', () => {
	test("keeps its head whole past a tracker's pixel, and loses its comments", () => {
		const document = readDocument(
			`<!doctype html><!--[if IE]><html class="ie"><![endif]--><html lang="de"><head><title>Ebbe &amp;\n Flut</title>
			<noscript><img src="pixel"></noscript><link rel="stylesheet" href="a.css"></head><body class="home" data-a="1"><p>Text</p></body></html><!-- cached -->`,
		)!;
		expect(document).toMatchObject({ title: 'Ebbe & Flut', html: '<p>Text</p>', htmlAttributes: { lang: 'de' } });
		expect(document.bodyAttributes).toEqual({ class: 'home', 'data-a': '1' });
		expect(document.head.map(({ tag }) => tag)).toEqual(['noscript', 'link']);
	});

	test.each([
		['Not found | Harbour', 'Contact | Harbour'],
		['Harbour » Not found', 'Harbour » Contact'],
		['Something else', 'Contact – Harbour'],
	])('with the title "%s" gives another page "%s"', (title, expected) => {
		expect(titleLike(readDocument(`<title>${title}</title><body>`)!, 'Contact', 'Harbour')).toBe(expected);
	});
});

describe('the regions of a page', () => {
	const article = '<article><header>Title</header><p>Text</p><footer>Tags</footer></article>';
	test.each([
		[
			'landmarks',
			'<div><header>H</header>',
			`<div><main>${article}</main><aside>S</aside></div>`,
			'<footer>F</footer></div>',
		],
		[
			'ids',
			'<div id="header">H</div>',
			'<div id="container"><div id="content">Text</div></div>',
			'<div id="footer">F</div>',
		],
		[
			'a menu and widgets beside them',
			'<header>H</header><nav>M</nav>',
			`<main>${article}</main>`,
			'<aside>W</aside><footer>F</footer>',
		],
		[
			'a title above the main element',
			'<header>H</header>',
			'<div><h1>Title</h1></div><main>Text</main>',
			'<footer>F</footer>',
		],
		['a footer outside the wrapper', '<div><header>H</header>', '<section>Text</section>', '</div><footer>F</footer>'],
		[
			'a main element around all',
			'<main><header class="site-header">H</header>',
			article,
			'<footer class="site-footer">F</footer></main>',
		],
		[
			'template parts',
			'<div class="wp-site-blocks"><div class="wp-block-template-part">H</div>',
			'<main>Text</main><div class="wp-block-group">More posts</div>',
			'<div class="wp-block-template-part">F</div></div>',
		],
	])('are told by %s', (_, header, main, footer) => {
		const html = `${header}${main}${footer}<script>1</script>`;
		const regions = findRegions(parseMarkupElement(html));
		expect([regions.header?.text, html.slice(regions.main.start, regions.main.end), regions.footer?.text]).toEqual([
			'H',
			main,
			'F',
		]);
	});

	test('a page with no header or footer is all main', () => {
		const { header, footer, main } = findRegions(parseMarkupElement(`<div>${article}</div><script>1</script>`));
		expect([header, footer, main]).toEqual([undefined, undefined, { start: 0, end: article.length + 11 }]);
	});

	test('a part is also found by its id or class', () => {
		const body = parseMarkupElement('<div class="top-bar">T</div><main>M</main><div id="secondary">S</div>');
		expect(['top-bar', 'sidebar', 'other'].map((slug) => findPart(body, slug)?.text)).toEqual(['T', 'S', undefined]);
	});
});

describe("the place of an entry's content", () => {
	function found(page: string, rendered: string, source = rendered) {
		const body = parseMarkupElement(page);
		const place = findContent(body, page, body, { id: 7, rendered, source });
		return place && page.slice(place.start, place.end);
	}
	const TEXT = '<p>The tide is out.</p><h2>Later</h2><p>It’s back.</p>';
	const words = (stem: string) => Array.from({ length: 30 }, (_, index) => stem + index).join(' ');

	test('leaves what the theme and plugins add around it', () => {
		const page = `<div class="x"><div class="toc">Contents</div>${TEXT}<div class="share">Share</div><p class="post-nav-links">1 2</p></div>`;
		expect(found(page, TEXT.replace('’', "'"))).toBe(TEXT);
	});

	test('takes in an embed at its end, which looks different here', () => {
		const own = `${TEXT}<p><iframe src="https://video.example"></iframe></p>`;
		expect(found(`<div>${own}<div>Share</div></div>`, `${TEXT}<figure>Play the video</figure>`)).toBe(own);
	});

	test('takes in a block at its end that the engine left out', () => {
		const own = `${TEXT}<div class="notice">Excluded</div>`;
		expect(found(`<div>${own}<div>Share</div></div>`, TEXT, own)).toBe(own);
	});

	test("is not another entry's copy of the same text", () => {
		const item = (id: number) => `<article class="post-${id} type-post"><div>${TEXT}</div></article>`;
		const page = item(6) + item(7);
		const body = parseMarkupElement(page);
		expect(findContent(body, page, body, { id: 7, rendered: TEXT, source: TEXT })!.start).toBeGreaterThan(
			item(6).length,
		);
	});

	test('is nowhere if the page would lose text, or does not show it', () => {
		expect(found(`<div class="entry-content"><p>${words('built')}</p></div>`, TEXT)).toBeUndefined();
		expect(found('<div class="entry-content"><p>Members only</p></div>', `<p>${words('own')}</p>`)).toBeUndefined();
	});
});

describe('scripts', () => {
	test('name URLs in JSON and in code, and get new ones in the same spelling', () => {
		const text = String.raw`{"a":"https:\/\/a.example\/caf\u00e9.png?v=1"}; b = '//a.example/b.js'; c = "/wp-content/c.css"; // d.e`;
		const references = referencesInText(text);
		expect(references.map(({ url, kind }) => [url, kind])).toEqual([
			['https://a.example/café.png?v=1', 'file'],
			['//a.example/b.js', 'script'],
			['/wp-content/c.css', 'style'],
		]);
		expect(references.map((it) => it.write("/it's/"))).toEqual([String.raw`\/it%27s\/`, '/it%27s/', '/it%27s/']);
	});

	test('load modules and chunks from beside themselves', () => {
		const code = `import{a}from"./a.js";import("../b.js");import"lib";u=e=>"tabs.0123456789abcdef0123.bundle.min.js"`;
		expect(referencesInScript(code).map(({ url, kind }) => `${kind} ${url}`)).toEqual([
			'script ./a.js',
			'script ../b.js',
			'chunk tabs.0123456789abcdef0123.bundle.min.js',
		]);
	});

	test('lose their nonces, and keep times', () => {
		expect(withoutNonces('{"nonce":"1234567890","nonces":{"save":"12ab34cd56"},"time":"1700000000"}')).toBe(
			'{"nonce":"","nonces":{"save":""},"time":"1700000000"}',
		);
	});
});
