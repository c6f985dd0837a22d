import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readAstroConfig } from '../../../integration/cli/init/astro-config.ts';
import { literal } from '../../../integration/cli/init/code.ts';

const IMPORT = "import gutenberg from 'astro-gutenberg';";
const DEFINE = "import { defineConfig } from 'astro/config';";
const SITE = [{ name: 'site', value: 'https://new.example', why: '' }];

/** Between « and » is what must be added. */
const EDITS = {
	'an empty configuration': `${DEFINE}«\n${IMPORT}»\nexport default defineConfig({«\n  integrations: [gutenberg()]\n»});`,
	'a plain object with a type': `// @ts-check\n«${IMPORT}\n\n»/** @type {Config} */\nexport default { base: '/a'«, integrations: [gutenberg()]» };`,
	'an empty list': `${DEFINE} // Astro«\n${IMPORT}»\nexport default defineConfig({ integrations: [«gutenberg()»] });`,
	'a list on one line': `«${IMPORT}\n\n»export default { 'integrations': [...more, (mdx())«, gutenberg()»,] };`,
	'comments beside the items': `«${IMPORT}\n\n»export default {\n\tintegrations: [\n\t\tmdx()«,» // ], prose\n\t\t// gutenberg(),\n«\t\tgutenberg()\n»\t],\n};`,
	'a comment that ends at the bracket': `«${IMPORT}\n\n»export default { integrations: [mdx()«, gutenberg()» /*\n*/] };`,
	'CRLF, a BOM, double quotes and no semicolons': `\uFEFFimport mdx from "@astrojs/mdx"«\r\nimport gutenberg from "astro-gutenberg"»\r\nexport default {\r\n    base: "/é😀",\r\n«    integrations: [gutenberg()],\r\n»}\r\n`,
	'TypeScript and constants': `«${IMPORT}\n\n»const integrations: Integration[] = [mdx()«, gutenberg()»];\nconst config = { integrations } satisfies Config;\nexport default config as Config;`,
	'a list of that name in another option': `«${IMPORT}\n\n»export default { vite: { integrations: [] }«, integrations: [gutenberg()]» };`,
	'a list after a spread': `«${IMPORT}\n\n»export default { ...shared, integrations: [«gutenberg()»] };`,
	'a name that is taken': `import gutenberg from './press.js';«\nimport astroGutenberg from 'astro-gutenberg';»\nexport default { integrations: [gutenberg()«, astroGutenberg()»] };`,
	'an import that is not called': `import wp from 'astro-gutenberg';\nexport default { integrations: [«wp()»] };`,
};

it.each(Object.entries(EDITS))('only inserts into %s', (_, marked) => {
	const config = readAstroConfig(marked.replace(/«[^»]*»/g, ''));
	const expected = marked.replace(/[«»]/g, '');
	expect(config.hasIntegration).toBe(false);
	expect(config.withIntegration([])).toBe(expected);
	expect(readAstroConfig(expected).hasIntegration).toBe(true);
});

it.each([
	'export default defineConfig(makeConfig());',
	'export default isDev ? one : other;',
	'export default { ...shared };',
	'export default { integrations: [], ...shared };',
	'export default { integrations: [mdx()].filter(Boolean) };',
	'export default { get integrations() { return []; } };',
	'export default { [name]: [] };',
	'const config = {}; config.integrations = [mdx()]; export default config;',
	'const list = []; const other = isDev ? list : []; other.length = 0; export default { integrations: list };',
	'let config = {}; export default config;',
	'const one = one; export default one;',
	"export { default } from './shared.mjs';",
	'module.exports = {};',
	'export default { integrations: [ };',
	'',
])('does not edit `%s`', (text) => {
	expect(readAstroConfig(text).withIntegration([])).toBeUndefined();
});

it('adds `site`, unless a spread may have set it', () => {
	expect(readAstroConfig('export default { integrations: [] };').withIntegration(SITE)).toContain(
		"{ integrations: [gutenberg()], site: 'https://new.example' }",
	);
	expect(readAstroConfig('export default { ...shared, integrations: [] };').withIntegration(SITE)).not.toContain(
		'site',
	);
});

it('writes any text as a string of one line that has no control character', () => {
	const piece = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom("'", '"', '\\', '\n', '\u2028', '\ud800', '`'));
	fc.assert(
		fc.property(fc.array(piece), fc.constantFrom("'", '"'), (pieces, quote) => {
			const code = literal(pieces.join(''), quote);
			expect(new Function(`return ${code}`)()).toBe(pieces.join(''));
			expect(code).not.toMatch(/\p{Cc}/u);
		}),
	);
});

it('reads the options of a constant that is spread, and adds those that it lacks', () => {
	const withShared = (members: string) =>
		readAstroConfig(`const shared = { ${members} }; export default { ...shared };`);
	const config = withShared("site: 'https://me.example', srcDir: 'app'");
	expect([config.sets('site'), config.stringOf('srcDir')]).toEqual([true, 'app']);
	expect(config.withIntegration(SITE)).toContain('{ ...shared, integrations: [gutenberg()] }');
	expect(withShared('integrations: [mdx()]').withIntegration(SITE)).toContain(
		"{ integrations: [mdx(), gutenberg()] }; export default { ...shared, site: 'https://new.example' }",
	);
	expect(withShared('...other').withIntegration([])).toBeUndefined();
});
