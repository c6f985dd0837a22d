import { expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { adapterSource } from './sample-site.ts';

test.each([
	["source: './gone.xml'", /gone\.xml/],
	[
		`source: ${adapterSource()}, layout: './src/Gone.astro'`,
		/`layout`, "\.\/src\/Gone\.astro", does not exist.*project's root/s,
	],
	[`source: ${adapterSource()}, strict: true`, /acme\/pricing.*`strict` is on/s],
])('astro build fails with the cause (%#)', async (options, expected) => {
	const { ok, log } = await createProject({ 'astro.config.mjs': astroConfig(options) }).astro(['build']);
	expect(log).toMatch(expected);
	expect(ok).toBe(false);
});
