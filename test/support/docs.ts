import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './astro.ts';

/** The first code block of a page that is in this language. */
export function exampleIn(page: string, language: string): string {
	const text = readFileSync(join(REPOSITORY, 'docs', page), 'utf8');
	return new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(text)![1]!;
}
