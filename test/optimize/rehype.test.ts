import type { Root } from 'hast';
import rehypeSlug from 'rehype-slug';
import type { Processor } from 'unified';
import { describe, expect, it } from 'vitest';
import { build } from '../../src/html/nodes.ts';
import { testEngine } from '../support/engine.ts';

const heading = '<!-- wp:html --><h2>Night sky</h2><!-- /wp:html -->';
const source = { entries: [{ id: 1, slug: 'sky', title: 'Sky', content: heading }] };

describe('rehypePlugins', () => {
	it("run on the tree, and their ids reach the entry's headings", async () => {
		const page = await (await testEngine(source, { rehypePlugins: [rehypeSlug] })).renderEntry(1);
		expect(page.html).toBe('<h2 id="night-sky">Night sky</h2>');
		expect(page.headings).toEqual([{ depth: 2, text: 'Night sky', slug: 'night-sky' }]);
	});

	it('take options, may wait, see the entry, and are not sanitised', async () => {
		const plugin = (name: string) => async (tree: Root, file: any) => {
			tree.children.push(build('script', {}, `${name}("${file.data.entry.title}")`));
		};
		const page = await (await testEngine(source, { rehypePlugins: [[plugin, 'count']] })).renderEntry(1);
		expect(page.html).toContain('<script>count("Sky")</script>');
	});

	it('may parse and write fragments with their processor', async () => {
		function plugin(this: Processor) {
			return (tree: Root) => this.parse(`<aside>${this.stringify(tree)}</aside>`);
		}
		const page = await (await testEngine(source, { rehypePlugins: [plugin] })).renderEntry(1);
		expect(page.html).toBe('<aside><h2>Night sky</h2></aside>');
	});

	it("reach a component's children", async () => {
		const blocks = [{ name: 'acme/box', component: './Box.astro' }];
		const { render } = await testEngine({}, { blocks, rehypePlugins: [rehypeSlug] });
		const page = await render(`<!-- wp:acme/box -->${heading}<!-- /wp:acme/box -->`);
		expect(page.html).toBe('<x-component name="acme/box"><h2 id="night-sky">Night sky</h2></x-component>');
	});

	it('name the page that one fails on', async () => {
		const plugin = () => () => {
			throw new Error('no theme');
		};
		const { renderEntry } = await testEngine(source, { rehypePlugins: [plugin] });
		await expect(renderEntry(1)).rejects.toThrow('A rehype plugin failed on /sky/: no theme');
	});

	it('have their messages reported', async () => {
		const plugin = () => (_: Root, file: any) => void file.message('Too long', 'lint:length');
		const page = await (await testEngine(source, { rehypePlugins: [plugin] })).renderEntry(1);
		expect(page.diagnostics).toMatchObject([{ code: 'rehype', subject: 'lint:length', message: 'Too long' }]);
	});
});
