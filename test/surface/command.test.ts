import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { main } from '../../integration/cli/main.ts';
import { REPOSITORY } from '../support/astro.ts';
import { folderWith } from '../support/export.ts';
import { ADDED_FLAGS } from './added.ts';
import { EXPORT } from './site.ts';

const SHARED = ['--root <>', '--network <>', '--json', '--help'];
/** `<>` marks a flag that takes a value. */
const RELEASED: Record<string, string[]> = {
	report: ['--html <>', '--all', '--strict', ...SHARED],
	find: ['--name <>', '--attr <>', '--html <>', '--xpath <>', '--criteria <>', '--type <>', ...SHARED],
	export: ['--format <>', '--out <>', '--type <>', ...SHARED],
	plugin: ['--out <>', ...SHARED],
};

const cwd = folderWith({
	'export.xml': EXPORT,
	'project/gutenberg.config.ts': `export default {
		source: '../export.xml', network: 'none', blocks: [{ name: 'acme/price' }], preview: { site: 'https://new.example' },
	};`,
});
const SOURCE = 'export.xml --network none';
const text = expect.any(String);

async function command(line: string) {
	let out = '';
	const code = await main(line.split(' '), { cwd, out: (more) => (out += `${more}\n`), err() {} });
	return { code, out, json: line.includes('--json') && JSON.parse(out) };
}

const subcommands = Object.keys({ ...RELEASED, ...ADDED_FLAGS });

it('has the subcommands of the release, and no others but those in added.ts', async () => {
	for (const line of ['--help', '-h', 'help'])
		expect((await command(line)).out.match(/(?<=^ {2})[a-z-]+/gm)?.sort()).toEqual(subcommands.toSorted());
});

it.each(subcommands)('has for %s the flags of the release, and no others but those in added.ts', async (name) => {
	const flags = (await command(`${name} --help`)).out.replace(/<.*?>/g, '<>').match(/(?<=^ +)--[\w-]+( <>)?/gm);
	expect(flags?.sort()).toEqual([...(RELEASED[name] ?? []), ...(ADDED_FLAGS[name] ?? [])].sort());
});

it('prints its version', async () => {
	const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
	expect(await command('--version')).toMatchObject({ code: 0, out: `${version}\n` });
});

it('gives the JSON of `report`, and exits with 1 for a warning only when strict', async () => {
	const { code, json } = await command(`report ${SOURCE} --json --all --html report.html`);
	expect(json).toMatchObject({ version: 1, title: 'Salt & Rope', entries: 2 });
	expect(json.blocks.find(({ name }) => name === 'core/heading')).toMatchObject({
		rendering: 'static',
		count: 1,
		migrated: 0,
		invalid: 0,
		unknown: 0,
		pages: ['/hello/'],
	});
	expect(json.findings.find(({ subject }) => subject === 'acme/missing')).toMatchObject({
		code: 'missing-block',
		level: 'warning',
		message: text,
		hint: text,
		pages: [{ path: '/hello/', blockPath: [2] }],
	});
	expect(existsSync(join(cwd, 'report.html'))).toBe(true);
	expect([code, (await command(`report ${SOURCE} --strict`)).code]).toEqual([0, 1]);
});

it('gives the JSON and the columns of `find`, and exits with 1 for no match', async () => {
	const repeated = '--name core/heading --name acme/* --type post --type page --attr level --attr level=3';
	const operators = '--attr level!=2 --attr level<4 --attr level<=3 --attr level>2 --attr level>=3 --attr content~tide';
	const others = '--html Tides --xpath //block --criteria {"limit":5}';
	const entry = { id: 1, type: 'post', title: 'hello', path: '/hello/' };
	expect((await command(`find ${SOURCE} ${repeated} ${operators} ${others} --json`)).json).toMatchObject({
		version: 1,
		matches: [{ entry, blockPath: [0], name: 'core/heading', attributes: { level: 3 } }],
	});
	const found = await command(`find ${SOURCE} --html Inside`);
	expect(found).toMatchObject({ code: 0, out: '/hello/\t[1, 0]\tcore/paragraph\n' });
	expect((await command(`find ${SOURCE} --name core/verse`)).code).toBe(1);
});

it.each([
	['markdown', 'md', '--type post --type page'],
	['text', 'txt', '--format text'],
	['json', 'json', '--format json'],
	['jsonld', 'jsonld', '--format jsonld'],
])('gives the JSON of `export`, and writes %s to index.%s', async (format, extension, flags) => {
	const { json } = await command(`export ${SOURCE} --out exported --json ${flags}`);
	const file = `hello/index.${extension}`;
	expect(json).toMatchObject({ version: 1, format, folder: join(cwd, 'exported') });
	expect(json.entries.find(({ id }) => id === 1)).toMatchObject({ type: 'post', path: '/hello/', file });
	expect(existsSync(join(cwd, 'exported', file))).toBe(true);
});

it('gives the JSON of `plugin`, from the gutenberg.config.ts in --root', async () => {
	const folder = join(cwd, 'astro-gutenberg-plugin');
	expect((await command('plugin --root project --json')).json).toMatchObject({
		version: 1,
		folder,
		preview: 'https://new.example/_preview/{token}/',
		blocks: [{ name: 'acme/price', readOnly: [] }],
	});
	// WordPress remembers an active plugin by this name.
	expect(existsSync(join(folder, 'astro-gutenberg.php'))).toBe(true);
});

it('gives an error as JSON, and exits with 2', async () => {
	expect(await command('report missing.xml --json')).toMatchObject({
		code: 2,
		json: { version: 1, error: { message: text, hint: text } },
	});
});
