import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { main } from '../../integration/cli/main.ts';
import { readFiles, writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';

/** Runs the command in a project whose source is never read. */
async function plugin(options: object, files: Record<string, string> = {}, cwd = temporaryFolder()) {
	const config = `export default ${JSON.stringify({ source: './missing.xml', ...options })}`;
	writeFiles(cwd, { 'gutenberg.config.mjs': config, ...files });
	let log = '';
	const say = (text: string) => {
		log += text;
	};
	const code = await main(['plugin', '--out', 'out'], { cwd, out: say, err: say });
	const written = () => readFiles(join(cwd, 'out'));
	return { code, log, cwd, written, data: () => JSON.parse(written()['plugin.json']!) };
}
const withAttribute = (value: object) => ({ blocks: [{ name: 'acme/box', attributes: { value } }] });

describe('controls', () => {
	test.each([
		[{ type: 'string' }, 'text'],
		[{ type: ['null', 'number'] }, 'number'],
		[{ default: true }, 'toggle'],
		[{ type: 'number', enum: [1, 2] }, 'select'],
		[{ type: 'string', source: 'html', selector: 'p' }, 'rich-text'],
		[{ type: 'string', source: 'meta', meta: 'mood' }, 'text'],
		[{ type: 'object' }, 'json'],
		[{ type: 'string', source: 'tag', selector: 'h2, h3' }, 'select'],
		[{ type: 'string', source: 'tag', selector: '.title' }, 'text'],
		[{ type: 'string', control: false }, undefined],
	])('%j gets %s', async (attribute, control) => {
		expect((await plugin(withAttribute(attribute))).data().blocks[0].controls[0]?.control).toBe(control);
	});

	test("what supports add has the editor's own control, unless the name is used for something else", async () => {
		const attributes = { align: { default: 'wide' }, style: { type: 'string' } };
		const { data } = await plugin({ blocks: [{ name: 'acme/box', attributes, supports: { align: true } }] });
		expect(data().blocks[0].controls).toMatchObject([{ key: 'style', control: 'text' }]);
	});

	test.each([
		{ type: 'string', source: 'tag', selector: 'h2' },
		{ type: 'array', source: 'query', selector: 'li', query: { old: { type: 'array', source: 'children' } } },
		{ type: 'string', source: 'text', selector: 'li:nth-child(3)' },
	])('%j cannot be written, so it is kept and named', async (attribute) => {
		const { log, data } = await plugin(withAttribute(attribute));
		expect(log).toContain('acme/box (kept, but with no control: value)');
		expect(data().blocks[0]).toMatchObject({ controls: [], settings: { attributes: { value: attribute } } });
	});
});

test.each([
	[
		withAttribute({ type: 'string', control: 'range' }),
		/"value" of acme\/box cannot have the control "range".*text, textarea/s,
	],
	[withAttribute({ type: 'string', place: 'top' }), /`place` is "top"\. Expected "block" or "sidebar"/],
	[
		{ blocks: [{ name: 'acme/box', innerBlocks: 'yes' }] },
		/acme\/box has a wrong setting for the editor: `innerBlocks` is "yes"/,
	],
	[{ blocks: [{ name: 'acme/my_box' }] }, /does not take the block name acme\/my_box/],
	[{ blocks: [{ name: 'core/quote' }] }, /would do nothing/],
	[{ preview: true }, /needs the site's address.*Set `site`/s],
])('%j is refused, with the fix', async (options, message) => {
	expect(await plugin(options)).toMatchObject({ code: 2, log: expect.stringMatching(message) });
});

test('a block takes inner blocks where another names it as its parent, and block.json alone defines none', async () => {
	const blocks = ['./block.json', { name: 'acme/tabs' }, { name: 'acme/tab', parent: ['acme/tabs'] }];
	const { data } = await plugin({ blocks }, { 'block.json': '{ "name": "other/block" }' });
	const inner = data().blocks.map(({ name, innerBlocks }: any) => [name, innerBlocks]);
	expect(inner).toEqual([
		['acme/tabs', {}],
		['acme/tab', undefined],
	]);
});

test("the preview's address follows `base` and `trailingSlash`", async () => {
	const astro = "export default { site: 'https://www.example.com', base: '/blog', trailingSlash: 'never' }";
	const { data } = await plugin(
		{ preview: { site: 'https://preview.example.com', minutes: 5 } },
		{ 'astro.config.mjs': astro },
	);
	expect(data().preview).toEqual({ url: 'https://preview.example.com/blog/_preview/{token}', minutes: 5 });
});

test("it writes over its own folder, keeping other files there, and never into someone else's", async () => {
	const { cwd } = await plugin({ blocks: [{ name: 'acme/first' }] });
	const again = await plugin({ blocks: [{ name: 'acme/second' }] }, { 'out/notes.txt': 'Mine' }, cwd);
	expect([again.data().blocks[0].name, again.written()['notes.txt']]).toEqual(['acme/second', 'Mine']);

	const other = await plugin({ blocks: [{ name: 'acme/first' }] }, { 'out/plugin.json': '{}' });
	expect([other.code, other.written()]).toEqual([2, { 'plugin.json': '{}' }]);
	expect(other.log).toContain('is not a plugin that this command wrote');
});
