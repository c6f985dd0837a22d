import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { REPOSITORY } from '../support/astro.ts';
import { ADDED_EXPORTS } from './added.ts';
import { compile } from './compile.ts';

const words = (text: string) => text.trim().split(/\s+/);
const types = (text: string) => words(text).map((name) => `type ${name}`);

const RELEASED: Record<string, string[]> = {
	'.': [
		...words('default defineBlock'),
		...types(`Archive BindingSource Block BlockFilter BlockProps EmbedProps Entry EntrySummary GutenbergOptions
			LayoutProps TemplateProps`),
	],
	'./config': words('defineBlock defineConfig defineFormat'),
	'./adapters': [
		...words('files graphql rest wxr'),
		...types('AdapterContext ContentAdapter LiveOptions SourceEntry SourceSite'),
	],
	'./blocks': [
		...words(`allOf anyOf appendBlock defineBlock defineFormat flattenBlocks formatBlocks getBlock insertBlock
			locateBlocks matchBlock matchBlocks not parseBlocks pathOf removeBlock replaceBlock serializeBlocks
			unflattenBlocks updateAttributes`),
		...types(`AnyBlock AttributeDefinition AttributeQuery Attributes Block BlockCriteria BlockData BlockDefinition
			BlockInput BlockName BlockPath BlockPredicate BlockProps BlocksOptions BlockStatus BlockTypes ContentNode
			DefinitionsIn Deprecation FlatBlock Format FormatContext JsonDocument MarkupElement NewBlock ResolveInput
			SavedMarkup`),
	],
	'./components': words('Blocks Content Image'),
	'./content': words('getEntries getSite'),
	'./loader': words('gutenbergLoader'),
};

const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
const entries = Object.keys({ ...RELEASED, ...ADDED_EXPORTS });
const namesOf = (entry: string) => [...(RELEASED[entry] ?? []), ...(ADDED_EXPORTS[entry] ?? [])].sort();
const typesFileOf = (entry: string) => join('../..', manifest.exports[entry].types ?? manifest.exports[entry]);
const { checker, exportsOf } = compile(Object.keys(manifest.exports).map(typesFileOf));

it('has the entries of the release, and no others but those in added.ts', () => {
	expect(Object.keys(manifest.exports).sort()).toEqual([...entries, './package.json'].sort());
});

it.each(entries)('declares in %s the names of the release, and no others but those in added.ts', (entry) => {
	const names = exportsOf(typesFileOf(entry)).map((symbol) => {
		const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
		return flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
	});
	expect(names.sort()).toEqual(namesOf(entry));
});

// Only Astro can load the components.
it.each(entries.filter((it) => it !== './components'))('exports from %s the values that it declares', async (entry) => {
	const module = await import(pathToFileURL(join(REPOSITORY, manifest.exports[entry].default)).href);
	expect(Object.keys(module).sort()).toEqual(namesOf(entry).filter((name) => !name.startsWith('type ')));
});

it('has the command', () => {
	expect(Object.keys(manifest.bin)).toEqual(['astro-gutenberg']);
	expect(existsSync(join(REPOSITORY, manifest.bin['astro-gutenberg']))).toBe(true);
});

it('runs on the versions of Node, Astro and Pagefind that the release ran on', () => {
	expect(manifest.engines.node).toBe('>=20.19');
	const ranges = (name: string) => manifest.peerDependencies[name].split(' || ');
	expect(ranges('astro')).toEqual(expect.arrayContaining(['^5.18.0', '^6.0.0', '^7.0.0']));
	expect(ranges('pagefind')).toContain('^1.3.0');
	const isRequired = (name: string) => !manifest.peerDependenciesMeta[name]?.optional;
	expect(Object.keys(manifest.peerDependencies).filter(isRequired)).toEqual(['astro']);
});
