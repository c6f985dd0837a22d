/** Outside a build, a live site that is down need not keep anyone from working. */
import { setTimeout as sleep } from 'node:timers/promises';
import { GutenbergError } from '../../src/errors/error.ts';
import { type LoadedSource, loadSource } from './loaded-source.ts';
import type { Project } from './project.ts';

/** A host that does not answer at all would hold the start up for minutes. */
const PATIENCE = 15_000;

export function offline(project: Project): Project {
	return { ...project, options: { ...project.options, network: 'none' } };
}

async function cachedCopy(project: Project, cause: string): Promise<LoadedSource | undefined> {
	const loaded = await loadSource({ ...offline(project), info() {} }).catch(() => undefined);
	const message = `The content is the cached copy of ${project.adapter().name}, and may be out of date. ${cause}`;
	const hint = '`astro dev` tries again while a page is open. A build fails until the site answers.';
	const warning = { code: 'source', subject: 'cached copy', message, hint } as const;
	return loaded && { ...loaded, warnings: [warning, ...loaded.warnings], isCached: true };
}

/** Loads the source. Until that has worked once, its cached copy stands in for a live site that fails or is silent. */
export function withCachedStart(patience = PATIENCE): (project: Project) => Promise<LoadedSource> {
	let hasStarted = false;
	let running: Promise<LoadedSource> | undefined;
	return async (project) => {
		if (!project.adapter().isLive || project.options.network === 'none') return loadSource(project);
		// The sync that the start did not wait for may still be under way.
		running ??= loadSource(project).finally(() => {
			running = undefined;
		});
		const loading = running;
		if (hasStarted) return loading;
		const cause = await Promise.race([
			loading.then(
				() => undefined,
				(error: unknown) => (error instanceof GutenbergError ? `${error.message} ${error.advice}` : undefined),
			),
			sleep(patience, `Its sync has not ended after ${patience / 1000} seconds.`, { ref: false }),
		]);
		const loaded = (cause && (await cachedCopy(project, cause))) || (await loading);
		hasStarted = true;
		return loaded;
	};
}
