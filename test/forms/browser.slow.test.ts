// The mock's answers have the shape of those of Contact Form 7 6.1.6 and WordPress 7.1.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import type { SourceSite } from '../../src/site/source.ts';
import { axeViolations } from '../support/axe.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { listen } from '../support/listen.ts';
import { COMMENT_BLOCKS, discussed, rendered, savedForm, siteWith } from './support.ts';

const TEMPLATE = `<label>Name [text* your-name]</label> [count your-name] [output your-name "nobody"]
<label>Action [text action]</label>
<label>Papers [file papers]</label>
[checkbox size exclusive use_label_element free_text "Small" "Large"]
[acceptance terms]I agree[/acceptance]
[submit]`;

const answer = (status: string, message: string, more = {}) => ({
	contact_form_id: 7,
	status,
	message,
	posted_data_hash: '',
	into: '#wpcf7-f7-p1-o1',
	invalid_fields: [],
	...more,
});

function feedback(fields: FormData): object {
	const error = {
		field: 'your-name',
		message: 'Fill <this> in.',
		idref: null,
		error_id: 'wpcf7-f7-p1-o1-ve-your-name',
	};
	if (!fields.get('your-name')) return answer('validation_failed', 'Check the fields.', { invalid_fields: [error] });
	if (!fields.get('terms')) return answer('acceptance_missing', 'Accept the terms.');
	return answer('mail_sent', 'Thank you.', { posted_data_hash: '8f1c' });
}

describe.skipIf(hasNoBrowser)('in a browser', () => {
	let browser: Awaited<ReturnType<typeof launchBrowser>>;
	let wordPress: Awaited<ReturnType<typeof listen>>;
	let host: Awaited<ReturnType<typeof listen>>;
	let shown: Awaited<ReturnType<typeof rendered>>;
	let received: FormData[];
	/** Takes the place of the plugin's answer. */
	let respond: ((response: ServerResponse) => void) | undefined;

	async function serveWordPress(request: IncomingMessage, response: ServerResponse) {
		response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
		if (request.url?.endsWith('/7/refill')) return response.end(JSON.stringify({ quiz: { sum: ['2+2?', 'f00d'] } }));
		if (request.method !== 'POST') return response.writeHead(404).end();
		const headers = { 'content-type': request.headers['content-type'] ?? '' };
		const fields = await new Response(await buffer(request), { headers }).formData();
		received.push(fields);
		if (request.url === '/wp-comments-post.php')
			return response.writeHead(302, { location: `${fields.get('redirect_to')}#comment-6` }).end();
		const isTaken = request.url?.endsWith('/7/feedback') && headers['content-type'].startsWith('multipart/form-data');
		if (!isTaken || !fields.get('_wpcf7_unit_tag')) return response.writeHead(400).end();
		return respond ? respond(response) : response.end(JSON.stringify(feedback(fields)));
	}

	beforeAll(async () => {
		browser = await launchBrowser();
		wordPress = await listen(serveWordPress);
		host = await listen(async ({ url = '' }, response) => {
			const asset = url.split('/_gutenberg/')[1];
			const type = asset ? (asset.endsWith('.js') ? 'text/javascript' : 'text/css') : 'text/html; charset=utf-8';
			const html = `<!doctype html><html lang="en"><title>Page</title>${shown.head}<main><h1>Page</h1>${shown.html}</main>`;
			response.writeHead(200, { 'content-type': type }).end(asset ? await shown.readAsset(asset) : html);
		});
	});
	beforeEach(() => {
		received = [];
		respond = undefined;
	});
	afterAll(async () => {
		wordPress.close();
		host.close();
		await browser.close();
	});

	async function open(
		source: SourceSite,
		options = {},
		prepare?: (page: Page) => Promise<unknown>,
		javaScriptEnabled = true,
	) {
		shown = await rendered({ ...source, settings: { home: wordPress.origin } }, { forms: 'wordpress', ...options });
		const page = await browser.newPage({ javaScriptEnabled });
		await prepare?.(page);
		await page.goto(`${host.origin}/page/`);
		return page;
	}
	const contact = (template = TEMPLATE) => siteWith('[contact-form-7 id="7"]', savedForm(template));
	async function send(page: Page, status: string) {
		await page.getByRole('button', { name: 'Send' }).click();
		await page.waitForSelector(`form.${status}`);
		return page.locator('.wpcf7-response-output').innerText();
	}

	it('shows field errors, and then sends the form with its file', async () => {
		const page = await open(
			contact(
				'<label>Name [text* your-name]</label>\n<label>Papers [file papers]</label>\n[acceptance terms]I agree[/acceptance][submit]',
			),
		);
		await page.evaluate(`events = [];
			for (const name of ['invalid', 'unaccepted', 'mailsent']) {
				document.addEventListener('wpcf7' + name, ({ detail }) => events.push([name, detail.contactFormId, detail.inputs[0].value]));
			}`);
		expect(await send(page, 'invalid')).toBe('Check the fields.');
		const name = page.locator('[name=your-name]');
		expect(await page.locator('.wpcf7-not-valid-tip').innerText()).toBe('Fill <this> in.');
		expect(await page.locator(':focus.wpcf7-not-valid[aria-invalid=true]').getAttribute('name')).toBe('your-name');
		expect(await page.locator(`#${await name.getAttribute('aria-describedby')}`).textContent()).toBe('Fill <this> in.');
		expect(await axeViolations(page)).toEqual([]);

		await name.fill('Ann');
		expect(await page.locator('.wpcf7-not-valid-tip').count()).toBe(0);
		await page
			.getByLabel('Papers')
			.setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('keel') });
		expect(await send(page, 'unaccepted')).toBe('Accept the terms.');
		await page.getByLabel('I agree').check();
		expect(await send(page, 'sent')).toBe('Thank you.');
		expect(await page.getByRole('status').textContent()).toBe('Thank you.');
		expect(await (received[2]!.get('papers') as File).text()).toBe('keel');
		expect(await name.inputValue()).toBe('');
		expect(await page.evaluate('events')).toEqual([
			['invalid', 7, ''],
			['unaccepted', 7, 'Ann'],
			['mailsent', 7, 'Ann'],
		]);
	});

	it.each<[string, (response: ServerResponse) => void, string, string]>([
		['spam', (it) => it.end(JSON.stringify(answer('spam', 'No.'))), 'spam', 'No.'],
		[
			"a failed mail after PHP's notice",
			(it) => it.end(`<b>Notice</b>${JSON.stringify(answer('mail_failed', 'Later.'))}`),
			'failed',
			'Later.',
		],
		[
			'a deleted form',
			(it) => it.writeHead(404).end('{"code":"wpcf7_not_found","data":{"status":404}}'),
			'failed',
			'Échec de l’envoi.',
		],
		['a broken connection', (it) => it.destroy(), 'failed', 'Échec de l’envoi.'],
	])('tells of %s, and keeps what was typed', async (_, response, status, message) => {
		respond = response;
		const page = await open(contact());
		await page.getByLabel('Name').fill('Ann');
		expect(await send(page, status)).toBe(message);
		expect(await page.getByLabel('Name').inputValue()).toBe('Ann');
	});

	it('sends once for a double click', async () => {
		const waiting = new Promise<ServerResponse>((resolve) => {
			respond = resolve;
		});
		const page = await open(contact());
		await page.getByRole('button', { name: 'Send' }).dblclick();
		(await waiting).end(JSON.stringify(answer('mail_sent', 'Thank you.')));
		await page.waitForSelector('form.sent');
		expect(received).toHaveLength(1);
	});

	it('counts, reflects, and keeps exclusive boxes apart', async () => {
		const page = await open(contact());
		await page.getByLabel('Name').fill('Ann');
		expect(await page.locator('.wpcf7-character-count, output').allTextContents()).toEqual(['3', 'Ann']);
		await page.getByLabel('Large').check();
		expect(await page.locator('.wpcf7-free-text').isEnabled()).toBe(true);
		await page.getByLabel('Small').check();
		expect([await page.getByLabel('Large').isChecked(), await page.locator('.wpcf7-free-text').isEnabled()]).toEqual([
			false,
			false,
		]);
	});

	it("asks WordPress for a quiz's question", async () => {
		const page = await open(contact('[quiz sum "1+1?|2"][submit]'));
		await page.getByLabel('2+2?').fill('4');
		await send(page, 'invalid');
		expect(Object.fromEntries(received[0]!)).toMatchObject({ sum: '4', _wpcf7_quiz_answer_sum: 'f00d' });
	});

	it("sends the captchas' tokens, and renews Turnstile's", async () => {
		const inner = '<input type="hidden" name="_wpcf7_recaptcha_response"><div class="cf-turnstile"></div>[submit]';
		const standIns = {
			'https://www.google.com/**':
				"grecaptcha = { ready: (run) => run(), execute: async (key, { action }) => key + ' ' + action };",
			'https://challenges.cloudflare.com/**': "turnstile = { reset: (widget) => widget.append('renewed') };",
		};
		const source = contact(inner);
		const sanitize = { trustedHosts: ['www.google.com', 'challenges.cloudflare.com'] };
		const page = await open(source, { sanitize }, async (it) => {
			// Only a live site tells the key.
			shown.html = shown.html.replace('<form ', '<form data-gutenberg-form-recaptcha="key" ');
			for (const [url, body] of Object.entries(standIns))
				await it.route(url, (route) => route.fulfill({ contentType: 'text/javascript', body }));
		});
		await send(page, 'invalid');
		expect(received[0]?.get('_wpcf7_recaptcha_response')).toBe('key contactform');
		expect(await page.locator('.cf-turnstile').textContent()).toContain('renewed');
	});

	it('draws Turnstile on a page that a router shows after its script has run, and keeps the form from the router', async () => {
		const sanitize = { trustedHosts: ['challenges.cloudflare.com'] };
		const page = await open(contact('<div class="cf-turnstile"></div>[submit]'), { sanitize }, (it) =>
			it.addInitScript("turnstile = { render: (it) => it.append('drawn'), remove: (it) => it.append(', removed') };"),
		);
		await page.evaluate("document.dispatchEvent(new Event('astro:before-swap'))");
		expect(await page.locator('form[data-astro-reload] .cf-turnstile').textContent()).toMatch(/^\s*drawn, removed$/);
	});

	it('checks the fields and sends without JavaScript', async () => {
		const page = await open(contact(), {}, undefined, false);
		expect(await page.locator('input:invalid').count()).toBe(2);
		await page.getByLabel('Name').fill('Ann');
		await page.getByLabel('I agree').check();
		await page.getByRole('button', { name: 'Send' }).click();
		await page.getByText('Thank you.').waitFor();
		expect(received).toHaveLength(1);
	});

	it('posts a reply, and comes back to the page', async () => {
		const page = await open(discussed({ content: COMMENT_BLOCKS }, wordPress.origin));
		const reply = page.getByRole('link', { name: 'Reply to Ann' });
		await reply.click();
		await page.getByRole('link', { name: 'Cancel reply' }).click();
		expect([await page.locator('ol #respond').count(), await page.inputValue('#comment_parent')]).toEqual([0, '0']);
		await reply.click();
		expect(await page.locator('ol #reply-title').innerText()).toContain('Reply to Ann');
		for (const [id, text] of Object.entries({ comment: 'Aye', author: 'Bo', email: 'bo@example.org' }))
			await page.fill(`#${id}`, text);
		await page.getByLabel('Remember').check();
		await page.getByRole('button').click();
		expect(await page.getByRole('status').textContent()).toMatch(/received.*next update/);
		expect(Object.fromEntries(received[0]!)).toMatchObject({
			comment: 'Aye',
			comment_post_ID: '1',
			comment_parent: '5',
		});
		expect([page.url(), await page.inputValue('#author')]).toEqual([`${host.origin}/page/`, 'Bo']);
	});
});
