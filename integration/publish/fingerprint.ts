import { existsSync, readFileSync } from 'node:fs';
import { markVolatile } from '../../src/cache/inputs.ts';
import { hashOf } from '../../src/values/hash.ts';
import type { Options } from '../options.ts';
import type { OpenSite } from './project.ts';

/** A hash of the package's own files, which its build writes. A version number would not tell two commits apart. */
const BUILD_ID = new URL('../../build-id', import.meta.url);

/** A hash of what any page may depend on without asking for it. When it changes, every entry is rendered again. */
export function siteFingerprint({ project, environment, engine }: OpenSite): string {
	const { source, shard, strict, preview, layout, templates, ...options } = project.options;
	const { site, registry, theme } = engine;
	const { urls } = project;
	const all = [
		existsSync(BUILD_ID) && readFileSync(BUILD_ID, 'utf8'),
		[process.version, process.versions.icu],
		// A plugin's options can be anything, and with a plugin no rendering is used again.
		{ ...options, rehypePlugins: options.rehypePlugins.length },
		[urls.origin, urls.href('/a/'), environment.sourceUrl, environment.hasSearch, project.imageHosts],
		[site.settings, site.mediaOrigins(), theme.fingerprint, registry.all()],
	];
	const spelt = (_key: string, value: unknown): unknown => {
		if (typeof value === 'function') return 'function';
		if (value instanceof Map || value instanceof Set) return [...value];
		return value instanceof RegExp || typeof value === 'bigint' ? String(value) : value;
	};
	return hashOf(JSON.stringify(all, spelt), 32);
}

/**
 * The options, with each of the user's functions marking the rendering that calls it. What a function reads
 * (its imports, a file, a server) cannot be known, so such a rendering is done anew in every build.
 */
export function withVolatileFunctions(options: Options): Options {
	const { source, rehypePlugins, ...rest } = options;
	return {
		...marking(rest),
		source,
		rehypePlugins: rehypePlugins.length > 0 ? [...rehypePlugins, () => markVolatile] : [],
	};
}

function marking<Value>(value: Value): Value {
	if (typeof value === 'function') {
		return function (this: unknown, ...input: unknown[]): unknown {
			markVolatile();
			return value.apply(this, input);
		} as Value;
	}
	if (Array.isArray(value)) return value.map(marking) as Value;
	if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
	return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, marking(inner)])) as Value;
}
