import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isSafeValue } from '../../src/styles/css.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { block, group, paragraph, themed } from '../support/styles.ts';

const { render } = await themed({ settings: { appearanceTools: true } }, { sanitize: false });

/** Blocks with this value in every attribute that reaches CSS or a class. */
function everywhere(value: unknown) {
	const look = {
		color: { text: value, gradient: value },
		border: { radius: { [String(JSON.stringify(value))]: '1px' }, top: { width: value } },
		background: { backgroundImage: { url: value }, backgroundSize: value },
		typography: { fontSize: value, textAlign: value },
		spacing: { blockGap: value, padding: { left: value } },
		dimensions: { aspectRatio: value },
	};
	const sizes = { contentSize: value, columnCount: value, minimumColumnWidth: value, justifyContent: value };
	const style = {
		...look,
		css: value,
		layout: { selfStretch: 'fixed', flexSize: value, columnSpan: value },
		position: { type: 'sticky', top: value },
		elements: { link: look, heading: value },
		'@mobile': { ...look, layout: sizes, elements: { link: look } },
	};
	const settings = { blocks: { 'core/list': { color: { palette: { custom: [{ slug: value, color: value }] } } } } };
	return [
		...['constrained', 'flex', 'grid', value].map((type) =>
			group({ style, settings, layout: { type, ...sizes } }, paragraph({ style })),
		),
		block('cover', { style: { color: { duotone: value } } }, '<div></div>'),
		block('cover', { style: { color: { duotone: [value] } }, className: value, metadata: value }, '<div></div>'),
		group({ style: value, layout: value, settings: value }),
	].join('');
}

const BREAKOUTS = [
	'red}body{opacity:.5}a{',
	'red;}body{opacity:.5}',
	'</style><script>alert(1)</script>',
	'"</style><b id=out>"',
	'url(a");}body{opacity:.5}a{b:")',
	'u\\72l(a");}body{opacity:.5}a{b:")',
	'"\n}body{opacity:.5}a{b:"',
	"');}body{opacity:.5}a{b:('",
	'&), body, :where(a{opacity:.5}',
	'&, body{opacity:.5}',
	...['/*', '(', '[', '"', 'a\\', 'url(', '{', '\0'],
];

test.each(['calc(1px + (2px * 3))', '"A;B", serif', 'url(data:image/png;base64,AA==)', '[a] 1fr', '1px /* why */'])(
	'%s is a safe value',
	(value) => expect(isSafeValue(value)).toBe(true),
);

test.each(['red;top:0', 'url(javascript:a)', 'expression(a)', 'a)', '(]'])('%s is not a safe value', (value) =>
	expect(isSafeValue(value)).toBe(false),
);

test('an attribute of any shape renders', { timeout: 60_000 }, async () => {
	const odd = fc.constantFrom<unknown>({ toString: 1 }, JSON.parse('{"__proto__":{"top":"1px"}}'), 'constructor', []);
	await fc.assert(
		fc.asyncProperty(fc.oneof(odd, fc.jsonValue()), async (value) =>
			(await render(everywhere(value))).html.includes('Text'),
		),
		{ numRuns: 60, seed: 1 },
	);
});

test.each([
	'<!-- wp:block {"ref":ODD} /-->',
	'<!-- wp:social-links {"iconColor":ODD,"iconBackgroundColor":ODD} --><ul><!-- wp:social-link {"url":"a.example"} /--></ul><!-- /wp:social-links -->',
	'<!-- wp:heading {"style":{"typography":{"textAlign":ODD}}} --><h2 class="own">Title</h2><!-- /wp:heading -->',
])('an object that cannot be made text renders in %s', async (markup) => {
	expect((await render(`${markup.replaceAll('ODD', '{"toString":1}')}<p>Text</p>`)).html).toContain('Text');
});

describe.skipIf(hasNoBrowser)('in a browser', () => {
	test('no value leaves its rule or its <style>, or swallows the rules after it', { timeout: 60_000 }, async () => {
		const browser = await launchBrowser();
		try {
			const tab = await browser.newPage();
			for (const value of BREAKOUTS) {
				const last = group({ layout: { type: 'flex', orientation: 'vertical' } }, '<i id="last"></i>');
				const { head, html, foot } = await render(everywhere(value) + last);
				await tab.setContent(`<!doctype html>${head.replace(/<link[^>]*>/g, '')}<body>${html}${foot}`);
				const seen = await tab.evaluate(() => [
					getComputedStyle(document.body).opacity,
					document.querySelectorAll('script, #out').length,
					getComputedStyle(document.querySelector('#last')!.parentElement!).flexDirection,
				]);
				expect(seen, value).toEqual(['1', 0, 'column']);
			}
		} finally {
			await browser.close();
		}
	});
});
