import { afterAll, beforeEach, expect, test } from 'vitest';
import { createStabilizer } from '../../content-adapters/live/content/stable-html.ts';
import { readSiteCss, type SiteCss } from '../../content-adapters/live/public-pages/site-css.ts';
import { createApi } from '../../content-adapters/live/rest-api/api.ts';
import { sessionFor } from '../content-adapters/live/support.ts';
import { testEngine } from '../support/engine.ts';
import { listen } from '../support/listen.ts';

let files: Record<string, string | number>;
let requests: string[];
const server = await listen(({ url }, response) => {
	const file = files[url!] ?? 404;
	requests.push(url!);
	response.writeHead(typeof file === 'number' ? file : 200).end(String(file));
});
afterAll(server.close);

const page = (content: string, css = '') =>
	`<html><head><link rel="stylesheet" id="theme-css" href="/t/style.css"><style id="core-block-supports-inline-css">${css}</style></head>
	<body class="single postid-1"><header><p class="wp-elements-1">Same</p></header><main class="site"><div class="body">${content}</div></main></body></html>`;
const note = (number: number, text = 'Same') => `<p class="wp-elements-${number}">${text}</p>`;

beforeEach(() => {
	files = { '/t/style.css': 'p{color:gray}', '/1': page('<p>A</p>'), '/2': page('<p>B</p>') };
});

async function read(contents: string[], last?: SiteCss) {
	const entries = contents.map((html, index) => {
		const id = index + 1;
		return { id, link: `${server.origin}/${id}`, content: createStabilizer(id)(html), isRendered: true };
	});
	const said: string[] = [];
	const say = (message: string) => void said.push(message);
	const api = createApi(sessionFor(server.origin), new URL(server.origin));
	requests = [];
	const looks = await readSiteCss({
		connection: { api, index: { home: server.origin } } as any,
		context: { progress() {}, warn: say, info: say },
		entries,
		epoch: 1,
		last: last ?? { state: { looks: {} }, stylesheets: {} },
	});
	const source = {
		entries: entries.map((entry) => ({ ...entry, rendering: { looks: looks.byEntry.get(entry.id) } })),
		theme: { stylesheets: looks.stylesheets, look: looks.common },
	};
	const show = async (id: number, options = {}) =>
		(await testEngine(source, { images: false, ...options })).renderEntry(id);
	return { ...looks, said, show };
}

test("generated rules reach the content's own elements, though the page numbers them otherwise", async () => {
	const css =
		'.wp-elements-1{top:1px}.wp-elements-2,.wp-elements-1{left:2px}.wp-elements-3{top:3px}.wp-elements-4{top:4px}';
	files['/1'] = page(note(2) + note(3, 'Advert') + note(4, 'Last'), css);
	const { show } = await read([note(1) + note(2, 'Last')]);
	const { head, html } = await show(1);
	const [first, second] = html.match(/wp-elements-\w+/g)!;
	expect(head).toContain(`<style>.${first}{left:2px}.${second}{top:4px}</style>`);
});

test("a menu's layout for a viewport reaches it, though the page numbers its class otherwise", async () => {
	const menu = (number: number) =>
		`<nav class="wp-block-navigation wp-block-navigation-${number} wp-elements-${number}">A</nav>`;
	files['/1'] = page(menu(4), '.wp-block-navigation-4{top:4px}.wp-elements-4{left:4px}');
	const { head, html } = await (await read([menu(3)])).show(1);
	const [layout, colors] = html.match(/wp-(?:block-navigation|elements)-\d+/g)!;
	expect(head).toContain(`.${layout}{top:4px}.${colors}{left:4px}`);
});

test('entries with the same classes share a page, and a later sync reads only one', async () => {
	files['/3'] = page('<p class="boxed">C</p>');
	const contents = ['<p>A</p>', '<p>B</p>', '<p class="boxed">C</p>'];
	const cold = await read(contents);
	expect(requests.sort()).toEqual(['/1', '/3', '/t/style.css']);
	expect((await read(contents, cold)).byEntry).toEqual(cold.byEntry);
	expect(requests).toEqual(['/1']);
});

test("a rule for one entry's id does not reach those that share its page", async () => {
	files['/t/style.css'] = '.postid-1 p{top:1px}.postid-2 p{top:2px}';
	const { head } = await (await read(['<p>A</p>', '<p>B</p>'])).show(2);
	expect(head).toContain('.postid-1 p{top:1px}:is(:where(.wp-block-post-content),.postid-2) p{top:2px}');
});

test('rules that name the elements around the content reach it, and hand down only what inherits', async () => {
	files['/t/style.css'] =
		'@media print{.site .body>p{top:0}}.site{color:red;width:9px}body.single{top:1px}.site>p{top:2px}a::after{content:"}"}';
	const { head, classes } = await (await read(['<p>A</p>'])).show(1);
	const content = ':where(.wp-block-post-content)';
	expect(classes).toBe('entry-content wp-block-post-content body');
	expect(head).toContain(
		`@media print{:is(${content},.site .body)>p{top:0}}.site{color:red;width:9px}${content}{color:red}:is(:where(body),body.single){top:1px}.site>p{top:2px}a::after{content:"}"}`,
	);
});

test('a sheet has what it imports, absolute URLs and no comments, and an import of itself ends', async () => {
	files['/t/style.css'] = '\uFEFF/* @import "no.css"; */@import url(a/b.css?w=4;7) print;@import "style.css";';
	files['/t/a/b.css?w=4;7'] = 'p{background:url(../i.png)}';
	const { stylesheets } = await read(['<p>A</p>']);
	expect(Object.values(stylesheets)[0]!.css).toMatch(
		new RegExp(`^(@media print\\{p\\{background:url\\("${server.origin}/t/i.png"\\)\\}\\})+$`),
	);
});

test('theme: false takes no CSS from the pages', async () => {
	expect((await (await read(['<p>A</p>'])).show(1, { theme: false })).head).toBe('');
});

test('a site with no public pages is asked three times', async () => {
	files = {};
	const { byEntry, said } = await read([1, 2, 3, 4, 5].map((number) => note(number)));
	expect([requests.length, byEntry.size]).toEqual([3, 0]);
	expect(said.join()).toContain('no CSS is read');
});

test('while the pages fail, the last styles are kept with a warning, and a rate limit fails the sync', async () => {
	const cold = await read(['<p>A</p>']);
	files['/1'] = 503;
	const down = await read(['<p>A</p>'], cold);
	expect([down.byEntry, down.stylesheets]).toEqual([cold.byEntry, cold.stylesheets]);
	expect(down.said.join()).toContain('/1 did not answer');
	files['/1'] = 429;
	await expect(read(['<p>A</p>'], cold)).rejects.toThrow('429');
});
