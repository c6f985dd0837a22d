import { readdirSync } from 'node:fs';
import { join } from 'node:path';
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
