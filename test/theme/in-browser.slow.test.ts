import { afterAll, describe, expect, test } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { block, group, paragraph, themed } from '../support/styles.ts';

describe.skipIf(hasNoBrowser)('in a browser', { timeout: 60_000 }, async () => {
	if (hasNoBrowser) return;
	const browser = await launchBrowser();
	afterAll(() => browser.close());
	const tab = await browser.newPage({ viewport: { width: 1000, height: 600 } });
	const { render, readAsset } = await themed(
		{ settings: { appearanceTools: true, layout: { contentSize: '400px', wideSize: '700px' } } },
		{
			blocks: [{ name: 'acme/island', component: './Island.tsx', supports: { align: true } }, { name: 'acme/static' }],
		},
	);

	/** Shows a page with each component as Astro writes an island, and gives the place of each `.box`. */
	async function boxesOf(markup: string) {
		const { css, classes, html } = await render(markup);
		const body = html
			.replace('<x-component', '<style>astro-island{display:contents}</style><script></script>$&')
			.replace(/<x-component[^>]*>.*?<\/x-component>/g, '<astro-island><div class="box">Box</div></astro-island>');
		await tab.setContent(`<!doctype html><style>${css}</style><div class="${classes}">${body}</div>`);
		return tab.locator('.box').evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
	}
	const island = (attributes = {}) => block('acme/island', attributes, '');
	const plain = () => block('acme/static', {}, `<div class="box">Box</div>`);
	const spacing = { blockGap: '50px' };

	test.each([
		['the content', (inner: string) => inner],
		['a flow layout', (inner: string) => group({}, inner)],
		['a flow layout with a gap', (inner: string) => group({ style: { spacing } }, inner)],
		['a narrow layout', (inner: string) => group({ layout: { type: 'constrained', contentSize: '90px' } }, inner)],
		['a row', (inner: string) => group({ layout: { type: 'flex' }, style: { spacing } }, inner)],
		['a grid', (inner: string) => group({ layout: { type: 'grid', columnCount: 2 } }, inner)],
	])('islands sit in %s where static blocks would', async (_, around) => {
		const expected = await boxesOf(around(plain().repeat(3)));
		expect(expected).toHaveLength(3);
		expect(await boxesOf(around(island() + plain() + island()))).toEqual(expected);
		expect(await boxesOf(around(plain() + island() + plain()))).toEqual(expected);
	});

	test("a component has its block's alignment, size in a row, and visibility", async () => {
		expect(await boxesOf(island({ align: 'wide' }))).toMatchObject([{ x: 150, y: 0, width: 700 }]);
		const fill = { style: { layout: { selfStretch: 'fill' } } };
		expect(await boxesOf(group({ layout: { type: 'flex' } }, island(fill)))).toMatchObject([{ width: 400 }]);
		const hidden = { metadata: { blockVisibility: { viewport: { desktop: false } } } };
		expect(await boxesOf(island(hidden))).toMatchObject([{ width: 0 }]);
	});

	test('fitted text fills the width of its box, through a script under 1.5 kB', async () => {
		const markup = paragraph({ fitText: true }, '<p class="has-fit-text"><span>Big</span></p>');
		const script = String(await readAsset((await render(markup)).assets.find((name) => name.endsWith('.js'))!));
		expect(script.length).toBeLessThan(1500);
		await boxesOf(markup);
		await tab.addScriptTag({ content: script, type: 'module' });
		await expect
			.poll(async () => (await tab.locator('span').boundingBox())!.width, { timeout: 10_000 })
			.toBeGreaterThan(390);
		expect((await tab.locator('span').boundingBox())!.width).toBeLessThanOrEqual(400);
	});
});
