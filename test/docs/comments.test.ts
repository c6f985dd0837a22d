// The comments of the built package are the reference of each export and option, as editors show it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { z } from 'zod';
import { parseLiveOptions } from '../../content-adapters/live/connection/options.ts';
import { parseOptions, schema } from '../../integration/options/schema.ts';
import { editorBlocks } from '../../integration/plugin/editor-blocks.ts';
import type { Answerer } from '../../integration/publish/host.ts';
import { answerQueries } from '../../integration/publish/queries/answers.ts';
import { createSelector } from '../../integration/publish/queries/selector.ts';
import { serve } from '../../integration/runtime/bridge.ts';
import { generateBlockTypes } from '../../src/block-api/generate-types.ts';
import { createRegistry } from '../../src/blocks/registry.ts';
import { coreDefinitions } from '../../src/core-blocks/definitions.ts';
import { REPOSITORY } from '../support/astro.ts';
import { openEditor } from '../support/editor.ts';
import { type PublicName, publicNames } from '../support/public-api.ts';

/** An example may use these, and any export, without declaring them. */
const GIVEN = `
declare global {
	const Fragment: any;
	const markup: string;
	const blocks: import('astro-gutenberg').Block[];
	const entry: import('astro-gutenberg').Entry;
}
declare module 'astro-gutenberg/content' {
	interface SiteNames { postType: 'post' | 'page'; taxonomy: 'category' | 'post_tag' }
}
export {};`;

const MARKUP = `<!-- wp:heading --><h2 class="wp-block-heading">Tides</h2><!-- /wp:heading -->

<!-- wp:group --><div class="wp-block-group"><!-- wp:image --><figure class="wp-block-image"><img src="/a.jpg" alt=""/></figure><!-- /wp:image --></div><!-- /wp:group -->`;

const editor = openEditor();
editor.open('ts', GIVEN);
editor.open('d.ts', "declare module 'astro:content' { export * from 'astro/content/config' }");
editor.open('ts', generateBlockTypes(createRegistry(coreDefinitions())));
const names = publicNames(editor);
const exported = new Map(names.filter(({ kind }) => kind === 'export').map((it) => [it.name, it.module]));
const onceEach = (list: PublicName[]) => [...new Map(list.toReversed().map((it) => [it.declaration, it])).values()];
const withExamples = onceEach(names.filter(({ kind }) => kind !== 'member'));

function withImports(code: string): string {
	const declared = code.match(/^import .*|^(?:const|type|function) \w+/gm)?.join('\n') ?? '';
	const isIn = (text: string, name: string) => new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(text);
	const lines = [...exported]
		.filter(([name]) => isIn(code, name) && !isIn(declared, name))
		.map(([name, module]) => `import ${name === 'gutenberg' ? name : `{ ${name} }`} from '${module}';\n`);
	return lines.join('') + code;
}

/** The kinds of file that a user would write an example in, each with its text. */
function filesOf(example: string, { kind }: PublicName): [extension: string, text: string][] {
	const [, frontmatter = '', body] = /^```astro\n(?:---\n(.*?)---\n)?(.*)```$/s.exec(example) ?? [];
	if (body) return [['astro', `---\n${withImports(`${frontmatter}---\n${body}`)}`]];
	const files: [string, string][] = [['ts', withImports(example)]];
	if (kind === 'option') files.push(['mjs', withImports(example)]);
	if (kind === 'option' && /^gutenberg\(/m.test(example))
		files.push(['ts', withImports(example.replace(/^gutenberg\(/m, 'export default defineConfig('))]);
	return files;
}

const examples = withExamples.flatMap((of) =>
	of.examples.flatMap((example) =>
		filesOf(example, of).map(([extension, text]) => ({ of, extension, text, path: editor.open(extension, text) })),
	),
);

describe('the built declarations', () => {
	it('lead to the options at every depth, and to what users receive', () => {
		const paths = (wanted: string) => names.filter(({ kind }) => kind === wanted).map(({ path }) => path);
		expect(paths('export')).toEqual(expect.arrayContaining(['gutenberg', 'Content', 'Entry', 'gutenbergLoader']));
		expect(paths('option')).toEqual(
			expect.arrayContaining([
				...['gutenberg.embeds.providers.oembed', 'rest.timeout', 'wxr.restricted', 'Content.path', 'getEntries.terms'],
				...['defineBlock.attributes.control', 'defineExtension.source.restricts.barriers.until', 'parseBlocks.blocks'],
			]),
		);
		const members = names.filter(({ kind }) => kind === 'member').map(({ name }) => name);
		expect(members).toEqual(expect.arrayContaining(['formattedDate', 'feedHref', 'replies', 'mediaByUrl']));
	});

	it('have a comment on each export, option and member', () => {
		const bare = onceEach(names).filter(({ text }) => !text);
		expect(bare.map(({ path }) => path)).toEqual([]);
	});

	it('have an example on each export and option', () => {
		expect(withExamples.filter(({ examples }) => examples.length === 0).map(({ path }) => path)).toEqual([]);
	});
});

it("shows the comments of a block's props, though their types are generated", () => {
	const path = editor.open(
		'ts',
		withImports("(props: BlockProps<'core/image'>) => [props.attributes, props.context, props.data];"),
	);
	const [attributes, context, data] = ['attributes', 'context', 'data'].map(
		(it) => editor.hoversOver(path, it)[0]?.text,
	);
	expect({ attributes, context, data }).toEqual({
		attributes: expect.stringContaining('migrated'),
		context: expect.stringContaining('usesContext'),
		data: expect.stringContaining('resolve'),
	});
});

describe('the examples', () => {
	it('have no type errors', () => {
		expect(examples.flatMap(({ of, path }) => editor.errorsIn(path).map((it) => `${of.path}: ${it}`))).toEqual([]);
	});

	it('show the comment of their export or option to a user who hovers over its name', () => {
		const isShown = ({ of, path }: (typeof examples)[number]) =>
			editor.hoversOver(path, of.name).some((it) => it.text.includes(of.text) && it.examples.length > 0);
		const hidden = examples.filter((it) => !isShown(it));
		expect(hidden.map(({ of, extension, text }) => `${of.path} in .${extension}: ${text}`)).toEqual([]);
	});

	it("run, and pass the package's own checks of options, definitions and filters", async () => {
		const check = (given: object) => {
			const options = parseOptions({ source: './export.xml', ...given });
			const definitions = options.blocks.filter((it) => typeof it !== 'string');
			editorBlocks(options, createRegistry(coreDefinitions(), { definitions }));
			return given;
		};
		const checked = (option: string) => (value: object) => check({ [option]: [value] }) && value;
		const checking = {
			...{ default: check, defineConfig: check },
			...{ defineBlock: checked('blocks'), defineExtension: checked('extensions'), defineFormat: checked('formats') },
		};
		const modules = new Map<string, any>([
			['astro-gutenberg/content', await import('../../integration/content.ts')],
			['astro-gutenberg/blocks', await import('../../src/block-api/index.ts')],
			['astro-gutenberg/adapters', await import('../../content-adapters/index.ts')],
			['astro:content', await import('astro/content/config')],
			['astro-gutenberg/loader', await import('../../integration/loader.ts')],
			...['astro-gutenberg', 'astro-gutenberg/config'].map((name) => [name, {}] as const),
		]);
		onTestFinished(serve(emptySite()));
		const given = {
			markup: MARKUP,
			blocks: modules.get('astro-gutenberg/blocks').parseBlocks(MARKUP),
			entry: { id: 1 },
		};
		const load = async (name: string) => (modules.has(name) ? { ...modules.get(name), ...checking } : import(name));
		const faults: string[] = [];
		for (const { of, text } of examples.filter(({ extension }) => extension === 'ts'))
			await run(text, given, load).catch((error) => faults.push(`${of.path}: ${error.message}`));
		expect(faults).toEqual([]);
	});
});

describe('the options', () => {
	const options = names.filter(({ kind }) => kind === 'option');
	const commentAt = (path: string) => options.find((it) => it.path === path);
	const fields = fieldsOf(schema, 'gutenberg');
	const evaluate = (path: string) => new Function(`return ${commentAt(path)?.defaultValue ?? '"no @default"'}`)();

	it('have the names in their types that they have in their check', () => {
		// These take values with members that the schema does not list.
		const open = /^gutenberg\.(?:source|labels|formats|(?:extensions\.)?blocks)\./;
		const closed = (paths: string[]) => [...new Set(paths)].filter((it) => !open.test(it)).sort();
		const typed = options.map(({ path }) => path).filter((path) => path.startsWith('gutenberg.'));
		expect(closed(typed)).toEqual(closed(fields.map(([path]) => path)));
	});

	it('state the defaults that they have', () => {
		const defaults = fields.filter(([, field]) => field.safeParse(undefined).data !== undefined);
		const stated = defaults.map(([path, field]) => [path, field.safeParse(evaluate(path)).data]);
		expect(defaults.length).toBeGreaterThan(40);
		expect(Object.fromEntries(stated)).toEqual(
			Object.fromEntries(defaults.map(([path, it]) => [path, it.parse(undefined)])),
		);

		const { url: _, ...live } = parseLiveOptions('rest', 'https://cms.example');
		expect(Object.fromEntries(Object.keys(live).map((key) => [key, evaluate(`rest.${key}`)]))).toEqual(live);
	});

	it('are all in the manual, with all the entries of the package', () => {
		const page = readFileSync(join(REPOSITORY, 'docs/reference/options.md'), 'utf8');
		const listed = page
			.match(/^\|[^|]*/gm)!
			.flatMap((cell) => [...cell.matchAll(/`([a-z].*?)`/g)].map(([, name]) => name));
		const modules = new Set(names.flatMap(({ module }) => module ?? []));
		expect(listed.sort()).toEqual([...Object.keys(schema.shape), ...modules].sort());
	});
});

/** Each field of a schema at every depth, with its path as `publicNames` writes it. */
function fieldsOf(field: z.ZodType, path: string): [string, z.ZodType][] {
	const { shape = {}, options = [], innerType, element, valueType, in: first, out } = field.def as any;
	const inside: z.ZodType[] = [...options, innerType, element, valueType, first, out].filter(Boolean);
	return [
		...Object.entries<z.ZodType>(shape).flatMap(([name, it]): [string, z.ZodType][] => [
			[`${path}.${name}`, it],
			...fieldsOf(it, `${path}.${name}`),
		]),
		...inside.flatMap((it) => fieldsOf(it, path)),
	];
}

/** Answers queries with the code that reads their filters in a build. */
function emptySite(): Answerer {
	const names = {
		types: ['post', 'page'],
		ownTypes: [],
		taxonomies: ['category', 'post_tag'],
		technicalTaxonomies: [],
	};
	const catalogue = { base: '/', pagesBase: '/', languages: [], authors: [], entries: [], terms: [], ...names };
	const selector = createSelector(catalogue, ({ subject = '', message }) => {
		// The examples may name any content.
		if (!/^(?:entry|author|category|post_tag|language) /.test(subject)) throw new Error(message);
	});
	const answers: any = { ...answerQueries(() => selector, Promise.reject), chrome: () => ({ site: {} }) };
	return async ({ method, input }) => answers[method](...input);
}

/** Runs a module, with these variables in scope. */
async function run(text: string, given: object, load: (name: string) => Promise<object>): Promise<void> {
	const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 };
	const { outputText } = ts.transpileModule(text, { compilerOptions });
	const body = `return (async () => {${outputText.replaceAll('require(', 'await require(')}\n})()`;
	const require = async (name: string) => ({ __esModule: true, ...(await load(name)) });
	await new Function('require', 'exports', ...Object.keys(given), body)(require, {}, ...Object.values(given));
}
