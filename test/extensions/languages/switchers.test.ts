import { expect, test } from 'vitest';
import { withNavigationBlocks } from '../../../content-adapters/live/sync/navigation.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { block, framed, themedProject } from '../../integration/themed-site.ts';
import { EXTENSIONS, HOME, php } from './support.ts';

const entry = (id: number, language: string, path: string, translationGroup?: string) => ({
	...{
		id,
		language,
		translationGroup,
		slug: path.split('/').at(-1),
		title: path,
		link: `${HOME}/${path}/`,
		content: 'Text.',
	},
});
const site = (content?: string): SourceSite => ({
	settings: { home: HOME, title: 'Shore' },
	languages: [
		{ slug: 'en', tag: 'en-US', name: 'English', home: `${HOME}/` },
		{ slug: 'fr', tag: 'fr-FR', name: 'Fran<ç>ais', home: `${HOME}/fr/`, flag: 'https://flags.example/fr.png' },
	],
	entries: [
		{ ...entry(1, 'en', 'ebb', 'a'), ...(content && { content }) },
		entry(2, 'fr', 'fr/jusant', 'a'),
		entry(3, 'en', 'fog'),
	],
});

/** The pages of a theme whose header is this markup. */
async function withHeader(markup: string, content?: string) {
	const files = {
		'parts/header.html': `<div id="own">${markup}</div>`,
		'templates/single.html': framed(block('post-content')),
	};
	const { page, findings } = await themedProject(files).publish(site(content));
	const links = async (route: string, selector = '#own a') =>
		(await page(route)).body.selectAll(selector).map(({ attributes }) => attributes.href ?? attributes.value);
	return { page, links, findings };
}

const WPML_PATTERN = `<div class="wpml-language-switcher-block"><ul>${['current-language-item', 'language-item']
	.map(
		(role) =>
			`<li data-wpml="${role}"><a data-wpml="link" href="#"><span data-wpml="label" data-wpml-label-type="both">x</span></a></li>`,
	)
	.join('')}</ul></div>`;
const widget = (idBase: string, instance: object) => block('legacy-widget', { idBase, instance });
const inMenu = (inner: string) => block('navigation', { overlayMenu: 'never' }, inner);

test.each([
	["Polylang's block", block('polylang/language-switcher')],
	["Polylang's menu item", inMenu(block('polylang/navigation-language-switcher'))],
	["Polylang's widget", widget('polylang', { encoded: btoa(php({ show_names: 1 })) })],
	["WPML's block", block('wpml/language-switcher', {}, WPML_PATTERN)],
	["WPML's menu item", inMenu(block('wpml/navigation-language-switcher', {}, WPML_PATTERN))],
	["WPML's widget", widget('icl_lang_sel_widget', {})],
	["WPML's shortcode", block('shortcode', {}, '[wpml_language_switcher]')],
])("%s in a shared header leads to each page's own translations", async (_, markup) => {
	const { page, links, findings } = await withHeader(markup);
	expect(await links('ebb')).toEqual(['/ebb/', '/fr/jusant/']);
	expect(await links('fog')).toEqual(['/fog/', '/fr/']);
	expect(await links('fr/jusant')).toEqual(['/ebb/', '/fr/jusant/']);
	expect((await page('ebb')).html).not.toContain('<ç>');
	expect(findings().filter(({ code }) => /block|shortcode/.test(code))).toEqual([]);
});

test("Polylang's settings hide languages, lead home and show flags", async () => {
	const switcher = (settings: object) => withHeader(block('polylang/language-switcher', settings));
	expect(await (await switcher({ hide_current: true, force_home: true })).links('ebb')).toEqual(['/fr/']);
	expect(await (await switcher({ hide_if_no_translation: true })).links('fog')).toEqual(['/fog/']);
	const { body } = await (await switcher({ show_flags: true, show_names: false })).page('fog');
	expect(
		body.selectAll('li.lang-item-fr.no-translation a[hreflang="fr-FR"] img').map((it) => it.attributes.alt),
	).toEqual(['Fran<ç>ais']);
});

test("Polylang's dropdowns are a list of choices, and in a menu a submenu", async () => {
	const { links } = await withHeader(block('polylang/language-switcher', { dropdown: true }));
	expect(await links('ebb', 'select[data-links] option')).toEqual(['', '/fr/jusant/']);
	const menu = await withHeader(inMenu(block('polylang/navigation-language-switcher', { dropdown: true })));
	expect(await menu.links('ebb', '#own .wp-block-navigation__submenu-container a[lang]')).toEqual([
		'/ebb/',
		'/fr/jusant/',
	]);
});

test("WPML names a language in the page's language too", async () => {
	const { page } = await withHeader(
		block('wpml/language-switcher', {}, WPML_PATTERN),
		'[wpml_language_switcher link_current=0 native=0 translated=1]',
	);
	expect((await page('fr/jusant')).texts('#own a')[0]).toBe('English (Anglais)');
	expect((await page('ebb')).texts('main .wpml-ls a')).toEqual(['French']);
});

const finishedItem = (classes: string, label: string, more = '') =>
	`<li class="wp-block-navigation-item ${classes}"><a class="wp-block-navigation-item__content" href="${HOME}/">${label}</a>${more}</li>`;
const OF_BLOCK = 'wp-block-polylang-navigation-language-switcher';

test.each([
	[
		'polylang',
		finishedItem(`current-lang lang-item-first ${OF_BLOCK}`, 'English') + finishedItem(OF_BLOCK, 'Français'),
		['/ebb/', '/fr/jusant/'],
	],
	['polylang', finishedItem(`lang-item-first ${OF_BLOCK}`, 'Français'), ['/ebb/']],
	[
		'polylang',
		finishedItem(`has-child current-lang ${OF_BLOCK}`, 'English', '<ul></ul>'),
		['/fr/jusant/', '/ebb/', '/fr/jusant/'],
	],
	['wpml', WPML_PATTERN, ['/ebb/', '/fr/jusant/']],
])(
	"%s's switcher in a menu that an editor gets as finished HTML follows the page",
	async (languagePlugin, content, expected) => {
		const entries = [{ id: 9, type: 'wp_navigation', isRendered: true, content }];
		const [menu] = withNavigationBlocks({ entries, languagePlugin }, EXTENSIONS);
		expect(await (await withHeader(inMenu(menu!.content))).links('fr/jusant')).toEqual(expected);
	},
);
