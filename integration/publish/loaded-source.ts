import { isDeepStrictEqual } from 'node:util';
import { folderOf } from '../../src/cache/store.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { amendSource } from '../../src/extensions/amend.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { lazy } from '../../src/values/collections.ts';
import type { Project } from './project.ts';
import { isLiveSource } from './public-types/live-source.ts';
import { keyOfSource } from './source-key.ts';

/** What one load of the adapter gave, as the extensions amended it. */
export interface LoadedSource {
	source: SourceSite;
	warnings: Diagnostic[];
	/** The same only for sources with equal records. It says nothing of what their `SERVICES` answer. */
	readonly key?: string;
	/** The source did not answer, and this is its cached copy. */
	isCached?: boolean;
}

export async function loadSource(project: Project, onPulse?: (pulse: unknown) => void): Promise<LoadedSource> {
	const { root, options, env, info, watch } = project;
	const warnings: Diagnostic[] = [];
	let digest: string | undefined;
	const loaded = await project.adapter().load({
		root,
		cacheDir: folderOf(project.cacheDir, 'source'),
		network: options.network,
		avatars: options.avatars,
		extensions: options.extensions,
		env,
		info,
		warn: (message, hint) => warnings.push({ code: 'source', subject: message, message, hint }),
		watch,
		onPulse,
		onDigest(it) {
			digest = it;
		},
	});
	const report = (it: Diagnostic): void => void warnings.push(it);
	const whole = isLiveSource(loaded)
		? await (await import('./public-types/index.ts')).withPublicTypes(loaded, project, report)
		: loaded;
	const source = await amendSource(whole, { root, options, watch, report });
	const key = lazy(() => keyOfSource(source, digest ? { site: loaded, digest } : undefined));
	return {
		source,
		warnings,
		get key() {
			return key();
		},
	};
}

/** Whether the two hold the same records. One from a cache has lost its undefined fields, and may order its keys otherwise. */
export function isSameSource({ entries, ...rest }: SourceSite, { entries: others, ...otherRest }: SourceSite): boolean {
	const isSame = (first: unknown, second: unknown): boolean => {
		const [a, b] = [JSON.stringify(first), JSON.stringify(second)];
		return a === b || isDeepStrictEqual(JSON.parse(a), JSON.parse(b));
	};
	// One at a time, since a large site would not fit one string.
	return entries.length === others.length && isSame(rest, otherRest) && entries.every((it, i) => isSame(it, others[i]));
}
