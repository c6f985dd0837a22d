import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ADDED_MEMBERS } from './added.ts';
import { compareTypes } from './compare-types.ts';
import { compile } from './compile.ts';

const files = readdirSync(join(import.meta.dirname, 'released')).map((name) => `released/${name}`);
const { checker, exportsOf, errors } = compile(files);
const promises = files.flatMap(exportsOf).filter(({ name }) => name === 'Promises');
const { breaks, additions } = compareTypes(
	checker,
	promises.map((it) => checker.getDeclaredTypeOfSymbol(it)),
);

it('takes all that the release took, and gives all that it gave', () => {
	expect([...errors(), ...breaks]).toEqual([]);
});

it('has no new option, prop or member but those in added.ts', () => {
	expect(additions).toEqual(ADDED_MEMBERS.toSorted());
});

it('infers the types that the release inferred', () => {
	expect(compile(['released-program.ts']).errors()).toEqual([]);
});

it('has declarations that name nothing which was left out as internal', () => {
	const dist = join(import.meta.dirname, '../../dist');
	const declarations = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((it) => it.endsWith('.d.ts'));
	const found = compile(declarations.map((name) => `../../dist/${name}`)).errors();
	expect(found.filter((it) => /no exported member|Cannot find name/.test(it))).toEqual([]);
});

it('has declarations that import only what is installed with it', () => {
	const root = join(import.meta.dirname, '../..');
	const read = (name: string) => readFileSync(join(root, name), 'utf8');
	const { name, dependencies, peerDependencies } = JSON.parse(read('package.json'));
	const installed = Object.keys({ [name]: '', ...dependencies, ...peerDependencies }).map((it) =>
		it.replace('@types/', ''),
	);
	const files = readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' }).filter((it) =>
		it.endsWith('.d.ts'),
	);
	const imports = files.flatMap((file) =>
		ts.preProcessFile(read(join('dist', file))).importedFiles.map(({ fileName }) => [file, fileName] as const),
	);
	const isInstalled = (path: string) =>
		/^(?:\.|node:|virtual:astro-gutenberg\/)/.test(path) || installed.some((it) => `${path}/`.startsWith(`${it}/`));
	expect(imports.length).toBeGreaterThan(100);
	expect(imports.filter(([, path]) => !isInstalled(path))).toEqual([]);
});
