import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { ERROR_CODES, WARNING_CODES } from '../../src/errors/codes.ts';
import { docsOf } from '../../src/errors/docs.ts';
import { REPOSITORY } from '../support/astro.ts';

const read = (file: string) => readFileSync(join(REPOSITORY, file), 'utf8');
const CODES: string[] = [...ERROR_CODES, ...WARNING_CODES];
const PAGE = read('docs/reference/messages.md');
const SOURCE = globSync('{src,content-adapters,integration}/**/*.{ts,astro}', { cwd: REPOSITORY })
	.filter((file) => file !== 'src/errors/codes.ts')
	.map(read)
	.join('\n');

describe('the manual', () => {
	it('has one entry for each code, and no other', () => {
		expect(PAGE.match(/(?<=^### ).*/gm)?.sort()).toEqual([...new Set(CODES)].sort());
		expect(new Set(CODES).size).toBe(CODES.length);
	});

	it('says something under each code', () => {
		expect(PAGE.match(/^### .*\n+(?=#|$(?![\s\S]))/gm)).toBeNull();
	});

	it('is where the pointer says, in the installed package', () => {
		const { name, files } = JSON.parse(read('package.json'));
		expect(docsOf('dead-link')).toBe(`node_modules/${name}/docs/reference/messages.md#dead-link`);
		expect(files).toContain('docs');
	});
});

// The type checker holds errors to their list. A warning's code is any string, since extensions bring their own.
describe('the list of codes', () => {
	it('has each code that the source gives', () => {
		// A code is a literal, or one of two after a condition. `custom` is zod's.
		const given = [...SOURCE.matchAll(/\bcode:\s+(?:[^,;{}]*?\?\s+'([a-z-]+)'\s+:\s+)?'([a-z-]+)'/g)]
			.flatMap(([, first, second]) => [first, second])
			.filter((code) => code !== undefined && code !== 'custom');
		expect(given.length).toBeGreaterThan(WARNING_CODES.length);
		expect(given.filter((code) => !CODES.includes(code as string))).toEqual([]);
	});

	it('is not bypassed by a code that is put together from parts', () => {
		expect(SOURCE.match(/\bcode: `[a-z-]*(?:-\$\{|\$\{[^}]*\}-).*/g)).toBeNull();
	});

	it('has no code that the source lacks', () => {
		const faults = read('src/optimize/images/fault.ts').match(/(?<=^\t'?)[a-z-]+(?='?: ['"])/gm) ?? [];
		const media = faults.map((fault) => `media-${fault}`);
		expect(CODES.filter((code) => !SOURCE.includes(`'${code}'`) && !media.includes(code))).toEqual([]);
	});
});
