import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { testEngine } from '../support/engine.ts';

describe.skipIf(hasNoBrowser)('in a browser', () => {
	it('no mix of misnested tags turns into a script or a handler when it is parsed again', async () => {
		const pieces = `<svg> </svg> <math> </math> <mtext> <mglyph> <table> </table> <form> </form> <style> </style>
			<noscript> </noscript> <textarea> </textarea> <title> </title> <foreignObject> <desc> <select> <template> <xmp>
			</xmp> <iframe> </iframe> </p> <p> <!-- --> <![CDATA[ ]]> <a+title=" "> <img+src+onerror=run()>
			<script>run()</script> <annotation-xml+encoding=text/html>`
			.split(/\s+/)
			.map((piece) => piece.replaceAll('+', ' '));
		const samples = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 4, maxLength: 12 }), {
			numRuns: 3000,
			seed: 5,
		});
		const { render } = await testEngine({}, { embeds: false, images: false });
		const outputs: string[] = [];
		for (const sample of samples)
			outputs.push((await render(`<!-- wp:html -->${sample.join('')}<!-- /wp:html -->`)).html);
		const browser = await launchBrowser();
		try {
			const page = await browser.newPage();
			const active = (list: string[]) =>
				list.filter((markup) => {
					const holder = document.createElement('div');
					holder.innerHTML = markup.replaceAll('onerror=run()', 'onerror=0');
					return holder.querySelector('script, [onerror]');
				});
			expect(await page.evaluate(active, ['<img onerror=run()>'])).toHaveLength(1);
			expect(await page.evaluate(active, outputs)).toEqual([]);
		} finally {
			await browser.close();
		}
	}, 60_000);
});
