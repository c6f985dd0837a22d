import { expect, test } from 'vitest';
import { block, styledEngine } from '../support/styles.ts';

test.each([true, false])(
	"core's greys, which suit only a light page, come with the theme's look: %s",
	async (theme) => {
		const source = {
			theme: { json: { version: 3 }, hasCoreLook: true },
			entries: [{ id: 1, date: '2024-03-03T10:00:00' }],
		};
		const { render } = await styledEngine(source, { styles: { theme } });
		const table =
			'<figure class="wp-block-table is-style-stripes"><table><tbody><tr><td>A</td></tr></tbody></table></figure>';
		const { css } = await render(block('table', { hasFixedLayout: false }, table) + block('calendar', {}, ''));
		const greys = [
			/table:not\(\.has-text-color\)\) ?\{color: ?#/,
			/table\.is-style-stripes tbody tr:nth-child\(odd\) ?\{background-color: ?#/,
			/figcaption\)? ?\{color: ?#/,
		];
		expect(greys.map((it) => it.test(css))).toEqual([theme, theme, theme]);
		expect(css).toContain('.is-style-stripes');
	},
);
