import { expect, test } from 'vitest';
import { adapterSource } from '../integration/sample-site.ts';
import { startBuilt } from '../integration/server-site.ts';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { pointersIn } from './pointers.ts';

const page = (isPrerendered: boolean) => `---
import { Content } from 'astro-gutenberg/components';
export const prerender = ${isPrerendered};
---
<Content entry={{ id: 999 }} />`;

test('a failed build prints the hint and the pointer, though Astro has a hint of its own for the word "document"', async () => {
	const project = createProject({ 'astro.config.mjs': astroConfig("source: './documents/gone.xml'") });
	const { log } = await project.astro(['build']);
	expect(log).toContain('Check the path.');
	expect(pointersIn(log)).toEqual(['missing-file']);
});

test("a page's error has its pointer once in a build's log", async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig(`source: ${adapterSource()}`),
		'src/pages/gone.astro': page(true),
	});
	expect(pointersIn((await project.astro(['build'])).log)).toEqual(['not-in-site']);
});

test("a build's warnings have their pointers, and an error on the built server has its pointer and its status", async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig('', {
			imports: "import node from '@astrojs/node';",
			astro: "adapter: node({ mode: 'standalone' })",
		}),
		'gutenberg.config.ts': `export default { source: ${adapterSource()} };`,
		'src/pages/gone.astro': page(false),
		'src/pages/throws.astro': "---\nexport const prerender = false;\nthrow new Error('Boom');\n---",
		'src/pages/bare.astro': page(false).replace('{{ id: 999 }}', '{undefined}'),
	});
	expect(pointersIn((await project.build()).log)).toContain('missing-block');
	const server = await startBuilt(project.root);
	await get(`${server.origin}/gone/`).catch(() => {});
	await expect.poll(() => pointersIn(server.log())).toEqual(['not-in-site']);
	expect(server.log()).toContain('Hint: Pass an entry');
	// The component throws this one itself.
	await get(`${server.origin}/bare/`).catch(() => {});
	await expect.poll(() => pointersIn(server.log())).toEqual(['not-in-site', 'invalid-argument']);
	expect(server.log()).toContain('Hint: Write <Content entry={entry} />');
	// With no 500 page, Astro takes the route of missing addresses for it.
	expect((await get(`${server.origin}/throws/`)).status).toBe(500);
	expect((await get(`${server.origin}/nowhere/`)).status).toBe(404);
});
