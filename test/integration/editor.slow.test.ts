import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { main } from '../../integration/cli/main.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { logIn, openEditor } from '../wordpress/editor.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { ODD_TITLE, OLD_COUNTERS, OTHER_PLUGIN, PLUGIN_BLOCKS, PLUGIN_COUNTER } from './plugin-blocks.ts';
import { paragraph } from './sample-site.ts';

describe.skipIf(hasNoBrowser)("the generated plugin in WordPress's editor", () => {
	let wordpress: WordPress;
	let browser: Browser;
	let page: Page;
	let project: ReturnType<typeof createProject>;
	const errors: string[] = [];
	const content = () => page.evaluate<string>("wp.data.select('core/editor').getEditedPostContent()");

	/** In a new tab, since leaving a page fails the requests that it still waits for, which the editor throws. */
	async function edit(id?: number) {
		const last = page.removeAllListeners('pageerror');
		page = await last.context().newPage();
		await last.close();
		page.on('pageerror', (error) => errors.push(error.message));
		return openEditor(page, wordpress.url, id);
	}

	beforeAll(async () => {
		[wordpress, browser] = await Promise.all([startWordPress(), launchBrowser()]);
		project = createProject({
			'astro.config.mjs': astroConfig(`source: '${wordpress.url}', blocks: ${PLUGIN_BLOCKS}`, {
				imports: "import preact from '@astrojs/preact';",
				integrations: 'preact(), ',
			}),
			'src/Counter.jsx': PLUGIN_COUNTER,
		});
		expect(await main(['plugin', '--out', 'plugin'], { cwd: project.root, out() {}, err: console.error })).toBe(0);
		wordpress.copyFolder(join(project.root, 'plugin'), 'wp-content/plugins/astro');
		wordpress.writeFile('wp-content/mu-plugins/other.php', OTHER_PLUGIN);
		const activate = "require_once ABSPATH . 'wp-admin/includes/plugin.php'; return activate_plugin($input);";
		expect(await wordpress.run(activate, 'astro/astro-gutenberg.php')).toBeNull();
		page = await logIn(browser, wordpress.url, wordpress.editor);
	});
	afterAll(() => Promise.all([browser?.close(), wordpress?.close()]));

	test('an editor inserts a block, fills it in and publishes, and the next build shows that island', async () => {
		const canvas = await edit();
		await canvas.getByRole('textbox', { name: 'Add title' }).fill('Counting');
		await page.getByRole('button', { name: /block inserter/i }).click();
		await page.getByRole('searchbox').fill('Counter');
		await page.getByRole('option', { name: 'Counter' }).click();
		await page
			.getByRole('button', { name: /block inserter/i })
			.first()
			.click();
		await canvas.getByLabel('Start at').fill('41');
		await canvas.getByLabel('Label', { exact: true }).fill('Fish & <chips>');
		await canvas.getByLabel('Link', { exact: true }).fill('https://example.com/?a=1&b="2"');
		await canvas.getByLabel('Is loud').check();
		await canvas.getByLabel('Size').selectOption('Large');
		await canvas.getByRole('textbox', { name: 'Note' }).pressSequentially('Hi');
		await page.getByRole('spinbutton', { name: 'Step' }).fill('4');
		await page.getByRole('radio', { name: 'right' }).check();
		await page.getByLabel('Story').fill('Two\nlines -->');
		await page.getByLabel('Marks').fill('[1, 2]');
		await page.getByRole('option', { name: /Contrast$/ }).click();
		await canvas.locator('.block-editor-button-block-appender').click();
		await page.getByRole('option', { name: 'Paragraph' }).click();
		await canvas.locator('[data-type="core/paragraph"]').fill('Inside it.');
		await page.getByRole('button', { name: 'Publish', exact: true }).click();
		await page.getByLabel('Editor publish').getByRole('button', { name: 'Publish', exact: true }).click();
		await page.getByText('is now live').waitFor();
		const path = new URL(await page.evaluate<string>("wp.data.select('core/editor').getPermalink()")).pathname;

		await project.build({ WORDPRESS_USER: wordpress.editor.user, WORDPRESS_APP_PASSWORD: wordpress.editor.password });
		const site = await serveFolder(join(project.root, 'dist'));
		const built = await browser.newPage();
		await built.goto(site.origin + path);
		const island = built.locator('astro-island:not([ssr]) [data-attributes]');
		expect(JSON.parse((await island.getAttribute('data-attributes'))!)).toMatchObject({
			...{ start: 41, step: 4, label: 'Fish & <chips>', note: 'Hi', link: 'https://example.com/?a=1&b="2"' },
			...{ isLoud: true, size: 2, side: 'right', tint: '#111111', story: 'Two\nlines -->', marks: [1, 2] },
		});
		await island.getByRole('button').click();
		await expect.poll(() => island.innerText()).toMatch(/^Fish & <chips> 45\s+Inside it\.$/);
		site.close();
		expect(errors).toEqual([]);
	});

	test('blocks that core or another plugin registers stay theirs, and a title is only text', async () => {
		const typeOf = (name: string) =>
			page.evaluate<any>(`JSON.parse(JSON.stringify(wp.blocks.getBlockType('${name}') ?? null))`);
		expect(await typeOf('acme/in-php')).toBeNull();
		expect((await typeOf('acme/in-script')).attributes).toHaveProperty('theirs');
		expect((await typeOf('core/quote')).attributes).not.toHaveProperty('ours');
		expect(await typeOf('acme/odd')).toMatchObject({ title: ODD_TITLE, attributes: { data: { default: {} } } });
		const title = 'return WP_Block_Type_Registry::get_instance()->get_registered($input)->title;';
		expect([await wordpress.run(title, 'acme/odd'), await wordpress.run(title, 'acme/in-php')]).toEqual([
			ODD_TITLE,
			'Theirs',
		]);
	});

	test.each(OLD_COUNTERS)('saved markup is valid, and is saved again as it was: %s', async (markup) => {
		const again = await page.evaluate((text) => {
			const { parse, serialize } = (window as any).wp.blocks;
			return { isValid: parse(text)[0].isValid, markup: serialize(parse(text)) };
		}, markup);
		expect(again).toEqual({ isValid: true, markup });
	});

	test('an edit changes only its own part of the markup, and an old shape is replaced only on request', async () => {
		const moved = '<!-- wp:acme/counter {"label":"Moved"} /-->';
		const id = await wordpress.run(
			"kses_remove_filters(); return wp_insert_post(['post_title' => 'Old', 'post_content' => wp_slash($input)]);",
			[...OLD_COUNTERS.slice(0, 2), moved].join('\n\n'),
		);
		const canvas = await edit(id);
		await canvas.getByLabel('Label', { exact: true }).first().fill('New');
		await canvas.getByLabel('Link', { exact: true }).first().fill('/there/');
		await page.evaluate(`{
			const [{ clientId }] = wp.data.select('core/block-editor').getBlocks();
			wp.data.dispatch('core/block-editor').updateBlockAttributes(clientId, { anchor: 'top' });
		}`);
		await expect.poll(content).toContain('id="top"');
		const edited = await content();
		const [, inner] = /<ul>(.*)<\/section>/s.exec(OLD_COUNTERS[0]!)!;
		expect(edited).toContain(`<span class="label">New</span><ul>${inner}<a href="/there/"></a></section>`);
		expect(edited).toMatch(/"unlisted":\{"a":1\}.*\n<section class="old[^>]* data-x="1" id="top">/);
		expect(edited).toContain(OLD_COUNTERS[1]);
		expect(edited).toContain('<span class="label">Moved</span>');

		await canvas.getByRole('button', { name: 'Replace them' }).click();
		await canvas.getByLabel('Start at').nth(1).fill('8');
		await expect.poll(content).toContain('<!-- wp:acme/counter {"start":8} /-->');
		expect(errors).toEqual([]);
	});

	test('the controls of a query, a tag and lines write into a new block and into a saved one', async () => {
		const recipe = (html: string) => `<!-- wp:acme/recipe -->\n${html}\n<!-- /wp:acme/recipe -->`;
		const food = (name: string, grams: number) => `<div class="food" data-grams="${grams}"><dt>${name}</dt></div>`;
		const id = await wordpress.run('kses_remove_filters(); return wp_insert_post(wp_slash($input));', {
			post_content: `<!-- wp:acme/recipe /-->\n\n${recipe(`<div><h2 id="a">Soup</h2><ol><li id="b">Chop</li><li>Boil</li></ol><dl>${food('Salt', 5)}${food('Leek', 90)}</dl></div>`)}`,
		});
		const canvas = await openEditor(page, wordpress.url, id);
		const [fresh, saved] = [0, 1].map((index) => canvas.locator('[data-type="acme/recipe"]').nth(index));
		await fresh!.getByRole('button', { name: 'Add to Steps' }).click();
		await fresh!.getByRole('textbox', { name: 'Line 1' }).pressSequentially('Mix');
		await fresh!.getByRole('button', { name: 'Add to Foods' }).click();
		await fresh!.getByLabel('Name').fill('Rye & oats');
		await fresh!.getByLabel('Grams').fill('40');
		await saved!.getByLabel('Level').selectOption('h3');
		await saved!.getByRole('button', { name: 'Move up Steps 2' }).click();
		await saved!.getByRole('button', { name: 'Remove Foods 1' }).click();
		expect(await content()).toBe(
			[
				recipe(
					`<div class="wp-block-acme-recipe"><h2></h2><ol><li>Mix</li></ol><dl>${food('Rye &amp; oats', 40)}</dl></div>`,
				),
				recipe(
					`<div class="wp-block-acme-recipe"><h3 id="a">Soup</h3><ol><li>Boil</li><li id="b">Chop</li></ol><dl>${food('Leek', 90)}</dl></div>`,
				),
			].join('\n\n'),
		);
		expect(errors).toEqual([]);
	});

	test('a footnote of an inner block outlives an edit', async () => {
		const note = (id: string) => `<sup data-fn="${id}" class="fn"><a href="#${id}" id="${id}-link">1</a></sup>`;
		const id = await wordpress.run('kses_remove_filters(); return wp_insert_post(wp_slash($input));', {
			post_content: `${paragraph(`Out${note('a')}`)}<!-- wp:acme/counter -->${paragraph(`In${note('b')}`)}<!-- /wp:acme/counter -->`,
			meta_input: { footnotes: '[{"id":"a","content":"Outer"},{"id":"b","content":"Inner"}]' },
		});
		const canvas = await edit(id);
		await canvas.getByLabel('Start at').fill('8');
		await expect.poll(content).toContain('"start":8');
		const meta = await page.evaluate<any>("wp.data.select('core/editor').getEditedPostAttribute('meta')");
		expect(JSON.parse(meta.footnotes)).toMatchObject([{ content: 'Outer' }, { content: 'Inner' }]);
	});
});
