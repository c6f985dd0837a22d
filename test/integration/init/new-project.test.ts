import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needsNewerNode, specOf } from '../../../integration/cli/init/packages.ts';
import { REPOSITORY, readFiles } from '../../support/astro.ts';
import { folderWith, xmlExport, xmlMeta } from '../../support/export.ts';
import { EXPORT, evaluate, init, item, optionsIn, read } from './run.ts';

const theme = (folder: string, name: string, more = '') => ({
	[`${folder}/style.css`]: `/*\nTheme Name: ${name}\nText Domain: ${name.toLowerCase()}\n${more}*/`,
	[`${folder}/templates/index.html`]: '<!-- wp:post-content /-->',
});
const usingTheme = (slug: string) =>
	xmlExport(item(1), item(9, { post_type: 'wp_global_styles', post_name: `wp-global-styles-${slug}`, content: '{}' }));

it('writes a project for an export, and says what it found and what to run', async () => {
	const root = folderWith({ 'export.xml': EXPORT });
	const { code, out } = await init(root, 'export.xml', '--network', 'none');
	expect(code).toBe(0);
	expect(evaluate(read(root, 'astro.config.mjs'))).toEqual({
		site: 'https://blog.example',
		integrations: [{ source: './export.xml', network: 'none' }],
	});
	expect(read(root, '.gitignore')?.split('\n')).toContain('.env');
	expect(read(root, '.env.example')).toContain('WORDPRESS_APP_PASSWORD=\n');
	expect(JSON.parse(read(root, 'package.json')!).dependencies['astro-gutenberg']).toMatch(/^file:/);
	expect(out).toMatch(
		/Site +Salt & Rope\n[\s\S]*Languages +English \(United Kingdom\), en-GB\n +Entries +Posts: 2, Pages: 1\n/,
	);
	expect(out).toContain('comes from a path outside the project');
	expect(out).toContain('Keep it out of a public repository');
	expect(out).toMatch(/Next\n {2}npm install\n {2}npx astro build\n {2}npx astro preview\n/);
});

it('changes nothing in a second run, also for another source', async () => {
	const root = folderWith({ 'export.xml': EXPORT, 'other.xml': EXPORT });
	await init(root, 'export.xml');
	const before = readFiles(root);
	const again = await init(root, 'export.xml');
	expect(again.out).toContain('Nothing was changed');
	expect(again.out).not.toContain('were kept');
	expect(readFiles(root)).toEqual(before);
	const { json } = await init(root, 'other.xml', '--json');
	expect(json).toMatchObject({ files: [], advice: [expect.stringContaining("source: './other.xml'")] });
	expect(read(root, 'astro.config.mjs')).toBe(before['astro.config.mjs']);
});

it('adds only the missing scripts and lines to the files of a folder that has no project', async () => {
	const root = folderWith({
		'export.xml': EXPORT,
		'package.json': '\uFEFF{\r\n\t"scripts": {\r\n\t\t"build": "make"\r\n\t}\r\n}\r\n',
		'.gitignore': '/node_modules\r\n.env/\r\ndist',
		'tsconfig.json': '{}',
		'pnpm-lock.yaml': '',
	});
	const { json } = await init(root, 'export.xml', '--json');
	expect(read(root, 'package.json')).toBe(
		'\uFEFF{\r\n\t"scripts": {\r\n\t\t"build": "make",\r\n\t\t"dev": "astro dev",\r\n\t\t"preview": "astro preview"\r\n\t}\r\n}\r\n',
	);
	expect(read(root, '.gitignore')).toBe('/node_modules\r\n.env/\r\ndist\r\n.astro/\r\n.env\r\n');
	expect(read(root, 'tsconfig.json')).toBe('{}');
	expect(json.next[0]).toMatch(/^pnpm add "astro@5\|\|7" '?file:/);
});

it('leaves a package.json that is no JSON as it is, and says so', async () => {
	const root = folderWith({ 'export.xml': EXPORT, 'package.json': '{ "name": "a", }' });
	expect((await init(root, 'export.xml')).out).toContain('package.json is not valid JSON');
	expect(read(root, 'package.json')).toBe('{ "name": "a", }');
});

it('offers an older Astro where the installed one needs a newer Node', async () => {
	const astro = JSON.stringify({ version: '7.0.0', engines: { node: '>=999.0.0' } });
	const root = folderWith({ 'export.xml': EXPORT, 'node_modules/astro/package.json': astro });
	const { json } = await init(root, 'export.xml', '--json');
	expect(json.advice[0]).toContain('Upgrade Node');
	expect(json.next[0]).toBe('npm install astro@5');
});

it('takes paths from the current folder, and writes them from --root', async () => {
	const cwd = folderWith({ 'backup/1.xml': EXPORT, 'backup/2.xml': EXPORT, ...theme('backup/tide', 'Tide') });
	const { json } = await init(cwd, 'backup', '--root', 'my site', '--site', 'new.example/docs/', '--json');
	expect(json.next[0]).toBe("cd 'my site'");
	expect(json.options).toEqual({
		site: 'https://new.example',
		base: '/docs',
		source: ['../backup/1.xml', '../backup/2.xml'],
		theme: '../backup/tide',
		layout: 'theme',
	});
});

it("uses the folders of the export's theme and uploads, and the host's format of redirects", async () => {
	const root = folderWith({
		'export.xml': usingTheme('tide'),
		...theme('wp-content/themes/ebb', 'Ebb'),
		...theme('wp-content/themes/tide-main', 'Tide'),
		'wp-content/uploads/2024/a.txt': '',
		'netlify.toml': '',
	});
	expect((await init(root, 'export.xml')).out).toMatch(/Theme +Tide, a block theme/);
	expect(optionsIn(root)).toEqual({
		source: './export.xml',
		theme: './wp-content/themes/tide-main',
		layout: 'theme',
		images: { uploads: './wp-content/uploads' },
		redirects: { formats: ['netlify'] },
	});
});

it.each([
	['is another one', theme('ebb', 'Ebb'), 'its site uses tide'],
	['is damaged', { ...theme('tide', 'Tide'), 'tide/theme.json': '{' }, 'cannot be read as JSON'],
])('does without a theme beside the export that %s, and says why', async (_, files, reason) => {
	const root = folderWith({ 'export.xml': usingTheme('tide'), ...files });
	const { out } = await init(root, 'export.xml');
	expect(optionsIn(root)).toEqual({ source: './export.xml' });
	expect(out).toContain(reason);
	expect(out).toContain("theme: './themes/tide'");
});

it('names a classic theme from --theme, and sends its look to the live site', async () => {
	const root = folderWith({ 'export.xml': EXPORT });
	cpSync(join(REPOSITORY, 'test/themes/breakwater'), join(root, 'a/b'), { recursive: true });
	const { json } = await init(root, 'export.xml', '--theme', 'a/b', '--json');
	expect(json.theme.kind).toBe('classic');
	expect(optionsIn(root)).toEqual({ source: './export.xml' });
	expect(json.advice[0]).toContain('use the live site, https://blog.example/, as `source`');
});

it('picks the active theme where --theme names the folder of all themes', async () => {
	const themes = { 'a/b/index.php': '<?php', ...theme('a/b/ebb', 'Ebb'), ...theme('a/b/tide', 'Tide') };
	const root = folderWith({ 'export.xml': usingTheme('tide'), ...themes });
	await init(root, 'export.xml', '--theme', 'a/b');
	expect(optionsIn(root)).toMatchObject({ theme: './a/b/tide', layout: 'theme' });
});

it('lists plugins by their blocks, types and meta, and advises on forms', async () => {
	const content = '<!-- wp:wpforms/form-selector {"formId":"1"} /--><!-- wp:search /-->';
	const root = folderWith({ 'export.xml': xmlExport(item(1, { content }, xmlMeta('_yoast_wpseo_title', 'A'))) });
	const { json } = await init(root, 'export.xml', '--json');
	expect(json.plugins.map(({ title }) => title)).toEqual(['WPForms', 'Yoast SEO']);
	expect(json.advice.join()).toContain('The forms of WPForms send nothing');
	expect(JSON.parse(read(root, 'package.json')!).dependencies).toHaveProperty('pagefind');
});

it("keeps the source's text as text, in files and in the terminal", async () => {
	const name = 'it\'s "$`\n*/\u001b[2J.xml';
	const root = folderWith({ [name]: EXPORT.replace('Salt &amp; Rope', "A&#10;Next&#155;2J');") });
	const { out, err } = await init(root, name);
	expect(optionsIn(root).source).toBe(`./${name}`);
	expect(out + err).not.toMatch(/[^\P{Cc}\n]/u);
	expect(out.match(/^(?:Next|\*\/)/gm)).toEqual(['Next']);
});

it.each([
	[[], "needs a site's URL or an export"],
	[['missing.xml'], 'does not exist'],
	[['cut.xml'], 'cut.xml'],
	[['cut.xml', '--root', 'new/site'], 'cut.xml'],
	[['export.xml', '--root', 'cut.xml'], 'which is a file'],
	[['export.xml', '--theme', 'cut.xml'], 'no folder'],
	[['export.xml', '--site', 'ftp://new.example'], '--site'],
	[['export.xml', '--network', 'off'], '`network`'],
	[['export.xml', 'https://blog.example'], 'takes one site'],
	[['https://blog.example', '--network', 'none'], 'cached copy'],
	[['https://me:hunter2@blog.example', '--network', 'none'], 'a password in it'],
	[['me:hunter2@blog.example', '--network', 'none'], 'a password in it'],
])('writes nothing for %j', async (args, message) => {
	const root = folderWith({ 'export.xml': EXPORT, 'cut.xml': EXPORT.slice(0, -200) });
	const { code, json, out, err } = await init(root, ...args, '--json');
	expect(code).toBe(2);
	expect(json.error.message).toContain(message);
	expect(out + err).not.toContain('hunter2');
	expect(readdirSync(root).sort()).toEqual(['cut.xml', 'export.xml']);
});

it.each([
	['file:../pack.tgz', 'file:../pack.tgz'],
	['file:../gone.tgz', undefined],
	['github:acme/astro-gutenberg#main', 'github:acme/astro-gutenberg#main'],
	['git+ssh://git@git.example/astro-gutenberg.git', 'git+ssh://git@git.example/astro-gutenberg.git'],
	['git+https://token@git.example/astro-gutenberg.git', undefined],
	['^0.1.0', undefined],
])('names the package that was installed as %s by %s', (spec, expected) => {
	const manifest = JSON.stringify({ dependencies: { 'astro-gutenberg': spec } });
	const folder = folderWith({ 'pack.tgz': '', 'npx/package.json': manifest });
	expect(specOf(join(folder, 'npx/node_modules/astro-gutenberg'), join(folder, 'site'))).toBe(expected);
});

it.each([
	['5.18.2', '18.20.8 || ^20.3.0 || >=22.0.0', '20.19.0', false],
	['6.0.5', '^20.19.1 || >=22.12.0', '20.20.2', true],
	['6.0.5', '^20.19.1 || >=22.12.0', '22.12.0', false],
	['7.5.3', '>=22.23.4', '22.9.0', true],
	['7.5.3', '>=22.23.4', '24.0.0', false],
])('knows whether Astro %s, for Node %s, refuses Node %s', (version, node, running, expected) => {
	expect(needsNewerNode({ version, engines: { node } }, running)).toBe(expected);
});
