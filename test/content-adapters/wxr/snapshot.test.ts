import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { wxr } from '../../../content-adapters/index.ts';
import { RecordReader } from '../../../content-adapters/wxr/read-records.ts';
import { builtInExtensions } from '../../../src/extensions/built-in.ts';
import type { ContentAdapter } from '../../../src/site/adapter.ts';
import { block, paragraph } from '../../support/content.ts';
import { temporaryFolder } from '../../support/engine.ts';
import { folderWith, loadIn, xmlExport, xmlItem, xmlMeta, xmlRecord } from '../../support/export.ts';

const comment = (id: number) =>
	xmlRecord('wp:comment', {
		comment_id: id,
		comment_approved: 1,
		comment_author: 'reader@private.example',
		comment_author_IP: '192.0.2.77',
		comment_content: `Schön ${id}`,
	});
const post = (id: number, fields: object = {}) =>
	xmlItem(
		{ post_id: id, title: `Post ${id}`, creator: `user${id % 3}`, content: paragraph('é'.repeat(id)), ...fields },
		`<category domain="post_tag" nicename="tag-${id % 7}">Tag ${id % 7}</category>`,
		xmlMeta('_layout', 'Layout '.repeat(id % 5 === 0 ? 200 : 1)),
		xmlMeta('sizes', 'a:2:{i:0;d:-0;i:1;s:2:"é";}'),
		id % 4 === 0 ? comment(id) : '',
	);
const ITEMS = [
	...Array.from({ length: 400 }, (_, index) => post(index + 1)),
	post(401, { status: 'draft', title: 'Unseen title', content: 'Unseen ]]> draft' }),
	post(402, { post_password: 'Unseen password', excerpt: 'Unseen' }),
	post(403, { content: '<![CDATA[ </item> <item>'.repeat(50) }),
	post(404, { content: block('pmpro/membership', {}, paragraph('Unseen by visitors')) }),
	xmlItem({ post_id: 405, post_type: 'attachment', status: 'inherit', attachment_url: 'https://blog.example/a.jpg' }),
];
const SITE = xmlExport(...ITEMS);

afterEach(() => {
	vi.restoreAllMocks();
	vi.useRealTimers();
});

/** What an adapter gives of this export with the cache in `root`, and the share of its bytes that it parsed. */
async function load(root: string, bytes: string | Buffer, adapter: ContentAdapter = wxr('site.xml')) {
	writeFileSync(join(root, 'site.xml'), bytes);
	utimesSync(join(root, 'site.xml'), 0, 0);
	const skip = vi.spyOn(RecordReader.prototype, 'skip').mockClear();
	const source = await loadIn(root, adapter).then(
		(it) => JSON.stringify(it),
		(error: Error) => error.message,
	);
	const skipped = skip.mock.calls.reduce((sum, [length]) => sum + length, 0);
	return { source: source.replaceAll(root, ''), parsed: 1 - skipped / Buffer.byteLength(SITE) };
}

const cold = async (bytes: string | Buffer, adapter?: ContentAdapter) =>
	(await load(temporaryFolder(), bytes, adapter)).source;

async function warmed(bytes = SITE) {
	const root = temporaryFolder();
	expect((await load(root, bytes)).parsed).toBe(1);
	const folder = join(root, 'cache/snapshots');
	return { root, folder, file: join(folder, readdirSync(folder)[0]!) };
}

test.each<[string, string | Buffer]>([
	['nothing', SITE],
	['a letter, with the same length and time', SITE.replace('Post 200', 'Pest 200')],
	['a longer post', SITE.replace(post(100), post(100, { content: 'Longer. '.repeat(500) }))],
	['a new post', SITE.replace(post(2), post(500) + post(2))],
	['a removed post', SITE.replace(post(30), '')],
	['a post that became a draft', SITE.replace(post(50), post(50, { status: 'draft' }))],
	['a comment', SITE.replace('Schön 120', 'Wunderbar')],
	['a long custom field', SITE.replace(post(300), post(300).replace('Layout Layout', 'Other'))],
	['the header', SITE.replace('Salt', 'Pepper').replace('<language>', '<pubDate>Today</pubDate><language>')],
	['the line ends', SITE.replaceAll('\n', '\r\n')],
	['the encoding, with its warning', Buffer.from(SITE, 'latin1')],
	['gzip', gzipSync(SITE)],
	['an end that is cut off', SITE.slice(0, -30)],
])('after a change of %s, little is parsed, and the result is that of a cold load', async (_, bytes) => {
	const { source, parsed } = await load((await warmed()).root, bytes);
	expect(source).toBe(await cold(bytes));
	expect(parsed).toBeLessThan(bytes === SITE ? 0.02 : 0.35);
});

test.each([
	['a namespace', SITE.replace('wordpress.org/export/1.2/', 'wordpress.org/export/1.2/excerpt/')],
	['a comment around them', SITE.replace(post(2), `${post(2)}<!--`).replace(post(390), `-->${post(390)}`)],
	['an item that is left open', SITE.replace(post(2), post(2).replace('</item>', ''))],
	['damage after them', SITE.replace(post(390), post(390).replace('<item>', ''))],
])('the same items are read as in a cold load with %s', async (_, text) => {
	expect((await load((await warmed()).root, text)).source).toBe(await cold(text));
});

test('any mutation of an export is read as in a cold load', async () => {
	const text = xmlExport(...ITEMS.slice(0, 90));
	const { root, file } = await warmed(text);
	const snapshot = readFileSync(file);
	const ends = Array.from(text.matchAll(/<\/item>/g), ({ index }) => index);
	const nearEnd = fc.tuple(fc.constantFrom(...ends), fc.integer({ min: -30, max: 30 })).map(([at, by]) => at + by);
	const added = fc.constantFrom('', '<', '<a b="', ']]>', '<![CDATA[', '<item>', '</item>', '<!--', '-->', '</rss>');
	const edits = fc.array(fc.tuple(nearEnd, fc.nat(9), added), { minLength: 1, maxLength: 2 });
	const property = fc.asyncProperty(fc.noBias(edits), async (list) => {
		const edited = list.reduce((xml, [at, cut, it]) => xml.slice(0, at) + it + xml.slice(at + cut), text);
		writeFileSync(file, snapshot);
		expect((await load(root, edited)).source).toBe(await cold(edited));
	});
	await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("the adapter's option, an extension's rules and the clock apply to items from the snapshot", async () => {
	const dateTime = { schedules: [{ enable: true, start: '2030-01-01T00:00:00' }] };
	const scheduled = block('paragraph', {
		blockVisibility: { controlSets: [{ enable: true, controls: { dateTime } }] },
	});
	const text = SITE.replace(post(200), post(200, { content: scheduled }));
	vi.useFakeTimers({ now: new Date('2029-01-01'), toFake: ['Date'] });
	const { root } = await warmed(text);
	const withRules = (restricts: object): ContentAdapter => ({
		name: 'rules',
		load: (context) =>
			wxr('site.xml').load({ ...context, extensions: [...builtInExtensions(), { name: 'a', source: { restricts } }] }),
	});
	const seen = new Set([await cold(text)]);
	vi.setSystemTime('2031-01-01');
	for (const adapter of [
		wxr('site.xml'),
		wxr('site.xml', { restricted: 'publish' }),
		withRules({ meta: { _layout: (value: string) => value.length > 100 } }),
		withRules({ markup: ['é'.repeat(390)] }),
		withRules({ blocks: { 'core/paragraph': () => true } }),
	]) {
		const { source } = await load(root, text, adapter);
		expect(source).toBe(await cold(text, adapter));
		seen.add(source);
	}
	expect(seen.size).toBe(6);
});

test('nothing of the export can be read in the cache', async () => {
	const { root, file } = await warmed();
	expect(readdirSync(join(root, 'cache'), { recursive: true })).toHaveLength(2);
	const bytes = readFileSync(file);
	expect(bytes.toString('latin1')).not.toMatch(/Unseen|private\.example|192\.0\.2|Post \d|Layout/);
	// Text that was only encoded would shrink.
	expect(gzipSync(bytes).length / bytes.length).toBeGreaterThan(0.99);
});

test.each<[string, (bytes: Buffer) => Buffer]>([
	['empty', () => Buffer.alloc(0)],
	['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
	['changed in one bit', (bytes) => bytes.fill(bytes[500]! ^ 1, 500, 501)],
	['zeros', (bytes) => bytes.fill(0)],
	['changed in a length', (bytes) => bytes.fill(255, 0, 4)],
])('a snapshot that is %s is made again', async (_, damage) => {
	const { root, file } = await warmed();
	writeFileSync(file, damage(readFileSync(file)));
	expect((await load(root, SITE)).source).toBe(await cold(SITE));
	expect((await load(root, SITE)).parsed).toBeLessThan(0.02);
});

test("a site keeps one snapshot of one size, whatever its export's name, and loads can share it", async () => {
	const { root, folder, file } = await warmed();
	const { size } = statSync(file);
	const names = ['a', 'b', 'c'];
	for (const name of names) writeFileSync(join(root, `${name}.xml`), SITE.replaceAll('Post', `Pos${name}`));
	const sources = await Promise.all(names.map((name) => loadIn(root, wxr(`${name}.xml`))));
	expect(sources.map(({ entries }) => entries[99]?.title)).toEqual(['Posa 100', 'Posb 100', 'Posc 100']);
	expect([readdirSync(folder).length, statSync(file).size]).toEqual([1, size]);
});

test('a load that fails leaves no draft, and takes nothing from the snapshot', async () => {
	const { root, folder } = await warmed();
	const damaged = SITE.replace(post(390), post(390).replace('<item>', '')).replaceAll('Post', 'Pest');
	expect((await load(root, damaged)).source).toContain('is damaged');
	expect(readdirSync(folder)).toHaveLength(1);
	expect((await load(root, SITE)).parsed).toBeLessThan(0.02);
});

test('a cache that cannot be written is no error', async () => {
	expect((await load(folderWith({ cache: 'A file' }), SITE)).source).toBe(await cold(SITE));
});

test('content stays as it was read when the export is overwritten', async () => {
	const { root } = await warmed();
	const { entries } = await loadIn(root, wxr('site.xml'));
	writeFileSync(join(root, 'site.xml'), '');
	expect(entries[199]?.content).toBe(paragraph('é'.repeat(200)));
});
