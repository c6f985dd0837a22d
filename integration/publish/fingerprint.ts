import { buildId } from '../../src/cache/build-id.ts';
import { hashOf } from '../../src/values/hash.ts';
import type { OpenSite } from './project.ts';

/** A hash of what any page may depend on without asking for it. When it changes, every entry is rendered again. */
export function siteFingerprint({ project, environment, engine, mount }: OpenSite): string {
	const { source, shard, strict, preview, layout, templates, ...options } = project.options;
	const { site, registry, theme } = engine;
	const { urls } = project;
	const all = [
		buildId(),
		[process.version, process.versions.icu],
		// A plugin's options can be anything. An extension's `cacheKey` stands for them, and without one no page is cached.
		[{ ...options, extensions: [] }, ...options.extensions].map((it) => ({
			...it,
			rehypePlugins: it.rehypePlugins?.length,
		})),
		[
			urls.origin,
			project.assetsPrefix,
			urls.href('/a/'),
			urls.canonical('/a.html'),
			[mount.repeatsBase, mount.displaced],
			environment.sourceUrl,
			environment.hasSearch,
			environment.isThemed,
			project.imageHosts,
		],
		[site.settings, site.mediaOrigins(), theme.fingerprint, registry.all()],
		Array.from(engine.languages?.values() ?? [], (it) => it.theme.fingerprint),
	];
	const spelt = (_key: string, value: unknown): unknown => {
		if (typeof value === 'function') return 'function';
		if (value instanceof Map || value instanceof Set) return [...value];
		return value instanceof RegExp || typeof value === 'bigint' ? String(value) : value;
	};
	return hashOf(JSON.stringify(all, spelt), 32);
}
