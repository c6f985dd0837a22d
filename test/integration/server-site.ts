import { join } from 'node:path';
import { startServer } from '../support/astro.ts';

export const SECRET = 'a-secret-that-is-long-enough-for-previews';

export const nodeConfig = (more = '') => ({
	imports: "import node from '@astrojs/node';\nimport preact from '@astrojs/preact';",
	integrations: 'preact(), ',
	astro: `adapter: node({ mode: 'standalone' }), ${more}`,
});

/** Starts the built server from another folder than the project's. */
export const startBuilt = (root: string, env: Record<string, string> = {}) =>
	startServer([join(root, 'dist/server/entry.mjs')], join(root, '..'), {
		HOST: '127.0.0.1',
		PORT: '0',
		...env,
	});
