import { NODE_ONLY, type VitePlugin } from '../virtual-modules.ts';
import { nodeHeadersSource } from './headers.ts';
import type { Hosting } from './hosting.ts';
import { nodeOnlySource } from './refusals.ts';
import { loopbackSource, NO_SERVER } from './server-module.ts';

const SERVER_MODULE = 'virtual:astro-gutenberg/server';
const NOT_IN_WORKERD = '\0node-only:';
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
		configEnvironment(name) {
			if (name === 'client' || !current()?.isServerless) return undefined;
			// Our virtual modules resolve neither in Node nor where Cloudflare's adapter bundles packages for `astro dev`.
			return { resolve: { noExternal: ['astro-gutenberg'] }, optimizeDeps: { exclude: ['astro-gutenberg'] } };
		},
		resolveId(id, _importer, { ssr }) {
			if (id === SERVER_MODULE) return `\0${id}`;
			if (!ssr || !NODE_ONLY.test(id)) return undefined;
			if (isWorkerd(this.environment) && !isDeployed(this.environment)) return NOT_IN_WORKERD + id;
			// `import { type Block }` leaves an import of nothing, which this lets the bundler drop.
			return { id, external: true, moduleSideEffects: false };
		},
		async load(id) {
			if (id.startsWith(NOT_IN_WORKERD)) return nodeOnlySource(id.slice(NOT_IN_WORKERD.length));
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
			if (!error && hosting?.context.config.adapter && isDeployed(this.environment)) hosting.bundled(this);
		},
		async renderChunk(code) {
			const url = code.includes(LOOPBACK) && (await current()?.loopbackUrl());
			return url ? { code: code.replace(LOOPBACK, url), map: null } : undefined;
		},
	};
}
