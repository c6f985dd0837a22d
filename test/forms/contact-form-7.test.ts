// The expected markup is what Contact Form 7 6.1.6 prints for the same definitions.
import { describe, expect, it } from 'vitest';
import { findFormEndpoints } from '../../integration/publish/form-endpoints.ts';
import { parseTemplate } from '../../src/extensions/contact-form-7/form-tags.ts';
import { withParagraphs } from '../../src/extensions/contact-form-7/paragraphs.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { publish } from '../extensions/support.ts';
import { HOME, rendered, SERVICE, savedForm, siteWith } from './support.ts';

const SHORTCODE = '[contact-form-7 id="abcdef0"]';
const FEEDBACK = 'contact-form-7/v1/contact-forms/7/feedback';
const TO_WORDPRESS = { forms: 'wordpress' };
const drawn = (template: string, options = {}, meta = {}) =>
	rendered(siteWith(SHORTCODE, savedForm(template, meta)), options);

describe('from an export', () => {
	it.each([
		SHORTCODE,
		'[contact-form-7 id="7" title="Other"]',
		'[contact-form-7 id="404" title="Berths & moorings"]',
		'[contact-form 3 "Old"]',
		`<!-- wp:contact-form-7/contact-form-selector {"id":7} --><div>${SHORTCODE}</div><!-- /wp:contact-form-7/contact-form-selector -->`,
	])('finds the form of %s', async (content) => {
		const page = await rendered(siteWith(content, savedForm('[text a]', { _old_cf7_unit_id: '3' })), TO_WORDPRESS);
		expect(page.form).toMatchObject({ action: `${HOME}/?rest_route=/${FEEDBACK}`, enctype: 'multipart/form-data' });
		expect(page.hidden).toMatchObject({ _wpcf7: '7', _wpcf7_unit_tag: 'wpcf7-f7-p1-o1', _wpcf7_locale: 'fr_FR' });
		expect(page.tree.select('.wpcf7')?.attributes).toMatchObject({ lang: 'fr-FR', dir: 'ltr' });
		expect(page.warnings).toEqual([]);
	});

	it("gives the form the shortcode's names", async () => {
		const content = '[contact-form-7 id="7" html_id="my form" html_class="a b" html_title="All" html_name="n"]';
		const { form } = await rendered(siteWith(content, savedForm('', { _additional_settings: 'demo_mode: on\r\n' })));
		expect(form).toMatchObject({ id: 'myform', class: 'wpcf7-form init a b demo', 'aria-label': 'All', name: 'n' });
	});

	const control = 'wpcf7-form-control';
	it.each<[string, string, object]>([
		[
			'[text* your.name 20/50 id:who class:a.b autocomplete:name|Shipping placeholder "Ann &amp; <Bo>"]',
			'#who',
			{
				name: 'your_name',
				size: '20',
				maxlength: '50',
				class: `${control} wpcf7-text wpcf7-validates-as-required ab`,
				autocomplete: 'name shipping',
				placeholder: 'Ann & <Bo>',
				value: '',
				'aria-required': 'true',
			},
		],
		[
			'[email a minlength:5 tabindex:3]',
			'[type=email]',
			{ maxlength: '400', minlength: '5', tabindex: '3', size: '40' },
		],
		['[tel a maxlength:3 minlength:9]', '[type=tel]:not([maxlength],[minlength])', { name: 'a' }],
		['[textarea a 30x4/500]Dear[/textarea]', 'textarea', { cols: '30', rows: '4', maxlength: '500' }],
		['[number a min:-1.5 step:.5 "2"]', '[type=number]', { min: '-1.5', step: '.5', value: '2' }],
		['[range a min:10 max:15]', '[type=range]', { value: '12.5' }],
		['[date a min:2025-01-01 max:today]', '[type=date]:not([max])', { min: '2025-01-01' }],
		[
			'[select a multiple size default:1_3 "x" "y" "z"]',
			'select:has([selected]+:not([selected])+[selected])',
			{ name: 'a[]', size: '4' },
		],
		['[select a first_as_label "Pick" "One"]', 'option', { value: '' }],
		[
			'[checkbox a use_label_element tabindex:5 default:2 "A" "B"]',
			'.last label [checked]',
			{ name: 'a[]', tabindex: '6' },
		],
		['[checkbox a exclusive label_first "X"]', '.wpcf7-exclusive-checkbox span+input', { name: 'a' }],
		['[radio a free_text "A" "Other"]', '.has-free-text [type=text]', { name: '_wpcf7_free_text_a' }],
		[
			'[acceptance a optional default:on] Yes, <a href="#t">terms</a> [/acceptance]',
			'.optional label:has(a) [checked]',
			{ value: '1' },
		],
		['[file a filetypes:pdf|.DOC|image/*|text/*]', '[type=file]', { accept: '.pdf,.doc,image/*' }],
		['[hidden mood default:post_meta]', '[name=mood]', { value: 'calm', class: `${control} wpcf7-hidden` }],
		['[textarea a /90][count a down]', '.wpcf7-character-count.down', { 'data-starting-value': '90' }],
		['[output a "none"]', 'output', { 'data-reflection-of': 'a', 'data-default': 'none' }],
		[
			'[submit class:go "Go &raquo;"]',
			'[type=submit]',
			{ value: 'Go »', class: `${control} wpcf7-submit has-spinner go` },
		],
	])('draws %s', async (template, selector, attributes) => {
		expect((await drawn(template)).tree.select(selector)?.attributes).toMatchObject(attributes);
	});

	it.each([
		['a\nb\r\n\r\nc', '<p>a<br>b</p><p>c</p>'],
		['<div>a</div>\n<h3>b\nc</h3>', '<div><p>a</p></div><h3>b<br>c</h3>'],
		['<label>a\n  <input></label>\n<hr>', '<p><label>a<br><input></label><br><hr></p>'],
		[
			'<ul>\n<li>a<ul><li>b</ul>\n<li>c\n</ul>',
			'<ul><li><p>a</p><ul><li><p>b</p></li></ul></li><li><p>c</p></li></ul>',
		],
		['<select>\n<option>1\n<option>2</select>', '<p><select><option>1</option><option>2</option></select></p>'],
		['<svg>\n\n<path/></svg>', '<p><svg><path/></svg></p>'],
	])('gives %j its paragraphs', (template, expected) => {
		expect(withParagraphs([template]).replaceAll('\n', '')).toBe(expected);
	});

	it("keeps prose in brackets, and reports an add-on's tags", async () => {
		const page = await drawn(
			'[see below] [[text shown]] [group g][text a][/group] [dynamichidden to "x@secret.example"]',
		);
		expect(page.tree.text.trim()).toBe('[see below] [text shown]');
		expect(page.tree.select('[name=a]')).toBeDefined();
		expect(page.warnings.map(({ message }) => /\[(\w+)\]/.exec(message)?.[1]).filter(Boolean)).toEqual([
			'group',
			'dynamichidden',
		]);
	});

	it('reads a template of many open brackets', () => {
		expect(parseTemplate('[text a '.repeat(2000)).parts).toHaveLength(1);
	});

	it('reports a form that the export lacks, and one for subscribers', async () => {
		const lacking = await rendered(siteWith('[contact-form-7 id="8"]', savedForm('[text a]')));
		const closed = await drawn('[text a]', {}, { _additional_settings: 'subscribers_only: true' });
		expect([lacking, closed].map(({ html, warnings }) => [html.trim(), warnings[0]?.code])).toEqual([
			['', 'missing-form'],
			['', 'missing-form'],
		]);
	});

	it("leaves Jetpack's shortcode of the old name unknown", async () => {
		const page = await rendered(siteWith('[contact-form subject="x"][contact-field /][/contact-form]', savedForm('')));
		expect(page.warnings.map(({ code }) => code)).toEqual(['unknown-shortcode']);
	});

	it.each([false, 'wordpress', SERVICE])('publishes no recipient and no answer with forms: %j', async (forms) => {
		const template = `[select to "Sales|sales@secret.example"] [quiz q "Peru?|secret"] [hidden cc "cc@secret.example"]
			[select 1bad "Help|help@secret.example"] <!-- [radio r "A|a@secret.example"] -->`;
		const site = siteWith(SHORTCODE, savedForm(template), { id: 2, slug: 'post', content: SHORTCODE });
		const { pages, files, warnings } = await publish({ forms, formats: ['json', 'markdown'] }, site);
		const output = JSON.stringify([pages, files, warnings]);
		expect(output).toContain('Sales');
		expect(output).not.toContain('secret');
		expect(warnings.some((it) => it.includes('hidden field "cc"'))).toBe(forms === 'wordpress');
	});

	it('reports the form, and loads no script, with the option off', async () => {
		const { warnings, head } = await drawn('[text a]');
		expect(warnings).toMatchObject([{ code: 'dead-form', hint: expect.stringContaining("forms: 'wordpress'") }]);
		expect(head).not.toContain('<script');
	});

	it('has the browser check the fields for a service, and drops the quiz', async () => {
		const { tree, hidden, form } = await drawn('[text* a][acceptance ok][quiz q "1+1|2"][submit]', { forms: SERVICE });
		expect(hidden).toEqual({ 'form-name': 'contact-form-7-7', 'form-page': '/contact/' });
		expect(tree.selectAll('[required]').map(({ attributes }) => attributes.name)).toEqual(['a', 'ok']);
		expect(form).not.toHaveProperty('novalidate');
	});

	it('is in a template of the theme too', async () => {
		const content = `<!-- wp:shortcode -->${SHORTCODE}<!-- /wp:shortcode -->`;
		const template = { id: 2, type: 'wp_template', slug: 'index', content };
		const { pages } = await publish(
			{ ...TO_WORDPRESS, layout: 'theme' },
			siteWith('', savedForm('[text a]'), template),
		);
		const page = JSON.stringify(pages.contact);
		expect(page).toContain(FEEDBACK);
		expect(page).toMatch(/contact-form-7\.\w+\.js/);
	});
});

describe('from a live site', () => {
	const html = (
		inner = '',
	) => `<div class="wpcf7 no-js" id="wpcf7-f7-o1"><form action="#wpcf7-f7-o1" method="post" class="wpcf7-form init" novalidate>
		<input type="hidden" name="_wpcf7" value="7">${inner}<input type="submit" class="has-spinner" formaction="https://else.example/"></form></div>`;
	const settings = Buffer.from('<script>var wpcf7_recaptcha = {\n "sitekey": "6Le-key", "actions": {}};</script>');
	const live = (inner?: string, root = `${HOME}/wp-json/`): SourceSite => ({
		settings: { home: HOME },
		entries: [{ id: 1, type: 'page', slug: 'contact', content: SHORTCODE, rendering: { html: html(inner) } }],
		pluginApi: {
			root,
			namespaces: ['contact-form-7/v1'],
			isSignedIn: true,
			get: async () => ({ data: HOME, pages: 1 }),
		},
		publicSite: { page: async () => ({ body: () => settings }) } as never,
	});

	it.each([
		[`${HOME}/wp-json/`, `${HOME}/wp-json/`],
		[`${HOME}/index.php?rest_route=/`, `${HOME}/index.php?rest_route=/`],
		['https://api.example/wp-json/', 'https://api.example/wp-json/'],
		['http://10.0.0.5/wp-json/', `${HOME}/?rest_route=/`],
		['https://public-api.wordpress.com/wp/v2/sites/cms.example/', `${HOME}/?rest_route=/`],
	])('sends a form that was read from %s to %s', async (root, rest) => {
		const site = live('', root);
		const endpoints = await findFormEndpoints(site, HOME, undefined, () => {});
		const { form, html } = await rendered(site, TO_WORDPRESS, { formEndpoints: () => endpoints });
		expect(form.action).toBe(rest + FEEDBACK);
		expect(html).not.toContain('else.example');
	});

	it("names the form's entry as WordPress's page does, and its API does not", async () => {
		const fields =
			'<input type="hidden" name="_wpcf7_unit_tag" value="wpcf7-f7-o1"><input type="hidden" name="_wpcf7_container_post" value="0">';
		const { hidden, tree } = await rendered(live(fields), TO_WORDPRESS);
		expect(hidden).toMatchObject({ _wpcf7_unit_tag: 'wpcf7-f7-p1-o1', _wpcf7_container_post: '1' });
		expect(tree.select('.wpcf7')?.attributes.id).toBe('wpcf7-f7-p1-o1');
	});

	const RECAPTCHA = '<input type="hidden" name="_wpcf7_recaptcha_response" value="">';
	it.each([
		[RECAPTCHA, 'www.google.com', { 'data-gutenberg-form-recaptcha': '6Le-key' }],
		[
			'<div class="wpcf7-turnstile cf-turnstile"></div>',
			'challenges.cloudflare.com',
			{ 'data-gutenberg-form-turnstile': '' },
		],
	])('loads the captcha of %s only from a trusted host', async (inner, host, marks) => {
		const untrusted = await rendered(live(inner), TO_WORDPRESS);
		expect(untrusted.warnings).toMatchObject([{ code: 'dead-form', hint: expect.stringContaining(host) }]);
		expect(untrusted.form).not.toMatchObject(marks);
		const trusted = await rendered(live(inner), { ...TO_WORDPRESS, sanitize: { trustedHosts: [host] } });
		expect(trusted).toMatchObject({ form: marks, warnings: [] });
	});

	it('reports a captcha that it cannot load', async () => {
		const { warnings } = await rendered(live('<span class="h-captcha"></span>'), TO_WORDPRESS);
		expect(warnings).toMatchObject([{ code: 'dead-form' }]);
	});
});
