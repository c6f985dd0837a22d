import { resolve, sep } from 'node:path';
import type { HookParameters } from 'astro';
import { type GutenbergError, messageOf } from '../../src/report/error.ts';
import { logSummary } from './build-log.ts';
import { devFiles } from './dev-files.ts';
import type { Session } from './session.ts';

type Setup = HookParameters<'astro:server:setup'>;

/** An editor saves a file in several steps. */
const SETTLE_MS = 100;

/** Serves our files in `astro dev`, and reloads the browser when one of the `watched` paths changes. */
export function setUpDevServer(
	{ server, logger, refreshContent }: Setup,
	session: Session,
	watched: Set<string>,
): void {
	server.middlewares.use(devFiles(session.current, session.project.urls.base));

	async function render(): Promise<void> {
		try {
			const publication = await session.current();
			await publication.plan();
			publication.rendered.cache.save();
			logSummary(publication, logger);
		} catch (error) {
			logger.error([messageOf(error), (error as GutenbergError).hint].filter(Boolean).join('\n  Hint: '));
		}
		server.watcher.add([...watched]);
	}

	async function reload(): Promise<void> {
		session.forget();
		await render();
		await refreshContent?.({ loaders: ['astro-gutenberg'] }).catch(() => {});
		// Astro keeps the result of getStaticPaths until the route's module is loaded anew.
		for (const environment of Object.values(server.environments)) {
			if (environment.name !== 'client') environment.moduleGraph.invalidateAll();
			environment.hot.send({ type: 'full-reload' });
		}
	}

	let timer: NodeJS.Timeout | undefined;
	server.watcher.on('all', (_event, changed) => {
		const file = resolve(changed);
		if (![...watched].some((path) => file === path || file.startsWith(path + sep))) return;
		clearTimeout(timer);
		timer = setTimeout(reload, SETTLE_MS);
	});
	void render();
}
