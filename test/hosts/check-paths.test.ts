import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { BuildInfo } from '../../integration/server/build-info.ts';
import { checkPaths } from '../../integration/server/function/check-paths.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';

function check(options: string) {
	const folder = temporaryFolder();
	const config = `import { resolve } from 'node:path'; export default { ${options} };`;
	writeFiles(join(folder, 'project'), { 'gutenberg.config.ts': config });
	return checkPaths(folder, { info: { paths: { root: 'project' }, inline: {} } as BuildInfo });
}

test.each([
	['source', "source: '/data/export.xml'"],
	['source', "source: ['./a.xml', resolve('b.xml')]"],
	['source', "source: { name: './a.xml, /data/b.xml', load() {} }"],
	['theme', "source: './a.xml', theme: new URL('file:///data/theme/')"],
	['images.uploads', "source: './a.xml', images: { uploads: '/data/uploads' }"],
	['blocks', "source: './a.xml', blocks: ['/data/blocks/*/block.json']"],
	['redirects.rules', "source: './a.xml', redirects: { rules: '/data/rules.json' }"],
])("a function's `%s` cannot name a path of the build's machine: %s", async (name, options) => {
	await expect(check(options)).rejects.toThrow(`The option \`${name}\` names /`);
});

test.each([
	"source: './a.xml', theme: new URL('../theme/', import.meta.url), layout: '/work/src/Layout.astro'",
	"source: new URL('https://cms.example'), redirects: { rules: [{ from: '/a/', to: '/b/' }] }",
])('paths that move with the function pass: %s', async (options) => {
	await expect(check(options)).resolves.toBeUndefined();
});
