import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';
import { entryOf, start } from './edited-site.ts';
import { paragraph } from './sample-site.ts';

/** Every page's data and the report, from a build with this cache. */
async function publish(root: string, site: SourceSite, options: object = {}) {
	const open = await openSite(testProject(root, site, { network: 'none', formats: ['markdown'], ...options }));
	const publication = new Publication(open);
	const pages: Record<string, unknown> = {};
	for (const { route } of await publication.routes()) pages[route] = await publication.page(route);
	const { cache, count } = publication.rendered;
	cache.save();
	cache.close();
	const result = {
		pages,
		assets: [...publication.assets].sort(),
		findings: open.report.findings(),
		blocks: open.report.blocks(),
	};
	return { result, rendered: count * 2 - cache.reused };
}

describe('the cache of rendered entries', () => {
	test('renders nothing again for an unchanged site, and only the entry and its lists for an edited one', async () => {
		const [root, site] = [temporaryFolder(), start()];
		await publish(root, site);
		expect((await publish(root, site)).rendered).toBe(0);
		entryOf(site, 8).content = paragraph('Edited.');
		// Its summary and its pages.
		expect((await publish(root, site)).rendered).toBe(2);
	});

	test('gives what a cold build gives after any series of edits', async () => {
		const id = fc.constantFrom(...start().entries.map((entry) => entry.id!));
		const edits: ((site: SourceSite, id: number, word: string) => unknown)[] = [
			(site, id, word) => Object.assign(entryOf(site, id), { content: paragraph(word) + entryOf(site, id).content }),
			(site, id, word) => Object.assign(entryOf(site, id), { title: word }),
			(site, id, word) => Object.assign(entryOf(site, id), { slug: word + id, link: `/${word}${id}/` }),
			(site, id) =>
				Object.assign(entryOf(site, id), { status: entryOf(site, id).status === 'draft' ? 'publish' : 'draft' }),
			(site, id) => Object.assign(entryOf(site, id), { date: '2025-01-01T00:00:00', terms: [2] }),
			(site, id, name) => Object.assign(site.terms![id % 2]!, { name }),
			(site, _, name) => Object.assign(site.authors![0]!, { name }),
			(site, entry, content) => site.comments!.push({ id: site.comments!.length + 1, entry, authorName: 'A', content }),
			(site, _, dateFormat) => Object.assign(site.settings!, { dateFormat }),
		];
		const edit = fc.tuple(fc.constantFrom(...edits), id, fc.constantFrom('salt', 'kelp', 'dune'));
		await fc.assert(
			fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 6 }), async (series) => {
				const [root, site] = [temporaryFolder(), start()];
				await publish(root, site);
				for (const [apply, id, word] of series) {
					apply(site, id, word);
					expect((await publish(root, site)).result).toEqual((await publish(temporaryFolder(), site)).result);
				}
			}),
			{ seed: 8, numRuns: 8, endOnFailure: true },
		);
	});

	test("follows a change to an option, to the theme, and to what the user's function reads", async () => {
		const [root, site] = [temporaryFolder(), start()];
		entryOf(site, 8).content = '[price]';
		let price = '10';
		const options = { theme: 'theme.json', shortcodes: { price: () => price } };
		const about = async (more = {}) =>
			JSON.stringify((await publish(root, site, { ...options, ...more })).result.pages.about);
		const theme = (text: string) =>
			writeFiles(root, { 'theme.json': JSON.stringify({ version: 3, styles: { color: { text } } }) });
		theme('red');
		expect(await about()).toContain('10');
		price = 'twelve';
		expect(await about()).toContain('twelve');
		const first = async (more = {}) =>
			JSON.stringify((await publish(root, site, { ...options, ...more })).result.pages['2024/first']);
		const red = await first();
		theme('blue');
		expect(await first()).not.toBe(red);
		expect(await first({ exclude: 'core/paragraph' })).not.toContain('Text of first');
	});

	test('follows an upload that is replaced under its name, and makes again an image that left the cache', async () => {
		const [root, site] = [temporaryFolder(), start()];
		entryOf(site, 8).content = '<img src="https://cms.example/wp-content/uploads/a.png" alt="">';
		const upload = async (width: number) =>
			writeFiles(root, {
				'uploads/a.png': await sharp({ create: { width, height: 9, channels: 3, background: 'red' } })
					.png()
					.toBuffer(),
			});
		const build = async () => (await publish(root, site, { images: { uploads: 'uploads' } })).result;
		await upload(30);
		await build();
		await upload(40);
		const { pages, assets } = await build();
		expect(JSON.stringify(pages.about)).toContain('width=\\"40\\"');
		rmSync(join(root, 'cache/assets'), { recursive: true });
		await build();
		for (const name of assets) expect(readFileSync(join(root, 'cache/assets', name)).length).toBeGreaterThan(0);
	});

	test('is rebuilt where it is damaged', async () => {
		const root = temporaryFolder();
		const { result } = await publish(root, start());
		const file = join(root, 'cache/pages', readdirSync(join(root, 'cache/pages'))[0]!);
		writeFileSync(file, readFileSync(file, 'latin1').replaceAll('Text of first', 'Text of wrong'), 'latin1');
		expect((await publish(root, start())).result).toEqual(result);
		truncateSync(file, 500);
		expect((await publish(root, start())).result).toEqual(result);
	});
});
