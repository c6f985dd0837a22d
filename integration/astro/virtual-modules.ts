import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { isThemed } from '../../src/site/options.ts';
import type { Options } from '../options/schema.ts';
import { findComponent } from './component-files.ts';

export type VitePlugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

export const COMPONENTS_MODULE = 'virtual:astro-gutenberg/components';
export const TEMPLATES_MODULE = 'virtual:astro-gutenberg/templates';
export const SHELL_MODULE = 'virtual:astro-gutenberg/shell';

/** These read files beside their own code, so they work only unbundled. */
export const NODE_ONLY = /^astro-gutenberg(\/(blocks|adapters))?$/;

const quote = JSON.stringify;

export const ownFile = (path: string): string =>
	fileURLToPath(new URL(`../${path}`, import.meta.url)).replaceAll('\\', '/');

/** The imports of modules' default exports, and their pairs with the keys. */
function importPairs(modules: Iterable<readonly [string, string]>): { imports: string; pairs: string } {
	const list = [...modules];
	return {
		imports: list.map(([, module], index) => `import component${index} from ${quote(module)};\n`).join(''),
		pairs: `[${list.map(([key], index) => `[${quote(key)}, component${index}]`).join(', ')}]`,
	};
}

export function componentsSource(modules: ReadonlyMap<string, string>): string {
	const { imports, pairs } = importPairs(modules);
	return `${imports}export const components = Object.fromEntries(${pairs});`;
}

/** A template's key is `archive`, or `type:` and a post type. */
export function templatesSource({ layout, templates }: Options, root: string): string {
	const { imports, pairs } = importPairs(
		Object.entries(templates).map(([name, path]) => [
			name === 'archive' ? name : `type:${name}`,
			findComponent(path, `\`templates.${name}\``, root),
		]),
	);
	const source = `${imports}export const templates = new Map(${pairs});`;
	if (isThemed({ layout })) return source;
	const module = layout ? findComponent(layout, '`layout`', root) : ownFile('templates/Layout.astro');
	return `${source}
export { default as Layout } from ${quote(module)};
export const hasOwnLayout = ${Boolean(layout)};`;
}

/** Astro gives a page the CSS of all that its route imports, so a route imports only the shell that it uses. */
export function shellSource(options: Options): string {
	return `export { default } from ${quote(ownFile(`routes/${isThemed(options) ? 'ThemedShell' : 'Shell'}.astro`))};`;
}

/** Serves the sources in this map, which is filled once the configuration is final. */
export function virtualModules(sources: ReadonlyMap<string, string>): VitePlugin {
	return {
		name: 'astro-gutenberg',
		enforce: 'pre',
		resolveId: (id) => (sources.has(id) ? `\0${id}` : undefined),
		load: (id) => (id.startsWith('\0') ? sources.get(id.slice(1)) : undefined),
	};
}
