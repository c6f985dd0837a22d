import { expect } from 'vitest';
import { astroConfig } from '../support/astro.ts';
import { type Example, examplesOf } from '../support/docs.ts';

/** Hands out a guide's examples in their order, with `source` in the place of the address that stands for the reader's. */
export function readGuide(name: string, source: string) {
	const left = examplesOf(`guides/${name}.md`);
	function next(): Example {
		const example = left.shift();
		if (!example) throw new Error(`The guide ${name} has fewer examples than its test runs.`);
		return { ...example, code: example.code.replaceAll('https://cms.example.com', source) };
	}
	return {
		next,
		/** The next examples, each of which is a whole file. */
		files: (count = 1): Record<string, string> =>
			Object.fromEntries(Array.from({ length: count }, next).map(({ file, code }) => [file, code])),
		/** An astro.config.mjs around the next example, which is a call of `gutenberg()`. */
		config(more: Parameters<typeof astroConfig>[1] = {}, options = '') {
			const [, given] = /^gutenberg\(\{(.*)\}\);\n$/s.exec(next().code)!;
			return { 'astro.config.mjs': astroConfig(options + given, more) };
		},
		expectAllRun: () => expect(left, 'examples that no test runs').toEqual([]),
	};
}

export type Guide = ReturnType<typeof readGuide>;
