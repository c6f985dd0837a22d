import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wxr } from '../../../content-adapters/index.ts';
import { RecordReader } from '../../../content-adapters/wxr/read-records.ts';
import type { XmlRecord } from '../../../content-adapters/wxr/xml-record.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import { toBytes } from '../../../src/values/byte-text.ts';
import { folderWith, loadIn, siteOf, xmlExport, xmlItem, xmlMeta, xmlRecord } from '../../support/export.ts';

const read = async (bytes: string | Uint8Array) => {
	const {
		watched: _watched,
		warnings: _warnings,
		...source
	} = await loadIn(folderWith({ 'site.xml': bytes }), wxr('site.xml'));
	return source;
};
const contentOf = async (field: string) =>
	(await read(xmlExport(xmlItem({}, `<content:encoded>${field}</content:encoded>`)))).entries[0]!.content;

const CONTENT = '<p>Café “Süd”</p>\n<p>a[b[0]]>1</p>';
const CLEAN = xmlExport(
	xmlRecord('wp:category', { term_id: 3, category_nicename: 'knots', cat_name: 'Knots' }),
	xmlItem(
		{ title: 'Café', post_id: 1, post_date: '2020-05-06 07:08:09', content: CONTENT },
		'<category domain="category" nicename="knots">Knots</category>',
		xmlMeta('sizes', 'a:2:{i:0;s:4:"é\nb";i:1;i:2;}'),
	),
	xmlItem({ post_id: 2, content: 'Secret', status: 'draft' }),
);

describe('an export as people have it', () => {
	const utf16 = (text: string) => Buffer.from(text, 'utf16le');
	test.each<[string, string | Uint8Array]>([
		['a byte-order mark', `\uFEFF${CLEAN}`],
		['UTF-16 LE', utf16(`\uFEFF${CLEAN}`)],
		['UTF-16 BE', utf16(`\uFEFF${CLEAN}`).swap16()],
		['UTF-16 with no mark', utf16(CLEAN)],
		['Windows-1252', Buffer.from(CLEAN.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
		['UTF-8 that claims to be Latin-1', CLEAN.replace('UTF-8', 'ISO-8859-1')],
		['CRLF', CLEAN.replaceAll('\n', '\r\n')],
		['gzip', gzipSync(CLEAN)],
		['a PHP warning before it', `<br />\n<b>Warning</b>: Undefined $x in <b>/www/a.php</b> on line 3<br />\n${CLEAN}`],
		['a PHP warning in an item', CLEAN.replace('<item>', '<item><br />\n<b>Notice</b>: a & b in <b>a.php</b><br />')],
		["a cache plugin's note after it", `${CLEAN}<!-- cached --><p>12 queries`],
		['control characters', CLEAN.replace('Süd', 'S\x00ü\x0b\x1bd')],
		['other namespace prefixes', CLEAN.replaceAll('wp:', 'ns0:').replace('xmlns:wp', 'xmlns:ns0')],
		['an unescaped end of CDATA', CLEAN.replace(']]]]><![CDATA[>', ']]>')],
	])('reads the same with %s', async (_, bytes) => {
		const source = await read(bytes);
		expect(source.entries[0]).toMatchObject({ title: 'Café', content: CONTENT, meta: { sizes: ['é\nb', 2] } });
		expect(source).toEqual(await read(CLEAN));
	});

	test('gets a warning where its encoding is a guess, and only there', async () => {
		const root = folderWith({ 'old.xml': Buffer.from(CLEAN, 'latin1'), 'new.xml': CLEAN });
		expect((await loadIn(root, wxr('.'))).warnings).toEqual([
			expect.stringContaining('old.xml has bytes that are not UTF-8'),
		]);
	});

	test('is read in the encoding that it declares', async () => {
		const text = xmlExport(xmlItem({ title: '\xcc\xee\xf0\xe5' })).replace('UTF-8', 'windows-1251');
		expect((await read(Buffer.from(text, 'latin1'))).entries[0]!.title).toBe('Море');
	});

	test.each([
		['<![CDATA[<script>//<![CDATA[\nx//]]></script>end]]>', '<script>//<![CDATA[\nx//]]></script>end'],
		['<![CDATA[a]]> &amp; <![CDATA[b]]>', 'a & b'],
		['<![CDATA[</content:encoded></item>]]>', '</content:encoded></item>'],
		['&lt;p&gt;Q&A&nbsp;&#233;&constructor;', '<p>Q&A&nbsp;é&constructor;'],
		['<p class="a">one<br/>two</p>', '<p class="a">one<br>two</p>'],
		['I <3 you, a < b, x <= y', 'I <3 you, a < b, x <= y'],
		['a &', 'a &'],
		['<!DOCTYPE html>a', '<!DOCTYPE html>a'],
		['voilà &#0;&#x1b;&#xD800;&#x1F600;', 'voilà &#0;&#x1b;&#xD800;😀'],
		['<a title="1 < 2 &amp; à">b</a>', '<a title="1 < 2 & à">b</a>'],
		['<!-- <![CDATA[ -->a<!-- b --><![CDATA[ < c]]>', 'a < c'],
		['\n\t<![CDATA[a]]>b]]>', '\n\ta]]>b'],
	])('keeps the content %s', async (field, content) => {
		expect(await contentOf(field)).toBe(content);
	});

	test('keeps characters, line ends and CDATA whole across the pieces that it is read in', async () => {
		const content = '海😀 ]]> é\n'.repeat(40_001);
		expect(await contentOf(`<![CDATA[${content.replaceAll('\n', '\r\n')}]]>`)).toBe(content);
	});

	test('parses alike wherever its pieces end', async () => {
		const text = toBytes(
			CLEAN.slice(CLEAN.indexOf('<rss'))
				.replace(']]]]><![CDATA[>', ']]>')
				.replace('<item>', '<item><!-- <item> --><guid a="&lt;<3" >&#233; <3 <b>&amp;</b ></guid >'),
		);
		const recordsIn = async (size: number) => {
			const records: XmlRecord[] = [];
			const pieces = text.match(new RegExp(`.{1,${size}}`, 'gs'))!;
			const reader = new RecordReader(() => Readable.from([]));
			for (const piece of [...pieces.map((it) => Buffer.from(it, 'latin1')), undefined])
				await reader.read(piece, (record) => records.push(record));
			return records;
		};
		const whole = await recordsIn(text.length);
		expect(whole.find(({ name }) => name === 'item')!.raw('guid')).toBe('é <3 <b>&</b>');
		for (let size = 1; size < 100; size++) expect(await recordsIn(size)).toEqual(whole);
	});

	test('keeps an entry private when the CDATA section of its password is damaged', async () => {
		const { entries } = await read(xmlExport(xmlItem({ post_password: 'x' })).replace('<![CDATA[x', '<![CDTA[x'));
		expect(entries[0]!.hasPassword).toBe(true);
	});

	test('has no DTD entity expanded', async () => {
		const dtd = '<!DOCTYPE rss [<!ENTITY a "boom"><!ENTITY b SYSTEM "other.txt">]>\n<rss';
		const { entries } = await read(xmlExport(xmlItem({}, '<title>&a;&b;</title>')).replace('<rss', dtd));
		expect(entries[0]!.title).toBe('&a;&b;');
	});

	test('gives all content back when that is too much for memory, and leaves no file', async () => {
		const contents = ['a', '', 'é', '海', 'z'].map((letter) => letter.repeat(6_000_000));
		const root = folderWith({ 'big.xml': xmlExport(...contents.map((content) => xmlItem({ content }))) });
		const { entries } = await loadIn(root, wxr('big.xml'));
		expect(entries.map(({ content }, index) => content === contents[index])).toEqual(contents.map(() => true));
		expect(readdirSync(join(root, 'cache'))).toEqual([]);
	});
});

test('an adapter that wraps the reader can copy and change entries', async () => {
	const { entries } = await read(CLEAN);
	expect({ ...entries[0] }.content).toBe(CONTENT);
	entries[0]!.content = 'New';
	expect(entries.map(({ content }) => content)).toEqual(['New', 'Secret']);
});

describe('a file that cannot be used', () => {
	test.each<[string | Uint8Array, string]>([
		['', 'is empty'],
		[CLEAN.slice(0, CLEAN.indexOf('Süd')), 'is cut short'],
		[CLEAN.slice(0, CLEAN.lastIndexOf('<item>')), 'is cut short'],
		[`${CLEAN.slice(0, CLEAN.lastIndexOf('<item>'))}<br /><b>Fatal error</b>: out of memory`, 'is cut short'],
		[gzipSync(CLEAN).subarray(0, 200), 'is cut short'],
		['<!DOCTYPE html><html><body>Log in</body></html>', 'is not a WordPress export: it is a web page'],
		['{"posts":[]}', 'is not a WordPress export'],
		['<rss><channel><item><title>a</title></item></channel></rss>', 'is an RSS feed'],
		[Buffer.from('PK\x03\x04rest'), 'is a zip archive'],
		[CLEAN.replace('>1.2<', '>2.0<'), 'has the export version "2.0"'],
		[CLEAN.replace('</item>', ''), 'is damaged at line'],
		[xmlExport(xmlItem({ post_password: 'x' })).replace('<wp:post_password>', ''), 'is damaged at line'],
		[
			xmlExport(xmlItem({ post_password: 'x' })).replace('<wp:post_password>', '<wp:post_password '),
			'is damaged at line',
		],
		[`\n${xmlExport('<item>', '\n'.repeat(200_000), '<item>')}`, 'is damaged at line 200009: <item> is not closed'],
		[CLEAN.replace('UTF-8', 'x-unheard-of'), 'cannot be decoded'],
	])('fails with its name and the cause (%#)', async (bytes, cause) => {
		await expect(read(bytes)).rejects.toMatchObject({
			name: 'GutenbergError',
			message: expect.stringContaining(`site.xml ${cause}`),
		});
	});

	test('any mutation gives a site without the draft, or an error that names the file', async () => {
		const root = folderWith({});
		const insert = fc.constantFrom(
			'',
			'<',
			'>',
			'&',
			'"',
			']]>',
			'<![CDATA[',
			'<item>',
			'</item>',
			'<!--',
			'\0',
			'%',
			'-1',
			'__proto__',
			'é',
		);
		const edits = fc.array(fc.tuple(fc.nat(CLEAN.length), fc.nat(12), insert), { minLength: 1, maxLength: 3 });
		const property = fc.asyncProperty(fc.noBias(edits), async (list) => {
			const text = list.reduce((xml, [at, cut, added]) => xml.slice(0, at) + added + xml.slice(at + cut), CLEAN);
			writeFileSync(join(root, 'site.xml'), text);
			const source = await loadIn(root, wxr('site.xml')).catch((error: Error) => error);
			if (source instanceof Error) {
				expect(source).toBeInstanceOf(GutenbergError);
				expect(source.message).toMatch(/site\.xml (?!cannot be read)/);
				return;
			}
			const site = siteOf(source);
			expect(
				site
					.entryPages()
					.map(({ id }) => site.content(id))
					.join(),
			).not.toContain('Secret');
		});
		await fc.assert(property, { seed: 2, numRuns: 500 });
	});
});
