import { describe, expect, it } from 'vitest';
import { defineBlock } from '../../../src/blocks/define-block.ts';
import { block, renderPost } from '../../support/content.ts';

const link = (label: string, more = {}) => block('navigation-link', { label, url: `#${label}`, ...more });
const page = (id: number, title: string, more = {}) => ({ id, type: 'page', slug: title, title, content: '', ...more });
const menuPost = (id: number, content: string, more = {}) => ({
	id,
	type: 'wp_navigation',
	title: 'Main',
	content,
	...more,
});
const classic = (id: number, slug: string) => ({ id, slug, name: slug, items: [{ id, label: slug, url: `#${slug}` }] });
const pages = [page(2, 'b'), page(3, 'a'), page(4, 'z', { menuOrder: -1 }), page(5, 'c', { parent: 2 })];

async function hrefsOf(...input: Parameters<typeof renderPost>) {
	return (await renderPost(...input)).all('a').map(({ href }) => href);
}

describe('a navigation block', () => {
	it('shows the menu that it names, under its title', async () => {
		const { all } = await renderPost(block('navigation', { ref: 9 }).repeat(2), { entries: [menuPost(9, link('a'))] });
		expect(all('nav').map((it) => it['aria-label'])).toEqual(['Main', 'Main 2']);
		expect(all('a').map(({ href }) => href)).toEqual(['#a', '#a']);
	});

	it('is empty and reported when that menu is not published', async () => {
		const entries = [menuPost(9, link('secret'), { status: 'draft' })];
		const { html, reported } = await renderPost(block('navigation', { ref: 9 }), { entries });
		expect(html).not.toMatch(/<ul|secret/);
		// WordPress shows the button of an empty menu too.
		expect(html).toContain('aria-label="Open menu"');
		expect(reported).toEqual(['missing-menu 9']);
	});

	it('falls back on the newest block menu, then a classic menu, then the pages', async () => {
		const entries = [
			menuPost(8, link('new'), { date: '2024-02-01T00:00:00' }),
			menuPost(9, link('old'), { date: '2023-02-01T00:00:00' }),
		];
		const menus = [classic(20, 'older'), classic(21, 'newer')];
		const markup = block('navigation');
		expect(await hrefsOf(markup, { entries, menus })).toEqual(['#new']);
		expect(await hrefsOf(markup, { menus })).toEqual(['#newer']);
		expect(await hrefsOf(markup, { menus: [classic(19, 'primary'), ...menus] })).toEqual(['#primary']);
		expect(await hrefsOf(markup, { entries: [page(2, 'b')] })).toEqual(['/b/']);
	});

	it('has no link to an entry that is not published, nor one without a label', async () => {
		const links = link('draft', { kind: 'post-type', id: 2 }) + link('') + link('a');
		const entries = [page(2, 'b', { status: 'draft' })];
		expect(await hrefsOf(block('navigation', {}, links), { entries })).toEqual(['#a']);
	});

	it('marks the link to the page being shown, and the submenu that holds it', async () => {
		const submenu = block('navigation-submenu', { label: 'More' }, link('here', { kind: 'post-type', id: 1 }));
		const { all } = await renderPost(block('navigation', {}, submenu));
		expect(all('a').map((it) => it['aria-current'])).toEqual([undefined, 'page']);
		expect(all('.current-menu-ancestor')).toHaveLength(1);
	});

	it('keeps blocks that are no links out of its lists', async () => {
		const inner = link('a') + block('spacer', {}, '<div class="wp-block-spacer"></div>') + block('home-link');
		const { html } = await renderPost(block('navigation', { overlayMenu: 'never' }, inner));
		expect(html.match(/<\/?(?:ul|div)/g)).toEqual(['<ul', '</ul', '<div', '</div', '<ul', '</ul']);
	});

	it('ends a list at a link that is left out', async () => {
		const inner = link('a') + link('gone', { kind: 'post-type', id: 99 }) + link('b');
		expect((await renderPost(block('navigation', {}, inner))).all('ul')).toHaveLength(2);
	});

	it('needs no script for submenus that have no toggles', async () => {
		const submenu = block('navigation-submenu', { label: 'More' }, link('a'));
		const { head } = await renderPost(block('navigation', { overlayMenu: 'never', showSubmenuIcon: false }, submenu));
		expect(head).not.toContain('<script');
	});

	it('needs no script without an overlay or a submenu', async () => {
		expect((await renderPost(block('navigation', { overlayMenu: 'never' }, link('a')))).head).not.toContain('<script');
	});

	it('takes its overlay from a template part, which may show the same menu', async () => {
		const content = block('navigation-overlay-close') + block('navigation', { ref: 9 });
		const entries = [menuPost(9, link('a')), { id: 10, type: 'wp_template_part', slug: 'over', content }];
		const { all } = await renderPost(block('navigation', { ref: 9, overlay: 'over' }), { entries });
		expect([all('nav').length, all('a').length]).toEqual([1, 2]);
		expect(all('.wp-block-navigation__responsive-container-close')).toEqual([]);
	});

	it('ends when its menu holds itself', async () => {
		const markup = block('navigation', { ref: 9 });
		expect((await renderPost(markup, { entries: [menuPost(9, markup)] })).html).toBe('');
	});

	it('gives a component its links as a tree', async () => {
		const blocks = [defineBlock({ name: 'core/navigation', component: './Menu.astro' })];
		const entries = [menuPost(9, block('navigation-submenu', { label: 'More', url: '#more' }, link('a')))];
		const { segments } = await renderPost(block('navigation', { ref: 9 }), { entries }, { blocks });
		expect((segments[0] as any).props.data).toMatchObject({
			name: 'Main',
			links: [{ labelHtml: 'More', url: '#more', children: [{ labelHtml: 'a', isCurrent: false }] }],
		});
	});
});

describe('a page list', () => {
	it('nests pages by menu order and title', async () => {
		expect(await hrefsOf(block('page-list'), { entries: pages })).toEqual(['/z/', '/a/', '/b/', '/b/c/']);
	});

	it('can start below one page', async () => {
		expect(await hrefsOf(block('page-list', { parentPageID: 2 }), { entries: pages })).toEqual(['/b/c/']);
	});
});

it("reads a link's address as WordPress's esc_url does", async () => {
	const urls = ['shop.example/a', 'https://shop.example/?a=1&amp;b=2&copy=3', 'mailto:a@shop.example', '#top'];
	expect(await hrefsOf(block('navigation', {}, urls.map((url) => link('a', { url })).join('')))).toEqual([
		'http://shop.example/a',
		'https://shop.example/?a=1&b=2&copy=3',
		'mailto:a@shop.example',
		'#top',
	]);
});

it.each([
	block('navigation', { ariaLabel: 'Q&amp;A' }, link('a', { title: 'Q&amp;A' })),
	block('social-link', { service: 'chain', url: 'https://shop.example/?Q&amp;A', label: 'Q&amp;A' }),
	block('playlist-track', { id: 1, src: 'https://shop.example/?Q&amp;A', title: 'Q&amp;A', artist: 'Q&amp;A' }),
	block('widget-group', { title: 'Q&amp;A' }),
])('escapes no entity a second time in %s', async (markup) => {
	const { html } = await renderPost(markup);
	expect(html.split(/Q(?:&amp;|&#x26;)A/)).toHaveLength(markup.split('Q&amp;A').length);
});

it("gives a menu's styles for a viewport to its list too", async () => {
	const style = { '@mobile': { typography: { fontSize: '40px' } } };
	const { all } = await renderPost(block('navigation', { fontSize: 'large', style }, link('a')));
	const [outer, list] = all('.wp-block-navigation').map((it) => /wp-states-\w+/.exec(it.class!)?.[0]);
	expect(outer).toBeDefined();
	expect(list).toBe(outer);
});

it('gives the lists of a menu and a submenu the classes that WordPress adds to className', async () => {
	const style = { css: 'top: 0', elements: { link: { color: { text: 'red' } } } };
	const theme = {
		json: { version: 3, styles: { blocks: { 'core/navigation': { variations: { bar: { css: 'top: 1px' } } } } } },
	};
	const submenu = block('navigation-submenu', { label: 'More', style }, link('a'));
	const { all } = await renderPost(block('navigation', { className: 'is-style-bar', style }, submenu), { theme });
	const generated = (name: string) =>
		all(name)[0]!.class!.match(/wp-elements-|is-style-bar--|wp-custom-css-|has-custom-css/g);
	expect(generated('.wp-block-navigation__container')).toEqual(['wp-elements-', 'is-style-bar--', 'wp-custom-css-']);
	expect(generated('.wp-block-navigation__submenu-container')).toEqual(['wp-elements-', 'wp-custom-css-']);
});

it('renders a menu and a track whose attributes have the wrong shape', async () => {
	const odd = { toString: 1 };
	const menu = block('navigation', { style: { typography: { textDecoration: odd } } }, link('a'));
	expect(await hrefsOf(menu + block('playlist-track', { id: odd }))).toEqual(['#a']);
});
