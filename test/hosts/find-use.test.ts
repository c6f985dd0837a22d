import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { findUse } from '../../integration/astro/hosts/find-use.ts';
import { checkEdgeMiddleware } from '../../integration/astro/hosts/refusals.ts';
import { ownFile } from '../../integration/astro/virtual-modules.ts';
import { REPOSITORY } from '../support/astro.ts';

const OURS: Record<string, string> = {
	'astro-gutenberg/components': ownFile('components/index.ts'),
	'astro-gutenberg/content': ownFile('content.js'),
};

/** Of compiled modules by their names. Those in `pages/` are entries. */
function useIn(modules: Record<string, string>, prerendered: string[] = []) {
	const getModuleInfo = (id: string) => {
		const code = modules[id] ?? '';
		const named = [...code.matchAll(/(?:from |import\(?) ?'([^']+)'/g)].map(([, it]) => OURS[it!] ?? it!);
		const importedIds = Object.values(OURS).includes(id) ? [ownFile('runtime/bridge.js')] : named;
		return { code, importedIds, dynamicallyImportedIds: [], isEntry: /pages\/|middleware/.test(id) };
	};
	return findUse(
		{ getModuleIds: () => Object.keys(modules), getModuleInfo, parse: parseAst },
		new Set(prerendered),
		'/',
	);
}

const IMPORT = "import { Blocks, Content, Image as Picture, TemplatePart } from 'astro-gutenberg/components';";
const page = (code: string) => useIn({ '/pages/a.astro': IMPORT + code })!;

test('props that the code spells out are known to the build', () => {
	const use = page(`const NAV = \`<nav>\`;
		render(r, 'Blocks', Blocks, { markup: NAV }); render(r, 'Blocks', Blocks, { 'markup': '<h1>', entry });
		jsx(Picture, { src: 5 }); jsx(Picture, { src: entry?.featuredImage }); jsx(TemplatePart, { slug: 'header' }); other.Content;`);
	expect(use).toMatchObject({ withAnyMarkup: [], hasAnyImage: false, hasAnyPart: false, hasContent: false });
	expect([[...use.markup], [...use.images], [...use.parts]]).toEqual([
		[
			['<nav>', false],
			['<h1>', true],
		],
		[5],
		['header'],
	]);
});

test.each([
	'jsx(Blocks, { markup })',
	// biome-ignore lint/suspicious/noTemplateCurlyInString: It is the code under test.
	'jsx(Blocks, { markup: `<p>${words}` })',
	"jsx(Blocks, { markup: 'a', ...props })",
	'const map = { Blocks };',
	"const text = 'a'; list.map((text) => jsx(Blocks, { markup: text }));",
	"let text = 'a'; jsx(Blocks, { markup: text });",
])('the markup is not known in %s', (code) => {
	expect(page(code).withAnyMarkup).toEqual(['pages/a.astro']);
});

test("components are followed through a namespace and through a file of the user's that exports them", () => {
	expect(useIn({ '/pages/a': "import * as wp from 'astro-gutenberg/components'; jsx(wp.Content, {});" })).toMatchObject(
		{ hasContent: true, withAnyMarkup: [] },
	);
	const modules = {
		'/pages/a': "import { Content } from '/ui'; jsx(Content, {});",
		'/ui': "export * from 'astro-gutenberg/components';",
	};
	expect(useIn(modules)).toMatchObject({ hasContent: true, withAnyMarkup: [] });
});

test('what only prerendered pages use does not count, nor does an import of types', () => {
	const modules = { '/pages/a': `${IMPORT} jsx(Blocks, { markup });`, '/pages/b': "import 'astro-gutenberg/blocks';" };
	expect(useIn(modules, ['/pages/a'])).toBeUndefined();
});

test('middleware that asks for content cannot run at the edge', () => {
	const use = useIn({ '\0virtual:astro:middleware': "import { getSite } from 'astro-gutenberg/content';" })!;
	expect(() => checkEdgeMiddleware(use)).toThrow('The middleware asks for WordPress content');
});

test("what Vite bundles into pages imports none of Node's modules, which a Worker may lack", () => {
	const inFolder = (name: string) => readdirSync(join(REPOSITORY, name)).map((it) => join(name, it));
	const entries = ['content.ts', 'templates/Layout.astro', 'runtime/loopback.ts', 'runtime/snapshot/from-worker.ts'];
	const routes = inFolder('integration/routes').filter((it) => !/preview|redirect-/.test(it));
	const files = new Set([
		...inFolder('integration/components'),
		...routes,
		...entries.map((it) => join('integration', it)),
	]);
	const faults: string[] = [];
	for (const file of files) {
		const code = readFileSync(join(REPOSITORY, file), 'utf8');
		for (const [, name] of code.matchAll(/^(?:import|export) (?!type )[^;]*?from '([^']+)'/gm)) {
			if (name!.startsWith('node:')) faults.push(`${file} imports ${name}`);
			else if (existsSync(join(REPOSITORY, dirname(file), name!))) files.add(join(dirname(file), name!));
		}
	}
	expect(files).toContain(join('src/html/markers.ts'));
	expect(faults).toEqual([]);
});
