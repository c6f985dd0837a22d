import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './astro.ts';

export const DOCS = join(REPOSITORY, 'docs');

/** The code blocks of a page of the manual. `file` is the path that a block names in its first comment. */
export function examplesOf(page: string) {
	const blocks = readFileSync(join(DOCS, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms);
	return [...blocks].map(([, language, code]) => ({
		language: language!,
		code: code!,
		file: /^(?:---\n|<\?php )?(?:\/\/|#) (\S+)\n/.exec(code!)?.[1],
	}));
}

export type Example = ReturnType<typeof examplesOf>[number];

/** The first code block of a page that is in this language. */
export const exampleIn = (page: string, language: string) =>
	examplesOf(page).find((it) => it.language === language)!.code;
