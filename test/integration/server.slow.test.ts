import sharp from 'sharp';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { mockEntry, startGraphql } from '../content-adapters/live/graphql-mock.ts';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { COUNTER, paragraph } from './sample-site.ts';
import { nodeConfig, startBuilt } from './server-site.ts';

const PHOTO = 'https://cms.example/wp-content/uploads/sea.png';
const deferred = (name: string, start: number) =>
	`<!-- wp:acme/${name} {"start":${start},"step":1} -->${paragraph(`Child of ${name}.`)}<!-- /wp:acme/${name} -->`;

const CLOCK = `---
import { Blocks } from 'astro-gutenberg/components';
import { getSite } from 'astro-gutenberg/content';
---
<div id="clock">{Astro.props.attributes.start} at {process.env.PLACE} for {(await getSite()).title} <slot /> <Blocks markup="<!-- wp:site-title /-->" /></div>`;

const ON_DEMAND = `---
import { Blocks, Content, Image } from 'astro-gutenberg/components';
import { getEntries } from 'astro-gutenberg/content';
export const prerender = false;
const entries = await getEntries();
---
<h1>{entries.map(({ slug }) => slug).sort().join()}</h1>
<Content entry={entries.find(({ slug }) => slug === 'plain')} />
<Blocks markup={'<!-- wp:table --><figure class="wp-block-table"><table><tbody><tr><td>Cell</td></tr></tbody></table></figure><!-- /wp:table -->'} />
<Image src="${PHOTO}" alt="Sea" />`;

describe('a built server whose options are inline', () => {
	let origin: string;
	let files: Record<string, string>;

	beforeAll(async () => {
		const options = `source: './content', network: 'none', images: { uploads: './uploads' },
			settings: { title: 'Tides', home: 'https://cms.example' },
			blocks: [
				defineBlock({ name: 'acme/clock', component: './src/Clock.astro', server: 'defer' }),
				defineBlock({ name: 'acme/counter', component: './src/Counter.jsx', server: 'defer', client: 'load' }),
				defineBlock({ name: 'acme/still', component: './src/Counter.jsx', server: 'defer' }),
			]`;
		const picture = sharp({ create: { width: 300, height: 200, channels: 3, background: 'teal' } });
		const project = createProject({
			'astro.config.mjs': astroConfig(options, nodeConfig("base: '/blog', trailingSlash: 'always'")),
			'content/islands.html': deferred('clock', 3) + deferred('counter', 5) + deferred('still', 9),
			'content/plain.html': paragraph('Plain text.'),
			'content/hidden.html': `---\nstatus: draft\n---\n${paragraph('UNPUBLISHED')}`,
			'uploads/sea.png': await picture.png().toBuffer(),
			'src/Clock.astro': CLOCK,
			'src/Counter.jsx': COUNTER,
			'src/pages/now.astro': ON_DEMAND,
		});
		({ files } = await project.build());
		({ origin } = await startBuilt(project.root, { PLACE: 'the server' }));
	});

	test('an on-demand page has entries, content, blocks and images, and its files are served', async () => {
		const html = await (await get(`${origin}/blog/now/`)).text();
		expect(html).toMatch(/<h1>islands,plain<\/h1>.*Plain text\..*<td>Cell<\/td>.*<img [^>]*width="300"/s);
		const links = [...new Set(html.match(/\/blog\/_gutenberg\/[^" ]+/g))];
		const unbuilt = links.filter((link) => !(`client${link.slice('/blog'.length)}` in files));
		expect(unbuilt.join()).toContain('.webp');
		for (const link of links) expect([link, (await get(origin + link)).status]).toEqual([link, 200]);
	});

	test.skipIf(hasNoBrowser)('a deferred block is rendered on request, with its children, and can hydrate', async () => {
		expect(files['client/islands/index.html']).not.toContain('id="clock"');
		const browser = await launchBrowser();
		try {
			const page = await browser.newPage();
			await page.goto(`${origin}/blog/islands/`);
			expect(await page.locator('#clock').innerText()).toMatch(/3 at the server for Tides\s+Child of clock\.\s+Tides/);
			const counter = page.locator('astro-island:not([ssr])');
			await counter.getByRole('button').click();
			await expect.poll(() => counter.innerText()).toMatch(/Count 6\s+Child of counter\./);
			await page.getByText('Count 9').waitFor();
			await page.getByText('Child of still.').waitFor();
		} finally {
			await browser.close();
		}
	});

	test('there is no preview route unless it is asked for', async () => {
		expect((await get(`${origin}/blog/_preview/1-9999999999-${'0'.repeat(64)}/`)).status).toBe(404);
	});
});

test('a built server asks a live source for changes once a minute, and keeps its site when that fails', async () => {
	const entries = [mockEntry(1)];
	const source = await startGraphql(entries);
	onTestFinished(source.close);
	const project = createProject({
		'astro.config.mjs': astroConfig('', nodeConfig()),
		'gutenberg.config.ts': `import { graphql } from 'astro-gutenberg/adapters';
			export default { source: graphql('${source.origin}/graphql') };`,
		'src/pages/titles.ts': `import { getEntries } from 'astro-gutenberg/content';
			export const prerender = false;
			export const GET = async () => new Response((await getEntries()).map(({ title }) => title).join());`,
		'src/pages/later.ts': `export const prerender = false;
			export function GET() { const { now } = Date; Date.now = () => now() + 60_000; return new Response(); }`,
		// The server's clock stands still, except for a request to /later.
		'clock.cjs': 'const time = Date.now(); Date.now = () => time;',
	});
	await project.build();
	const server = await startBuilt(project.root, { NODE_OPTIONS: `--require "${project.root}/clock.cjs"` });
	const titles = async () => (await get(`${server.origin}/titles`)).text();
	expect(await titles()).toBe('Entry 1');

	Object.assign(entries[0], { title: 'Edited', modifiedGmt: '2024-04-01T00:00:00' });
	source.log.length = 0;
	expect([await titles(), await titles(), source.log]).toEqual(['Entry 1', 'Entry 1', []]);
	await get(`${server.origin}/later`);
	expect(await titles()).toBe('Entry 1');
	await expect.poll(titles).toBe('Edited');

	source.fault = () => ({ errors: [{ message: 'Closed.' }] });
	await get(`${server.origin}/later`);
	await titles();
	await expect.poll(server.log).toMatch(/The content stays as it was.*Closed/);
	expect(await titles()).toBe('Edited');
});
