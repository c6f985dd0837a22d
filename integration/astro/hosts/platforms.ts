/** Where each of Astro's adapters puts what it deploys. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AstroConfig } from 'astro';

export type Platform = 'node' | 'cloudflare' | 'netlify' | 'vercel';

const PLATFORMS: readonly Platform[] = ['node', 'cloudflare', 'netlify', 'vercel'];

/** There is none for another adapter, whose server is taken to run in Node beside the project, as @astrojs/node's does. */
export function platformOf({ adapter }: Pick<AstroConfig, 'adapter'>): Platform | undefined {
	return PLATFORMS.find((name) => adapter?.name === `@astrojs/${name}`);
}

/** From the project's root. The adapters write these when the build is done, before our turn. */
export const NETLIFY_CONFIG = '.netlify/v1/config.json';
export const VERCEL_CONFIG = '.vercel/output/config.json';

/** The folders of the Node functions that the adapter has packed. */
export function functionFolders(platform: Platform, root: string): string[] {
	if (platform === 'netlify') return [join(root, '.netlify/v1/functions/ssr')].filter((it) => existsSync(it));
	const parent = join(root, '.vercel/output/functions');
	if (platform !== 'vercel' || !existsSync(parent)) return [];
	const isNode = (folder: string): boolean =>
		JSON.parse(readFileSync(join(folder, '.vc-config.json'), 'utf8')).runtime !== 'edge';
	return readdirSync(parent)
		.filter((name) => name.endsWith('.func'))
		.map((name) => join(parent, name))
		.filter(isNode);
}
