import { expect, it } from 'vitest';
import { photo, renderPost, UPLOADS } from '../../support/content.ts';

// Each input has the shape in which WordPress 7.1 serves the block in `content.rendered`.

async function revive(html: string, hasSearch = true) {
	const page = await renderPost(html, { post: { isRendered: true }, media: [photo(5)] }, {}, { hasSearch });
	return { ...page, scripts: page.assets.filter((name) => name.endsWith('.js')).map((name) => name.split('.')[0]) };
}

it('shows the active one of the tabs, which WordPress serves all hidden', async () => {
	const button = (n: number) =>
		`<button role="tab" aria-controls="t${n}" data-wp-context='{"tabIndex":${n}}'>T</button>`;
	const panel = (n: number) => `<section hidden id="t${n}" class="wp-block-tab-panel">P</section>`;
	const { all, scripts } = await revive(
		`<div class="wp-block-tabs" data-wp-context='{"activeTabIndex":1}'>${[0, 1].map(button)}${[0, 1].map(panel)}</div>`,
	);
	expect(all('section').map(({ hidden }) => hidden)).toEqual(['', undefined]);
	expect(all('button').map((it) => it['aria-selected'])).toEqual(['false', 'true']);
	expect(scripts).toEqual(['tabs']);
});

it("closes an accordion's closed items", async () => {
	const item = (isOpen: boolean) =>
		`<button aria-expanded="${isOpen}" aria-controls="${isOpen}">T</button><div id="${isOpen}" class="wp-block-accordion-panel">P</div>`;
	const { all, scripts } = await revive(
		`<div class="wp-block-accordion" data-wp-context='{"autoclose":true}'>${item(true)}${item(false)}</div>`,
	);
	expect(all('.wp-block-accordion-panel').map(({ hidden }) => hidden)).toEqual([undefined, 'until-found']);
	expect(all('div')[0]).toHaveProperty('data-autoclose');
	expect(scripts).toEqual(['accordion']);
});

it("loads the scripts for a menu's overlay and submenus", async () => {
	const { scripts } = await revive(
		'<div class="wp-block-navigation__responsive-container"><button class="wp-block-navigation-submenu__toggle"></button></div>',
	);
	expect(scripts).toEqual(['navigation-overlay', 'submenu']);
});

it("names a menu's overlay as WordPress does, in the site's language", async () => {
	const { all } = await revive(
		`<nav data-wp-context='{"ariaLabel":"Men\\u00fc"}'><div class="wp-block-navigation__responsive-container"></div></nav>`,
	);
	expect(all('div')[0]?.['data-label']).toBe('Menü');
});

it("links a lightbox's trigger to the full image", async () => {
	const { all } = await revive(
		`<figure class="wp-lightbox-container"><img class="wp-image-5" src="${UPLOADS}/5-300x200.jpg"><button class="lightbox-trigger"></button></figure>`,
	);
	expect(all('.lightbox-trigger').map(({ href }) => href)).toEqual([`${UPLOADS}/5.jpg`]);
});

it("shows a file's preview", async () => {
	const { all } = await revive(`<object hidden class="wp-block-file__embed" data="${UPLOADS}/a.pdf"></object>`);
	expect(all('object').map(({ hidden }) => hidden)).toEqual([undefined]);
});

it('points a search form to the search page, or leaves it out', async () => {
	const form = '<form class="wp-block-search" action="https://blog.example/"><input name="s"></form>';
	expect((await revive(form)).all('form')[0]?.action).toBe('/search/');
	expect(await revive(form, false)).toMatchObject({ html: '', reported: ['left-out-block core/search'] });
});

it('rebuilds a playlist shortcode from its JSON', async () => {
	const json = JSON.stringify({
		type: 'audio',
		tracks: [{ src: `${UPLOADS}/a.mp3`, title: 'A', meta: { artist: 'B' } }],
	});
	const { html, all } = await revive(
		`<div class="wp-playlist"><div class="wp-playlist-next"></div><script type="application/json" class="wp-playlist-script">${json}</script></div>`,
	);
	expect(all('audio')[0]?.src).toBe(`${UPLOADS}/a.mp3`);
	expect(html).toMatch(/A — B<\/a><\/li><\/ol><\/div>$/);
});

it('leaves out and reports a playlist block, whose files it cannot know', async () => {
	const { html, reported } = await revive('<figure class="wp-block-playlist"><button>Track</button></figure>');
	expect([html, reported]).toEqual(['', ['left-out-block core/playlist']]);
});

it("gives the options of a categories dropdown their pages, in place of WordPress's script", async () => {
	const options = '<option value="-1">Select</option><option value="news">News</option>';
	const saved = `<div class="wp-block-categories-dropdown"><select name="category_name">${options}</select><script>go()</script></div>`;
	const terms = [{ id: 3, taxonomy: 'category', slug: 'news', name: 'News' }];
	const { all, head, reported } = await renderPost(saved, { terms, post: { isRendered: true, terms: [3] } });
	expect(all('option').map(({ value }) => value)).toEqual(['', '/category/news/']);
	expect(head).toContain('/dropdown.');
	expect(reported).toEqual([]);
});
