import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { paragraph } from './sample-site.ts';

const blockJson = (name: string, word: string) =>
	JSON.stringify({ name, attributes: { word: { type: 'string', default: word } } });
const fieldGroup = (name: string) =>
	JSON.stringify({
		key: 'group_1',
		fields: [{ key: 'field_1', name, type: 'text' }],
		location: [[{ param: 'block', operator: '==', value: 'acf/card' }]],
	});
const FAULTS = `<!-- wp:acme/word /--><!-- wp:acme/pricing /-->${paragraph('<a href="/gone/">Dead</a>')}`;

describe.skipIf(hasNoBrowser)('astro dev on a live site', () => {
	let wordpress: WordPress;
	let browser: Browser;
	let page: Page;
	let project: ReturnType<typeof createProject>;
	let origin: string;
	let id: number;
	const edit = (words: string) =>
		wordpress.run('kses_remove_filters(); wp_update_post(wp_slash($input));', {
			ID: id,
			post_content: paragraph(words) + FAULTS,
		});
	const panel = () => page.locator('astro-dev-toolbar-app-canvas[data-app-id="astro-gutenberg"]');
	const openPanel = () => page.getByRole('button', { name: 'WordPress' }).dispatchEvent('click');
	// A poll may find an edit first, and its reload closes the panel.
	const refresh = () => panel().getByText('Refresh content').dispatchEvent('click');
	/** In a new tab, since a reload that the server orders would cut a navigation short. */
	async function visit(path: string) {
		await page?.close();
		page = await browser.newPage();
		await page.goto(origin + path, { waitUntil: 'commit' });
	}

	beforeAll(async () => {
		[wordpress, browser] = await Promise.all([startWordPress({ remembers: true }), launchBrowser()]);
		const insert =
			"return wp_insert_post(['post_type' => 'page', 'post_title' => $input, 'post_status' => 'publish']);";
		id = await wordpress.run(insert, 'Hello');
		await wordpress.run(insert, 'Clean');
		await edit('First words.');
		const blocks = "['./blocks', defineBlock({ name: 'acme/word', component: './src/Word.astro' })]";
		project = createProject({
			'astro.config.mjs': astroConfig(`source: '${wordpress.url}', acf: ['./acf'], blocks: ${blocks}`),
			'.env': `WORDPRESS_USER=${wordpress.editor.user}\nWORDPRESS_APP_PASSWORD="${wordpress.editor.password}"`,
			'blocks/word/block.json': blockJson('acme/word', 'Aardvark'),
			'acf/group.json': fieldGroup('firstField'),
			'src/Word.astro': '<p>{Astro.props.attributes.word}</p>',
		});
		({ origin } = await project.serve('dev'));
		await visit('/hello/');
	});
	afterAll(() => Promise.all([browser?.close(), wordpress?.close()]));

	test('an edit in WordPress reloads the page by itself', async () => {
		await page.getByText('First words.').waitFor();
		// The toolbar has its answer, so the page is connected to the server.
		await panel().getByText('This page').waitFor({ state: 'attached' });
		await edit('Second words.');
		await page.getByText('Second words.').waitFor();
	});

	test("the toolbar lists the page's warnings, and a refresh with no edit reloads nothing", async () => {
		await panel().getByText('acme/pricing').first().waitFor({ state: 'attached' });
		await openPanel();
		await panel().getByText('The link to /gone/ leads to no page').waitFor();
		await panel().getByText('docs/reference/messages.md#dead-link').waitFor();
		await page.evaluate('window.isSamePage = true');
		await refresh();
		await panel().getByText('Nothing has changed.').waitFor();
		expect(await page.evaluate('window.isSamePage')).toBe(true);
	});

	test('a sync that fails keeps the site and says why, and the button picks up the next edit', async () => {
		wordpress.writeFile(
			'wp-content/mu-plugins/down.php',
			"<?php add_filter('rest_authentication_errors', fn () => new WP_Error('closed', 'Closed.', ['status' => 403]));",
		);
		await refresh();
		await panel().getByRole('alert').waitFor();
		expect(await (await get(`${origin}/hello/`)).text()).toContain('Second words.');
		wordpress.writeFile('wp-content/mu-plugins/down.php', '');
		await edit('Third words.');
		await refresh();
		await page.getByText('Third words.').waitFor();
	});

	test('another page does not show those warnings', async () => {
		await visit('/clean/');
		await panel().getByText('No warnings.').waitFor({ state: 'attached' });
		expect(await panel().getByRole('alert', { includeHidden: true }).count()).toBe(0);
	});

	test('a changed block.json reloads the page, and new definitions reach the types', async () => {
		const types = () => readFileSync(join(project.root, '.astro/integrations/astro-gutenberg/blocks.d.ts'), 'utf8');
		await visit('/hello/');
		await panel().getByText('This page').waitFor({ state: 'attached' });
		project.write({ 'blocks/word/block.json': blockJson('acme/word', 'Zebra') });
		await page.getByText('Zebra').waitFor();
		project.write({ 'blocks/added/block.json': blockJson('acme/added', '') });
		await expect.poll(types).toContain('acme/added');
		project.write({ 'acf/group.json': fieldGroup('secondField') });
		await expect.poll(types).toContain('secondField');
	});
});
