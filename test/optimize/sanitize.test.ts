import { describe, expect, it } from 'vitest';
import { wxr } from '../../content-adapters/index.ts';
import { defineBlock } from '../../src/block-api/index.ts';
import { sanitizeComment } from '../../src/core-blocks/comments/sanitize.ts';
import type { ComponentSegment } from '../../src/render/segments.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';

const html = (markup: string) => `<!-- wp:html -->${markup}<!-- /wp:html -->`;
const render = async (markup: string, options = {}) =>
	(await testEngine({}, { embeds: false, images: false, ...options })).render(markup);

const UNSAFE: [name: string, markup: string, left: string][] = [
	['an inline script', '<p>a</p><script>run()</script>', '<p>a</p>'],
	['a script file', '<script src="https://cdn.example/a.js"></script>', ''],
	['an event handler', '<b ONclick="run()">a</b>', '<b>a</b>'],
	['a handler that no list knows', '<b onfuture="run()">a</b>', '<b>a</b>'],
	['a handler on a custom element', '<my-tag onclick="run()" size="2">a</my-tag>', '<my-tag size="2">a</my-tag>'],
	['a javascript: link', '<a href="javascript:run()">a</a>', '<a>a</a>'],
	['a scheme broken by entities', '<a href=" &#1;Java&Tab;Script&colon;run()">a</a>', '<a>a</a>'],
	['a data: page', '<a href="data:text/html,x">a</a>', '<a>a</a>'],
	['a script action', '<form action="javascript:run()"></form>', '<form></form>'],
	['a script formaction', '<button formaction="javascript:run()">a</button>', '<button>a</button>'],
	['srcdoc', '<iframe srcdoc="&lt;script&gt;run()&lt;/script&gt;"></iframe>', '<iframe></iframe>'],
	['a script frame', '<iframe src="javascript:run()"></iframe>', ''],
	['a script in SVG', '<svg><script>run()</script></svg>', '<svg></svg>'],
	['a script link in SVG', '<svg><a xlink:href="javascript:run()"></a></svg>', '<svg><a></a></svg>'],
	['an animated link', '<svg><set attributeName="href" to="javascript:run()"/></svg>', '<svg></svg>'],
	['a script link in MathML', '<math><mi href="javascript:run()">x</mi></math>', '<math><mi>x</mi></math>'],
	['a script in a template', '<template><script>run()</script></template>', '<template></template>'],
	['a handler in noscript', '<noscript><b onclick="run()">a</b></noscript>', '<noscript><b>a</b></noscript>'],
	['a refresh', '<meta http-equiv="refresh" content="0;url=https://other.example">', ''],
	['a base', '<base href="https://other.example/">', ''],
	['a script URL in CSS', `<p style="top:0;background:url( 'javascript:run()')">a</p>`, '<p style="top:0;">a</p>'],
	['a behaviour in CSS', '<style>a{behavior:url(a.htc);top:0}</style>', '<style>a{;top:0}</style>'],
	...[
		"url('https://fonts.example/css2?family=Inter:wght@400;700&display=swap');",
		'url(https://fonts.example/css2?family=Inter:wght@400;700) print;',
		'"//fonts.example/a;b" supports(display:grid) screen;',
		'/* fonts */ URL( "https://fonts.example/a" );',
	].map((rest): [string, string, string] => [
		`@import ${rest}`,
		`<style>@import ${rest}a{top:0}</style>`,
		'<style>a{top:0}</style>',
	]),
	...[
		'@im<!--port "//far.example";',
		'a{top:expres<!--sion(run())}',
		'a{content:"\\<!--""}@import "//far.example";',
		'@\\69mport "//far.example";',
		'@i\\00004D p\\ort "//far.example";',
		'@import "\\2f\\2f far.example";',
		'@import \\75rl(//far.example);',
		'@import "/\t/far.example";',
		'@import "data:text/css;base64,QGltcG9ydCAiLy9mYXIuZXhhbXBsZSI=";',
	].map((css): [string, string, string] => [`the disguise ${css}`, `<style>${css}</style>`, '<style></style>']),
	['a foreign stylesheet', '<link rel="stylesheet" href="https://other.example/a.css">', ''],
];

const SAFE: [name: string, markup: string][] = [
	[
		'a form',
		'<form action="https://mail.example/join" method="post"><label for="e">Email</label><input id="e" name="email" type="email" required><select name="s"><option value="1" selected>One</option></select><textarea name="t" rows="2"></textarea><button type="submit">Join</button></form>',
	],
	[
		'SVG',
		'<svg viewBox="0 0 24 24" aria-hidden="true" focusable="false"><defs><linearGradient id="g"><stop offset="0" stop-color="red"></stop></linearGradient></defs><path d="M0 0h24" fill-rule="evenodd" stroke-width="2"></path></svg>',
	],
	[
		'MathML',
		'<math display="block"><semantics><mfrac><mi mathvariant="normal">a</mi><mn>2</mn></mfrac><annotation encoding="application/x-tex">a/2</annotation></semantics></math>',
	],
	['an https frame', '<iframe src="https://forms.example/1" title="Survey" allow="fullscreen" sandbox=""></iframe>'],
	['a PDF preview', '<object data="https://files.example/a.pdf" type="application/pdf" aria-label="A"></object>'],
	[
		'media',
		'<video controls playsinline poster="https://files.example/a.jpg" src="https://files.example/a.mp4"><track kind="captions" srclang="en" src="https://files.example/a.vtt"></video>',
	],
	[
		'native disclosure',
		'<details name="faq" open><summary>Q</summary>A</details><button popovertarget="m" commandfor="m" command="show-modal">Menu</button><dialog id="m" closedby="any" popover="auto"></dialog><div hidden="until-found" inert role="tabpanel" tabindex="0" data-x="1"></div>',
	],
	['links to apps', '<a href="mailto:a@b.example">a</a><a href="tel:+1555">b</a><a href="zoommtg://a">c</a>'],
	['an inline image', '<img src="data:image/png;base64,AAAA" alt="" decoding="async">'],
	['styles', '<style>@media (width < 40em){a>b{color:red}}</style><p style="scroll-behavior:smooth">a</p>'],
	[
		'styles that only mention script',
		'<style>/* @import "https://a.example" */.javascript:hover,.behavior:focus{content:"JavaScript: @import //a.example"}</style>',
	],
	['ARIA and RDFa', '<p aria-description="a" vocab="https://schema.org/" typeof="Person" resource="#me">a</p>'],
	['structured data', '<script type="application/ld+json">{"@type":"FAQPage"}</script>'],
];

describe('sanitising HTML', () => {
	it.each(UNSAFE)('removes %s and reports it', async (_, markup, left) => {
		const page = await render(html(markup));
		expect(page.html).toBe(left);
		expect(page.diagnostics).toEqual([expect.objectContaining({ code: expect.stringMatching(/^removed-/) })]);
	});

	it('removes a script that the removal of an @import would put together', async () => {
		const page = await render(html('<style>a{top:expres@import "//far.example";sion(run())}</style>'));
		expect(page.html).toBe('<style></style>');
	});

	it('keeps a stylesheet that is wrapped in an HTML comment, without its @import', async () => {
		const page = await render(html('<style><!--@import "//far.example";a{content:"<"}--></style>'));
		expect(page.html).toBe('<style>a{content:"\\3c "}--></style>');
	});

	it.each(SAFE)('keeps %s', async (_, markup) => {
		const page = await render(html(markup));
		expect(page.html.replaceAll('=""', '')).toBe(markup.replaceAll('=""', ''));
		expect(page.diagnostics.filter(({ code }) => code.startsWith('removed-'))).toEqual([]);
	});

	it('leaves a link in the place of a frame that an https page cannot load', async () => {
		const page = await render(html('<iframe src="http://old.example/map" title="Map"></iframe>'));
		expect(page.html).toBe('<a href="http://old.example/map">Map</a>');
	});

	it('keeps the text of a tag that is not HTML', async () => {
		expect((await render(html('<p>a<o:p>b</o:p></p>'))).html).toBe('<p>ab</p>');
	});

	it('keeps the text of markup that is nested without end', async () => {
		expect((await render(html(`${'<div>'.repeat(20_000)}deep`))).html).toContain('deep');
	});

	it("removes nothing from the demo's core blocks, the interactive ones too", async () => {
		const context = {
			root: '.',
			cacheDir: temporaryFolder(),
			network: 'none',
			env: {},
			info() {},
			warn() {},
			watch() {},
		} as const;
		const source = await wxr('demo-site/content/export.xml').load(context);
		const on = await testEngine(source, { images: false }, { hasSearch: true });
		const off = await testEngine(source, { images: false, sanitize: false }, { hasSearch: true });
		expect(on.site.entryPages().length).toBeGreaterThan(10);
		for (const { id } of on.site.entryPages()) {
			expect((await on.renderEntry(id)).html).toBe((await off.renderEntry(id)).html);
		}
	}, 60_000);

	it('changes nothing when it is off', async () => {
		const markup = '<b onclick="run()">a</b><script>if (a < b) run()</script>';
		expect((await render(html(markup), { sanitize: false })).html).toBe(markup);
	});
});

describe('trust', () => {
	const script = '<script>run()</script>';

	it('keeps the scripts of a trusted block type, and of no other', async () => {
		const page = await render(`${html(script)}<!-- wp:acme/ad --><i>a</i>${script}<!-- /wp:acme/ad -->`, {
			sanitize: { trustedBlocks: ['core/html'] },
		});
		expect(page.html).toBe(`${script}\n\n<i>a</i>`);
	});

	it.each([
		['classic content', false, undefined, /move it into a Custom HTML block\.$/],
		["a visitor's HTML", true, 'https://blog.example', /with credentials/],
	])('cannot reach %s, and the hint says what can', async (_, isRendered, sourceUrl, hint) => {
		const entries = [{ id: 1, slug: 'a', content: script, isRendered }];
		const site = await testEngine({ entries }, { sanitize: { trustedBlocks: ['core/*'] } }, { sourceUrl });
		const page = await site.renderEntry(1);
		expect(page.html).not.toContain('run()');
		expect(page.diagnostics).toMatchObject([{ code: 'removed-script', hint: expect.stringMatching(hint) }]);
	});

	it('does not pass to inner blocks', async () => {
		const markup = `<!-- wp:acme/box --><div onclick="run()">${html(script)}</div><!-- /wp:acme/box -->`;
		const page = await render(markup, { sanitize: { trustedBlocks: ['acme/*'] } });
		expect(page.html).toBe('<div onclick="run()"></div>');
	});

	it('does not pass through a tag that a trusted block left open', async () => {
		const markup = `${html('<div>')}<!-- wp:acme/ad -->${script}<!-- /wp:acme/ad -->`;
		expect((await render(markup, { sanitize: { trustedBlocks: ['core/html'] } })).html).not.toContain('run()');
	});

	it('keeps scripts from a trusted host, but not from one that only looks like it', async () => {
		const from = (host: string) => `<script src="https://${host}/a.js"></script>`;
		const hosts = ['js.pay.example', 'js.pay.example.other.example', 'js.pay.example@other.example'];
		const page = await render(html(hosts.map(from).join('')), { sanitize: { trustedHosts: ['*.pay.example'] } });
		expect(page.html).toBe(from('js.pay.example'));
		expect(page.diagnostics.at(-1)?.hint).toContain("trustedHosts: ['other.example']");
	});
});

describe("sanitising a component's props", () => {
	const card = defineBlock({
		name: 'acme/card',
		component: './Card.astro',
		attributes: {
			body: { type: 'rich-text', source: 'rich-text', selector: 'p' },
			target: { type: 'string', source: 'attribute', selector: 'a', attribute: 'href' },
			title: { type: 'string' },
			items: { type: 'array' },
		},
	});
	const markup = `<!-- wp:acme/card {"title":"JavaScript: a < b","items":[{"url":"javascript:run()"}]} -->
		<div><p>Hi <b onclick="run()">you</b></p><a href="javascript:run()">Go</a></div><!-- /wp:acme/card -->`;
	const attributesOf = ({ segments }: { segments: unknown[] }) => (segments[0] as ComponentSegment).props.attributes;

	it('cleans rich text and URLs at any depth, and leaves plain text', async () => {
		const page = await render(markup, { blocks: [card] });
		expect(attributesOf(page)).toMatchObject({
			body: 'Hi <b>you</b>',
			target: '',
			title: 'JavaScript: a < b',
			items: [{ url: '' }],
		});
		expect(page.diagnostics.filter(({ code }) => code === 'removed-script')).toHaveLength(3);
	});

	it("leaves a trusted type's alone", async () => {
		const page = await render(markup, { blocks: [card], sanitize: { trustedBlocks: ['acme/card'] } });
		expect(attributesOf(page)).toMatchObject({ target: 'javascript:run()' });
	});
});

describe("a reader's comment", () => {
	it('keeps text and its structure, and nothing that loads, runs or moves', () => {
		const comment =
			'<h1 id="x">Hi</h1><img src="https://other.example/a.png"><em style="top:0">you</em><script>a</script>';
		expect(sanitizeComment(comment)).toBe('<h1>Hi</h1><em>you</em>');
	});

	it('marks its links, and drops those that are not to the web', () => {
		expect(sanitizeComment('<a href="HTTPS://a.example">a</a><a href="javascript:run()">b</a>')).toBe(
			'<a href="https://a.example" rel="nofollow ugc">a</a><a>b</a>',
		);
	});
});
