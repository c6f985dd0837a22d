import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readFiles } from '../../support/astro.ts';
import { commandIn } from '../../support/command.ts';
import { folderWith } from '../../support/export.ts';
import { EXPORT, evaluate, init, read, STARTER_CONFIG } from './run.ts';

const STARTER = {
	'export.xml': EXPORT,
	'tide/style.css': '/* Theme Name: Tide */',
	'tide/templates/index.html': '<!-- wp:post-content /-->',
	'astro.config.mjs': STARTER_CONFIG,
	'package.json': '{ "dependencies": { "astro": "*" } }',
	'.gitignore': '.env*\n',
	'src/pages/index.astro': '<html>\n\t<body>\n\t\t<h1>Astro</h1>\n\t</body>\n</html>',
};
const CALLS = "import wp from 'astro-gutenberg'; export default ({ integrations: [wp()]";
const optionsIn = (root: string) => evaluate(read(root, 'gutenberg.config.ts'));

it('gives a starter project the whole site, and leaves its home page for the user to delete', async () => {
	const root = folderWith(STARTER);
	const { json } = await init(root, 'export.xml', '--json');
	expect(optionsIn(root)).toEqual({ source: './export.xml', theme: './tide', layout: 'theme' });
	expect(evaluate(read(root, 'astro.config.mjs'))).toEqual({ site: 'https://blog.example', integrations: [undefined] });
	expect(json.advice[0]).toContain('Delete src/pages/index.astro');
	expect(readFiles(root)).toMatchObject({ ...STARTER, 'astro.config.mjs': expect.any(String) });
	const before = readFiles(root);
	expect((await init(root, 'export.xml', '--json')).json).toMatchObject({ files: [], advice: [] });
	expect(readFiles(root)).toEqual(before);
});

it.each([
	['a home page of its own', { 'src/pages/index.astro': '<h1>Acme</h1>' }, '/blog/'],
	['a blog', { 'src/pages/blog/[...slug].astro': '', 'public/news/a.pdf': '' }, '/articles/'],
	["Starlight's docs", { 'src/content/docs/index.md': '' }, '/blog/'],
	[
		'another `srcDir`',
		{ 'astro.config.mjs': "export default { srcDir: './app' };", 'app/pages/blog.md': '' },
		'/news/',
	],
	[
		'WordPress in a folder',
		{ 'src/pages/a.md': '', 'export.xml': EXPORT.replace('.example<', '.example/log<') },
		'/log/',
	],
])('keeps WordPress under a free path and out of the CSS of a project with %s', async (_, files, base) => {
	const root = folderWith({ ...STARTER, ...files });
	await init(root, 'export.xml');
	expect(optionsIn(root)).toEqual({
		source: './export.xml',
		theme: './tide',
		pages: { base },
		styles: { scope: 'content' },
	});
	expect(read(root, 'astro.config.mjs')).not.toContain('site');
});

it.each([
	['astro.config.ts', Buffer.from('export default makeConfig();')],
	['astro.config.cjs', Buffer.from('module.exports = {};')],
	['astro.config.js', Buffer.from('// café\nexport default {};', 'latin1')],
	['astro.config.mts', Buffer.from('\uFEFFexport default {};', 'utf16le')],
])('prints the lines for an %s that it cannot edit, in each run', async (name, bytes) => {
	const root = folderWith({ 'export.xml': EXPORT, [name]: bytes });
	for (const _ of [1, 2]) {
		const { code, out } = await init(root, 'export.xml');
		expect(code).toBe(0);
		expect(out).toMatch(/is not safe to edit.*\n {2}import gutenberg from 'astro-gutenberg';\n/);
	}
	expect(readFileSync(join(root, name))).toEqual(bytes);
	expect(read(root, 'astro.config.mjs')).toBeUndefined();
	expect(optionsIn(root)).toEqual({ source: './export.xml' });
});

it('keeps `site`, and leaves redirects to an adapter', async () => {
	const config = "export default { site: 'https://mine.example', adapter: {} };";
	const root = folderWith({ 'export.xml': EXPORT, 'astro.config.mjs': config, 'netlify.toml': '' });
	const { json } = await init(root, 'export.xml', '--site', 'https://new.example', '--json');
	expect(json.options).toEqual({ source: './export.xml' });
	expect(evaluate(read(root, 'astro.config.mjs')).site).toBe('https://mine.example');
	expect(json.advice.join()).toContain('--site was not used');
});

it('sets no option beside a gutenberg.config, since one may not be in both files', async () => {
	const options = "export default { source: './old.xml' };";
	const root = folderWith({ 'export.xml': EXPORT, 'gutenberg.config.js': options });
	const { out } = await init(root, 'export.xml');
	expect(evaluate(read(root, 'astro.config.mjs')).integrations).toEqual([undefined]);
	expect(read(root, 'gutenberg.config.js')).toBe(options);
	expect(out).toContain('The options in gutenberg.config.js were kept');
});

it('warns of an export that Astro would publish, and of a .env that git would keep', async () => {
	const root = folderWith({ ...STARTER, 'public/export.xml': EXPORT, '.gitignore': '.env*\n!.env\n' });
	const { out } = await init(root, 'public/export.xml');
	expect(out).toContain('Move it out of public');
	expect(out).toContain('Add .env to .gitignore');
	expect(read(root, '.gitignore')).toBe('.env*\n!.env\n');
});

it.each([
	[
		'export default { ...shared, integrations: [] };',
		"Check that `site` is set in Astro's configuration to 'https://new.example'",
	],
	['export default { ...shared };', "site: 'https://new.example', // unless it is set already"],
	[`${CALLS} });`, "--site was not used. Set `site: 'https://new.example'`"],
	[`${CALLS}, site: 'https://mine.example' });`, 'has a `site` already, so --site was not used'],
])('says what became of --site in `%s`', async (config, said) => {
	const root = folderWith({ 'export.xml': EXPORT, 'astro.config.mjs': config });
	expect((await init(root, 'export.xml', '--site', 'https://new.example')).out).toContain(said);
});

it("names the options whose files another machine's build would lack", async () => {
	const cwd = folderWith(STARTER);
	expect((await init(cwd, 'export.xml', '--root', 'site')).out).toContain(
		'`source` and `theme` are outside the project',
	);
	expect((await init(cwd, 'export.xml')).out).not.toContain('are outside the project');
});

it('asks for an install where the report comes before it', async () => {
	const cwd = folderWith({ 'astro.config.mjs': "import mdx from '@acme/absent'; export default { mdx };" });
	expect((await commandIn(cwd, 'report')).err).toContain('Hint: Run `npm install`');
});
