/** The module through which pages get their answers where the integration is not in their own process. */
import type { AstroConfig } from 'astro';
import type { BuildInfo } from '../../server/build-info.ts';
import { ownFile } from '../virtual-modules.ts';

const quote = JSON.stringify;

export const NO_SERVER = 'export const openServer = undefined;';

export function loopbackSource(url: string): string {
	return `import { overLoopback } from ${quote(ownFile('runtime/loopback.js'))};
export const openServer = async () => overLoopback(${quote(url)});`;
}

/** The engine reads files beside its own code and has native parts, so it is loaded from the installed package. */
export function nodeSource(info: BuildInfo): string {
	return `export async function openServer() {
	const entry = new URL('server/index.js', import.meta.resolve('astro-gutenberg')).href;
	const { serveBuild } = await import(/* @vite-ignore */ entry);
	return serveBuild(JSON.parse(${quote(JSON.stringify(info))}), import.meta.url);
}`;
}

export function functionSource({ image }: AstroConfig, key: string): string {
	const hasImageHosts = image.domains.length + image.remotePatterns.length > 0;
	return `import { openFunction } from ${quote(ownFile('runtime/snapshot/from-function.js'))};
${hasImageHosts ? "import { isRemoteAllowed } from 'astro/assets/utils';" : 'const isRemoteAllowed = undefined;'}
export const openServer = async () => openFunction(import.meta.url, ${quote(key)}, { isRemoteAllowed });`;
}

export function workerSource(base: string, key: string): string {
	return `import { env } from 'cloudflare:workers';
import { openWorker } from ${quote(ownFile('runtime/snapshot/from-worker.js'))};
export const openServer = async () => openWorker(env, ${quote(base)}, ${quote(key)});`;
}
