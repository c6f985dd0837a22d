import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cspConfigOf, policyOf } from '../../integration/project/csp.ts';
import { checkPolicy } from '../../integration/publish/csp/check.ts';
import { matchesSource, type Policy } from '../../integration/publish/csp/policy.ts';
import { answer } from '../../integration/publish/host.ts';
import { openSite, type Project } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { placeTags } from '../../integration/runtime/request-state.ts';
import type { Content } from '../../src/engine/engine.ts';
import { tagsToHtml } from '../../src/html/head.ts';
import { staticHtml } from '../../src/render/segments.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const html = (inner: string) => `<!-- wp:html -->${inner}<!-- /wp:html -->`;
const hash = (code: string, name = 'sha256') => `${name}-${createHash(name).update(code).digest('base64')}`;

/** A site of one post, under a policy. */
async function siteWith(
	content: string,
	csp?: Omit<Policy, 'option'>,
	options: object = {},
	more: Partial<Project> = {},
) {
	const root = temporaryFolder();
	const entries = [
		{ id: 1, slug: 'tide', title: 'Tide', link: 'https://cms.example/tide/', content, date: '2024-03-01T10:00:00' },
	];
	const project = testProject(
		root,
		{ settings: { home: 'https://cms.example' }, entries },
		{ network: 'none', pages: false, ...options },
	);
	const publication = new Publication(
		await openSite({ ...project, csp: csp && { option: 'security.csp', ...csp }, ...more }),
	);
	const { report, environment } = publication.open;
	return {
		publication,
		show: async () => (await answer(publication, { method: 'content', input: [1], pathname: '/tide/' })) as Content,
		async files(start: string) {
			const names = [...publication.assets].filter((it) => it.startsWith(start));
			return Promise.all(names.map(async (it) => readFileSync((await environment.assets.ensure(it))!, 'utf8')));
		},
		async hints() {
			await answer(publication, { method: 'page', input: ['tide'] });
			await checkPolicy(publication, root, true);
			return report.warnings().flatMap(({ code, hint }) => (code === 'blocked-by-csp' ? hint : []));
		},
	};
}

test("the policy is read from each version's option, and a server is told no more than that", () => {
	expect(policyOf({ security: { csp: false }, experimental: {} })).toBeUndefined();
	expect(policyOf({ security: { csp: true } })).toEqual({ option: 'security.csp' });
	const old = { security: { checkOrigin: true }, experimental: { csp: { algorithm: 'SHA-512' }, other: 1 } };
	expect(policyOf(old)).toEqual({ option: 'experimental.csp', algorithm: 'SHA-512' });
	expect(cspConfigOf(old)).toEqual({ experimental: { csp: { algorithm: 'SHA-512' } } });
});

test.each([
	['*', 'https://a.example/', true],
	['*', 'data:,', false],
	['data:', 'data:,', true],
	['https:', 'http://a.example/', false],
	['http://a.example', 'https://a.example/', true],
	['*.a.example', 'https://b.c.a.example/', true],
	['*.a.example', 'https://a.example/', false],
	['A.example', 'https://a.example:8443/', false],
	['a.example:*', 'https://a.example:8443/', true],
	['https://a.example/embed/', 'https://a.example/embed/1', true],
	['https://a.example/embed', 'https://a.example/embed/1', false],
	["'none'", 'https://none/', false],
])('the source %s for %s gives %s', (source, url, isAllowed) => {
	expect(matchesSource(source, new URL(url))).toBe(isAllowed);
});

describe('inline code', () => {
	const STYLED = html('<p style="color:red">Red</p><style media="print">p{top:0}</style>');

	test('stays as it is without the policy', async () => {
		const site = await siteWith(STYLED);
		expect(await site.show()).toEqual(await site.publication.content(1));
		expect(await site.files('inline')).toEqual([]);
	});

	test('a style attribute stays where the user allows them all', async () => {
		const site = await siteWith(STYLED, {
			styleDirective: { resources: [{ resource: "'unsafe-inline'", kind: 'attribute' }] },
		});
		expect(staticHtml((await site.show()).segments)).toMatch(
			/<p style="color:red">Red<\/p><link rel="stylesheet" media="print" href="\/_gutenberg\/inline/,
		);
	});

	test('text that only looks like a style is left alone', async () => {
		const text =
			'<textarea>&lt;p style="top:0"></textarea><code>&lt;p style="top:0"></code><p title="a style=&quot;b&quot;" online="1">Hi</p>';
		const site = await siteWith(html(text), {});
		expect((await site.show()).segments).toEqual((await site.publication.content(1)).segments);
	});

	test('small sheets are joined into one request, unless the page has one of them already', async () => {
		const blocks =
			'<!-- wp:paragraph --><p>A</p><!-- /wp:paragraph --><!-- wp:heading --><h2>B</h2><!-- /wp:heading --><!-- wp:spacer --><div class="wp-block-spacer"></div><!-- /wp:spacer -->';
		const { head } = await (await siteWith(blocks, {})).show();
		const joined = head.find(({ parts }) => parts)!;
		const [first, ...others] = joined.parts!;
		const [fresh, begun] = [{}, {}];
		expect(placeTags([joined], fresh) + placeTags(others, fresh)).toBe(tagsToHtml([joined]));
		expect(placeTags([first!], begun) + placeTags([joined], begun)).toBe(tagsToHtml(joined.parts!));
	});

	test("content cannot name the theme's handlers", async () => {
		const site = await siteWith(html('<p data-gutenberg-handler-0123456789ab>Hi</p>'), {});
		expect(staticHtml((await site.show()).segments)).toContain('<p>Hi</p>');
	});

	test('without the sanitiser, scripts stay blocked until the user adds their hashes', async () => {
		const content = html(
			'<script>go()</script><b onclick="stop()">Hi</b><script type="application/ld+json">{}</script>',
		);
		const site = await siteWith(content, { algorithm: 'SHA-384' }, { sanitize: false });
		expect(staticHtml((await site.show()).segments)).toContain('<script>go()</script><b onclick="stop()">');
		const hashes = [hash('go()', 'sha384'), hash('stop()', 'sha384')].sort();
		expect(await site.hints()).toEqual([
			`If you trust that code, then in \`security.csp\`, write: scriptDirective: { resources: ["'self'", "'unsafe-hashes'"], hashes: ["${hashes.join('", "')}"] }`,
		]);
		const scriptDirective = { resources: ["'self'", "'unsafe-hashes'"], hashes };
		expect(
			await (await siteWith(content, { algorithm: 'SHA-384', scriptDirective }, { sanitize: false })).hints(),
		).toEqual([]);
	});
});

describe('the line to write', () => {
	const hintsFor = async (...input: Parameters<typeof siteWith>) => (await siteWith(...input)).hints();
	const FRAME = html('<iframe title="Map" src="https://maps.example/embed"></iframe>');

	test('keeps the sources of the directive that ruled so far', async () => {
		expect(await hintsFor(FRAME, { directives: ["default-src 'self'", 'child-src https://a.example'] })).toEqual([
			'In `security.csp.directives`, add: "frame-src https://a.example https://maps.example"',
		]);
		expect(await hintsFor(FRAME, { directives: ["frame-src 'none'"] })).toEqual([
			'In `security.csp.directives`, replace the line for frame-src with: "frame-src https://maps.example"',
		]);
	});

	test("gives back 'self' where resources have replaced it, in the scope that lacks it", async () => {
		expect(await hintsFor(FRAME, { styleDirective: { resources: ['https://a.example'] } })).toEqual([
			`In \`security.csp\`, write: styleDirective: { resources: ["https://a.example", "'self'"] }`,
		]);
		expect(
			await hintsFor(FRAME, { styleDirective: { resources: [{ resource: 'https://a.example', kind: 'element' }] } }),
		).toEqual([
			`In \`security.csp\`, write: styleDirective: { resources: [{"resource":"https://a.example","kind":"element"}, {"resource":"'self'","kind":"element"}] }`,
		]);
	});

	test('turns strictDynamic off, where a page has a script of ours', async () => {
		const scriptDirective = { strictDynamic: true, hashes: ['sha256-x'] };
		expect(await hintsFor(html('<p>Hi</p>'), { scriptDirective })).toEqual([]);
		expect(
			await hintsFor('<!-- wp:archives {"displayAsDropdown":true} /-->', { scriptDirective }, { pages: {} }),
		).toEqual(['In `security.csp`, write: scriptDirective: { hashes: ["sha256-x"], strictDynamic: false }']);
	});

	test("names a trusted host's script", async () => {
		const script = html('<script src="https://js.example/a.js"></script>');
		expect(await hintsFor(script, {}, { sanitize: { trustedHosts: ['js.example'] } })).toEqual([
			`In \`security.csp\`, write: scriptDirective: { resources: ["'self'", "https://js.example"] }`,
		]);
	});

	test('names the host of build.assetsPrefix, and a path in a style still leads to the site', async () => {
		const site = await siteWith(
			html('<p style="background:url(wave.png)">Hi</p>'),
			{},
			{ images: false },
			{ assetsPrefix: 'https://cdn.example' },
		);
		expect(tagsToHtml((await site.show()).head)).toMatch(
			/href="https:\/\/cdn\.example\/_gutenberg\/.*href="\/_gutenberg\/style-attributes/,
		);
		expect((await site.files('style-attributes')).join()).toMatch(/\{background:url\(.\/tide\/wave\.png.\)\}/);
		expect(await site.hints()).toEqual([
			`In \`security.csp\`, write: styleDirective: { resources: ["'self'", "https://cdn.example"] }`,
		]);
	});

	test("asks for data: only where an image has core's round mask", async () => {
		const image = (style: string) =>
			`<!-- wp:image {"className":"${style}"} --><figure class="wp-block-image ${style}"><img src="/a.png" alt=""/></figure><!-- /wp:image -->`;
		const csp = { directives: ["img-src 'self' https://cms.example"] };
		expect(await hintsFor(image('is-style-rounded'), csp)).toEqual([]);
		expect((await hintsFor(image('is-style-circle-mask'), csp)).join()).toContain(
			`"img-src 'self' https://cms.example data:"`,
		);
	});
});
