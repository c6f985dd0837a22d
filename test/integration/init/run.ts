import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandIn } from '../../support/command.ts';
import { xmlExport, xmlItem } from '../../support/export.ts';

export const item = (id: number, fields: Record<string, unknown> = {}, ...more: string[]) =>
	xmlItem({ post_id: id, title: `Entry ${id}`, post_name: `entry-${id}`, content: 'Text.', ...fields }, ...more);

export const EXPORT = xmlExport(item(1), item(2), item(3, { post_type: 'page' }), item(4, { status: 'draft' }));

export const STARTER_CONFIG = `// @ts-check
import { defineConfig } from 'astro/config';

// https://astro.build/config
export default defineConfig({});
`;

export async function init(cwd: string, ...args: string[]) {
	const result = await commandIn(cwd, 'init', ...args);
	return { ...result, json: args.includes('--json') && JSON.parse(result.out) };
}

export function read(root: string, name: string) {
	return existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : undefined;
}

/** Runs a configuration with stand-ins for what it imports, which give back their arguments. */
export function evaluate(text = '') {
	const body = text.replace(/^import .*$/gm, '').replace('export default', 'return');
	const given = (it: unknown) => it;
	return new Function('defineConfig', 'gutenberg', 'graphql', body)(given, given, (graphql: string) => ({ graphql }));
}

export const optionsIn = (root: string) => evaluate(read(root, 'astro.config.mjs')).integrations[0];
