import type { Browser, Page } from 'playwright-core';
import type { Account } from './index.ts';

/** A tab that is logged in to WordPress. */
export async function logIn(browser: Browser, url: string, { user, loginPassword }: Account) {
	// In a narrower window, the inserter closes the sidebar.
	const context = await browser.newContext({ viewport: { width: 1500, height: 1000 } });
	// WordPress answers one request at a time, and these are slow and not needed.
	await context.route(/block-patterns|admin-ajax/, (route) => route.fulfill({ json: [] }));
	await context.request.post(`${url}/wp-login.php`, { form: { log: user, pwd: loginPassword }, maxRedirects: 0 });
	return context.newPage();
}

/** Opens the block editor on an entry, or on a new post, and gives the frame that holds the blocks. */
export async function openEditor(page: Page, url: string, id?: number) {
	await page.goto(`${url}/wp-admin/${id ? `post.php?post=${id}&action=edit` : 'post-new.php'}`);
	const canvas = page.frameLocator('iframe[name="editor-canvas"]');
	await canvas.locator('.editor-post-title').waitFor();
	await page.evaluate("wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false)");
	return canvas;
}
