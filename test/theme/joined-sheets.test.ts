import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { block, harbourSite, themedProject } from '../integration/themed-site.ts';

const QUOTE = block('quote', {}, '<blockquote class="wp-block-quote"><p>Said.</p></blockquote>');
const filesIn = (head: string) => head.match(/(?<=href=")[^"]*\.css/g) ?? [];
const withBlocks = (blocks: object) => ({ 'theme.json': JSON.stringify({ version: 3, styles: { blocks } }) });

function siteWith(content: string) {
	const site = harbourSite();
	site.entries[0]!.content = content;
	return site;
}

test('pages of every kind share two files, whatever the other pages hold', async () => {
	const project = themedProject();
	const [plain, other] = [await project.publish(), await project.publish(siteWith(QUOTE))];
	const files = filesIn((await plain.page('about')).head);
	expect(files).toEqual([expect.stringContaining('/blocks.'), expect.stringContaining('/global.')]);
	for (const route of ['ebb', 'category/news', null]) {
		const { head } = await other.page(route);
		expect(filesIn(head)).toEqual(files);
		expect(head).not.toMatch(/\.wp-block-(?:quote|group|site-title)\{/);
	}
});

test("a theme's rules that cannot be joined keep their place among those that could", async () => {
	const color = { color: { text: 'red' } };
	const backdrop = { background: { backgroundImage: { url: 'https://pictures.example/a.png' } } };
	const blocks = { 'core/site-title': color, 'core/group': backdrop, 'core/quote': color };
	const { head } = await (await themedProject(withBlocks(blocks)).publish(siteWith(QUOTE))).page('ebb');
	expect(head).toMatch(/\/global\..*pictures\.example.*:where\(\.wp-block-quote\)\{color:red/s);
	expect(head).not.toContain(':where(.wp-block-site-title)');
});

test('a sheet that the theme adds to, and sheets in a layer, stay apart', async () => {
	const style =
		"register_block_style('core/quote', ['name' => 'a', 'label' => 'A', 'inline_style' => '.added{top:0}']);";
	const added = await themedProject({ 'functions.php': `<?php ${style}` }).publish(siteWith(QUOTE));
	expect((await added.page('ebb')).head).toMatch(/\.wp-block-quote\{[^<]*\.added\{/);
	const layered = await themedProject().publish(harbourSite(), { styles: { layer: 'wordpress' } });
	const { head, themed } = await layered.page('ebb');
	expect(head).not.toContain('/blocks.');
	expect(themed.htmlAttributes).not.toHaveProperty('data-gb-css');
});

test("an image's sheet has no rules for WordPress's own lightbox", async () => {
	const { publication } = await themedProject().publish();
	const { assets, theme } = publication.open.engine;
	const css = readFileSync((await assets.ensure(theme.joinedSheets().assets[0]!))!, 'utf8');
	expect(css).toContain('.wp-lightbox-container');
	expect(css).toContain('@keyframes show-content-image');
	expect(css).not.toMatch(/wp-lightbox-overlay|lightbox-zoom/);
});
