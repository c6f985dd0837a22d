/** Writes values as JavaScript. Every text from a source or a command line reaches a generated file through `literal`. */

export const PACKAGE = 'astro-gutenberg';

export type Value = string | readonly Value[] | { readonly [key: string]: Value };

/** An option that `init` sets. */
export interface Setting {
	name: string;
	value: Value;
	/** The adapter that the value is given to. */
	adapter?: 'graphql';
	/** It becomes a comment, so it holds no text of the source's. */
	why: string;
}

export function literal(value: Value, quote = "'"): string {
	if (typeof value === 'string') {
		const escaped = value.replace(/[\\'"]/g, (it) => (it === quote || it === '\\' ? `\\${it}` : it));
		const unit = (it: string): string => `\\u{${it.codePointAt(0)?.toString(16)}}`;
		return quote + escaped.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, unit) + quote;
	}
	if (Array.isArray(value)) return `[${value.map((it) => literal(it, quote)).join(', ')}]`;
	const members = Object.entries(value).map(([key, it]) => `${key}: ${literal(it, quote)}`);
	return `{ ${members.join(', ')} }`;
}

export function propertyOf({ name, value, adapter }: Setting, quote?: string): string {
	const code = literal(value, quote);
	return `${name}: ${adapter ? `${adapter}(${code})` : code}`;
}

function propertyLines(settings: readonly Setting[], depth: number): string {
	const indent = '\t'.repeat(depth);
	return settings.map((it) => `${indent}// ${it.why}\n${indent}${propertyOf(it)},\n`).join('');
}

const adapterImports = (settings: readonly Setting[]): string =>
	settings.map(({ adapter }) => (adapter ? `import { ${adapter} } from 'astro-gutenberg/adapters';\n` : '')).join('');

export function astroConfigText(astro: readonly Setting[], options: readonly Setting[]): string {
	const call = options.length > 0 ? `gutenberg({\n${propertyLines(options, 3)}\t\t})` : 'gutenberg()';
	return `// @ts-check
import { defineConfig } from 'astro/config';
import gutenberg from 'astro-gutenberg';
${adapterImports(options)}
export default defineConfig({
${propertyLines(astro, 1)}	integrations: [
		${call},
	],
});
`;
}

export function gutenbergConfigText(options: readonly Setting[]): string {
	return `${adapterImports(options)}import { defineConfig } from 'astro-gutenberg/config';

export default defineConfig({
${propertyLines(options, 1)}});
`;
}
