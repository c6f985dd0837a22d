import { describe, expect, it } from 'vitest';
import { withoutHidden } from '../../content-adapters/live/content/published.ts';
import { parseOptions } from '../../integration/options/schema.ts';
import { findFormEndpoints } from '../../integration/publish/form-endpoints.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { builtInExtensions } from '../../src/extensions/built-in.ts';
import { HOME, rendered, SERVICE, siteWith } from './support.ts';

const page = (html: string, options = {}, environment = {}) =>
	rendered(siteWith(`<!-- wp:html -->${html}<!-- /wp:html -->`), options, environment);
const hidden = (...names: string[]) => names.map((name) => `<input type="hidden" name="${name}" value="12">`).join('');
const form = (attributes: string, inner = '') =>
	`<form method="post" ${attributes}>${inner}<input name="message"></form>`;

/** By the name that the service is told. */
const PLUGIN_FORMS = {
	'wpforms-12': form('class="wpforms-form" action="/contact/"', hidden('wpforms[id]', 'wpforms[nonce]', 'page_url')),
	'gravity-forms-12': form(
		'action="/contact/#gf_12" target="gform_ajax_frame_12"',
		hidden('gform_submit', 'state_12', 'is_submit_12'),
	),
	'formidable-forms-12': form(
		'class="frm-show-form"',
		hidden('frm_action', 'form_id', 'frm_submit_entry_12', '_wp_http_referer'),
	),
	'fluent-forms-fluentform_3': form(
		'class="frm-fluent-form" id="fluentform_3"',
		hidden('_fluentform_3_fluentformnonce'),
	),
	'jetpack-12': form(
		`action="${HOME}/contact/"`,
		hidden('contact-form-id', 'contact-form-hash', 'action', 'jetpack_contact_form_jwt'),
	),
	'elementor-12': form('class="elementor-form"', hidden('post_id', 'form_id', 'queried_id')),
	booking: form('id="booking" action=""'),
	'12': form('action="/wp-admin/admin-post.php"', hidden('action', '_wpnonce')),
	form: form(`action="${HOME}/wp/wp-admin/admin-ajax.php"`, hidden('security')),
};

describe.each(Object.entries(PLUGIN_FORMS))('the form %s', (name, html) => {
	it('goes to the service, with only its own fields, its name and its page', async () => {
		const sent = await page(
			html,
			{ forms: SERVICE },
			{ origin: 'https://new.example', href: (path: string) => `/base${path}` },
		);
		expect(sent.form).toMatchObject({ action: SERVICE.action, method: 'post' });
		expect(sent.form).not.toHaveProperty('target');
		expect(sent.hidden).toEqual({ 'form-name': name, 'form-page': 'https://new.example/base/contact/' });
		expect(sent.diagnostics).toEqual([]);
	});

	it.each([false, 'wordpress'])('is reported with forms: %j', async (forms) => {
		const { warnings, html: output } = await page(html, { forms });
		expect(warnings).toContainEqual(
			expect.objectContaining({ code: 'dead-form', subject: name, hint: expect.stringContaining('{ action') }),
		);
		expect(output).not.toContain('_jwt');
	});
});

it.each([
	'<form action="/contact/"><select name="year"></select></form>',
	'<form method="post" action="https://list.example/subscribe"><input type="hidden" name="cc" value="a@list.example"></form>',
	'<form method="post" action="mailto:a@list.example"></form>',
	'<form method="post" action="/api/own/"></form>',
	'<form method="post" data-netlify="true"></form>',
	`<form method="post" action="${HOME}/wp-login.php"><input type="password" name="pwd"></form>`,
	'<form method="dialog"></form>',
])('leaves %s alone', async (html) => {
	const result = await page(html, { forms: SERVICE }, { isOwnPath: (path: string) => path.startsWith('/api/') });
	expect(result).toMatchObject({ html, warnings: [] });
});

it("keeps a form that posts to one of WordPress's scripts with no nonce, where WordPress stays", async () => {
	const html = form('action="/wp-admin/admin-post.php"');
	expect(await page(html, { forms: 'wordpress' })).toMatchObject({
		form: { action: `${HOME}/wp-admin/admin-post.php` },
		warnings: [],
	});
	expect((await page(html)).warnings).toMatchObject([{ code: 'dead-form' }]);
});

it.each([
	form('', '<input type="password" name="p">'),
	form('', '<button name="add-to-cart"></button>'),
	'<div class="nf-form-cont"></div>',
])('gives no service %s, and reports it', async (html) => {
	const result = await page(html, { forms: SERVICE });
	expect(result.html).not.toContain(SERVICE.action);
	expect(result.warnings).toMatchObject([{ code: 'dead-form' }]);
});

it('makes one step of a form that waits for its script, and requires no field that stays hidden', async () => {
	const steps = `<div class="gform_page" style="display:none;"><input name="b" aria-required="true"><input type="button" class="gform_next_button"></div>
		<div style="display: none"><input name="c" required></div><input type="file" name="d"><div class="g-recaptcha"></div>`;
	const html = `<div class="gform_wrapper" style="display:none">${form('novalidate', hidden('gform_submit') + steps)}</div>`;
	const { tree, form: attributes } = await page(html, { forms: SERVICE });
	expect(tree.selectAll('[class^=gform][style], .gform_next_button, .g-recaptcha')).toEqual([]);
	expect(tree.selectAll('[required]').map((it) => it.attributes.name)).toEqual(['b']);
	expect(attributes.enctype).toBe('multipart/form-data');
});

it('lets no author have our script send a form elsewhere', async () => {
	const forged = form(
		'class="wpcf7-form" action="https://else.example/" data-gutenberg-form="contact-form-7"',
		hidden('_wpcf7'),
	);
	const { form: attributes, diagnostics, head } = await page(forged, { forms: 'wordpress' });
	expect(attributes).not.toHaveProperty('data-gutenberg-form');
	expect(diagnostics.map(({ code }) => code)).toEqual(['removed-markup', 'form-elsewhere']);
	expect(head).not.toContain('<script');
});

it.each(['forms.example/f', '//forms.example', 'javascript:alert(1)', ''])('refuses the action %j', (action) => {
	expect(() => parseOptions({ source: 'a.xml', forms: { action } })).toThrow(/`forms.action`.*Expected a URL/);
});

describe("WordPress's address", () => {
	const endpointsOf = async (link: string, origin?: string) => {
		const told: Diagnostic[] = [];
		const endpoints = await findFormEndpoints({ entries: [{ link, content: '' }] }, HOME, origin, (it) =>
			told.push(it),
		);
		return { ...endpoints, told };
	};

	it("follows an export's permalinks", async () => {
		const all = await Promise.all(['/a/', '/?p=1', '/index.php/a/'].map((path) => endpointsOf(HOME + path)));
		expect(all.map(({ rest }) => rest)).toEqual([`${HOME}/wp-json/`, `${HOME}/?rest_route=/`, `${HOME}/?rest_route=/`]);
	});

	it("is reported where it is the new site's too", async () => {
		expect((await endpointsOf(`${HOME}/a/`, HOME)).told).toMatchObject([{ code: 'form-endpoint' }]);
		expect((await endpointsOf(`${HOME}/a/`, 'https://new.example')).told).toEqual([]);
	});

	it("has a live site's own folder", async () => {
		const pluginApi = {
			root: `${HOME}/wp-json/`,
			namespaces: [],
			isSignedIn: false,
			get: async () => ({ data: `${HOME}/wp`, pages: 1 }),
		};
		const { comments } = await findFormEndpoints({ entries: [], pluginApi }, HOME, undefined, () => {});
		expect(comments).toBe(`${HOME}/wp/wp-comments-post.php`);
	});
});

describe("Jetpack's form", () => {
	const BLOCK = `<!-- wp:jetpack/contact-form {"subject":"Hello","to":"a\\u002d\\u002db@secret.example, c@secret.example"} --><div>
		<!-- wp:jetpack/field-name {"required":true} /-->
		<!-- wp:jetpack/field-email --><div><!-- wp:jetpack/label {"label":"Your <b>mail</b>"} /--><!-- wp:jetpack/input {"placeholder":"you@home.example"} /--></div><!-- /wp:jetpack/field-email -->
		<!-- wp:jetpack/field-radio {"label":"Berth","options":["Small","Large"]} /-->
		<!-- wp:jetpack/button {"text":"Ask"} /--></div><!-- /wp:jetpack/contact-form -->`;

	it('is drawn from an export for a service', async () => {
		const { tree, form: attributes, warnings } = await rendered(siteWith(BLOCK), { forms: SERVICE });
		expect(attributes.action).toBe(SERVICE.action);
		expect(tree.selectAll('input:not([type=hidden])').map((it) => it.attributes)).toMatchObject([
			{ type: 'text', name: 'Name', required: '' },
			{ type: 'email', name: 'Your mail', placeholder: 'you@home.example' },
			{ type: 'radio', name: 'Berth', value: 'Small' },
			{ type: 'radio', name: 'Berth', value: 'Large' },
		]);
		expect(tree.selectAll('button').map(({ text }) => text)).toEqual(['Ask']);
		expect(warnings).toEqual([]);
	});

	it('gives neither a component nor a kept shortcode its recipient', async () => {
		const site = siteWith(`${BLOCK}[contact-form to='d@secret.example'][/contact-form] Write to hello@public.example`);
		const blocks = [{ name: 'jetpack/contact-form', component: './Form.astro' }];
		const output = JSON.stringify((await rendered(site, { blocks, unknownShortcodes: 'keep' })).segments);
		expect(output).toMatch(/"subject":"Hello".*hello@public\.example/);
		expect(output).not.toContain('secret');
	});

	it("leaves no recipient in a live site's cache", () => {
		const blocks = [{ name: 'jetpack/contact-form', attributes: { to: 'e@secret.example' }, innerBlocks: [] }];
		const stored = JSON.stringify(
			withoutHidden({ entries: [{ content: BLOCK, rendering: { blocks } }] }, false, builtInExtensions()),
		);
		expect(stored).toContain('Hello');
		expect(stored).not.toContain('secret');
	});
});
