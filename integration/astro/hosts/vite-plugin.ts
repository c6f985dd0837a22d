import { relative } from 'node:path';
import { NODE_ONLY, type VitePlugin } from '../virtual-modules.ts';
import { nodeHeadersSource } from './headers.ts';
import type { Hosting } from './hosting.ts';
import { refuseNodeOnly } from './refusals.ts';
import { loopbackSource, NO_SERVER } from './server-module.ts';

const SERVER_MODULE = 'virtual:astro-gutenberg/server';
const NODE_ENTRY = /\/@astrojs\/node\/dist\/server\.js$/;
/** The incremental build hashes modules' code, so an address that is new each time goes only into the finished chunk. */
const LOOPBACK = '@@ASTRO_GUTENBERG_LOOPBACK@@';

interface Environment {
	name: string;
	mode: string;
	config: { resolve: { conditions: readonly string[] } };
}

/** Astro 5 builds everything for the server, and prerenders with that in Node. */
const isDeployed = ({ name, mode }: Environment): boolean => mode === 'build' && name === 'ssr';
const isWorkerd = ({ config }: Environment): boolean => config.resolve.conditions.includes('workerd');

/** Gives each of Vite's environments its way to the content. `current` has nothing before the configuration is final. */
export function hostingPlugin(current: () => Hosting | undefined): VitePlugin {
	return {
		name: 'astro-gutenberg:hosting',
		enforce: 'pre',
		// Cloudflare's adapter bundles packages ahead for `astro dev`, which cannot resolve our virtual modules.
		configEnvironment: (name) => (name === 'client' ? undefined : { optimizeDeps: { exclude: ['astro-gutenberg'] } }),
		resolveId(id, importer = '', { ssr }) {
			if (id === SERVER_MODULE) return `\0${id}`;
			if (!ssr || !NODE_ONLY.test(id)) return undefined;
			const { environment } = this;
			if (environment.name === 'prerender' && isWorkerd(environment)) {
				refuseNodeOnly([relative(environment.config.root, importer)], false);
			}
			return { id, external: true };
		},
		async load(id) {
			if (id !== `\0${SERVER_MODULE}`) return undefined;
			const hosting = current();
			if (hosting?.context.config.adapter && isDeployed(this.environment)) return hosting.serverSource();
			if (hosting?.platform !== 'cloudflare') return NO_SERVER;
			return loopbackSource(this.environment.mode === 'build' ? LOOPBACK : await hosting.loopbackUrl());
		},
		transform(code, id) {
			const hosting = NODE_ENTRY.test(id) ? current() : undefined;
			return hosting && { code: code + nodeHeadersSource(hosting.context.session.project), map: null };
		},
		buildEnd(error) {
			const hosting = current();
			if (!error && hosting?.isServerless && isDeployed(this.environment)) hosting.bundled(this);
		},
		async renderChunk(code) {
			const url = code.includes(LOOPBACK) && (await current()?.loopbackUrl());
			return url ? { code: code.replace(LOOPBACK, url), map: null } : undefined;
		},
	};
}
