import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { decodeText } from '../../src/files/decode-text.ts';

/** The environment over the project's `.env` files, in Vite's order. Astro does not load them for integrations. */
export function loadEnv(root: string, mode: string): Record<string, string | undefined> {
	const files = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`].map((name) => join(root, name));
	const saved = files
		.filter((file) => existsSync(file))
		.map((file) => parseEnv(decodeText(readFileSync(file)).replace(/\r\n?/g, '\n')));
	return Object.assign({}, ...saved, process.env);
}
