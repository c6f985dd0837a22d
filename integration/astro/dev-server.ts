import { writeFile } from 'node:fs/promises';
import type { HookParameters } from 'astro';
import { explain } from '../../src/errors/error.ts';
import type { Previews } from '../preview/previews.ts';
import type { Session } from '../publish/session.ts';
import { ASK, type PageRequest, type PageStatus, REFRESH, STALE, STATUS } from '../toolbar/messages.ts';
import { noticesAt } from '../toolbar/notices.ts';
import { blockTypesOf } from './block-types.ts';
import { logSummary } from './build-log.ts';
import { devFiles } from './dev-files.ts';
import { devRedirects } from './dev-redirects.ts';
import { watchFiles } from './dev-watch.ts';
import { poll } from './poll.ts';

export interface DevContext {
	session: Session;
	previews: Previews;
	/** The files and folders that the source and the theme were read from. */
	watched: Set<string>;
	/** The generated declarations of the blocks. */
	typesFile: URL;
}

/** Serves our files in `astro dev`, and reloads the browser when a file or a live source changes. */
export function setUpDevServer(
	{ server, logger, toolbar, refreshContent }: HookParameters<'astro:server:setup'>,
	{ session, previews, watched, typesFile }: DevContext,
): void {
	const { project } = session;
	let failure: string | undefined;
	let wasVisited = false;

	/** A source that is down fails every poll, which is said once. */
	function setFailure(text: string | undefined): void {
		if (text === failure) return;
		failure = text;
		if (text) logger.error(text);
		toolbar.send(STALE, {});
	}

	async function render(): Promise<boolean> {
		try {
			const publication = await session.current();
			await publication.plan();
			publication.rendered.cache.save();
			await logSummary(publication, logger);
			setFailure(undefined);
			return true;
		} catch (error) {
			setFailure(explain(error));
			return false;
		} finally {
			server.watcher.add([...watched]);
		}
	}

	async function reload(): Promise<void> {
		if (await render()) await writeFile(typesFile, await blockTypesOf(session, false, logger)).catch(() => {});
		await refreshContent?.({ loaders: ['astro-gutenberg'] }).catch(() => {});
		// Astro keeps the result of getStaticPaths until the route's module is loaded anew.
		for (const environment of Object.values(server.environments)) {
			if (environment.name !== 'client') environment.moduleGraph.invalidateAll();
			environment.hot.send({ type: 'full-reload' });
		}
	}

	let syncing: Promise<{ hasFailed: boolean; hasChanged: boolean }> | undefined;
	function sync(): NonNullable<typeof syncing> {
		syncing ??= session
			.sync()
			.then(async (hasChanged) => {
				if (hasChanged) await reload();
				else setFailure(await planFailure());
				return { hasFailed: false, hasChanged };
			})
			.catch((error: unknown) => {
				setFailure(explain(error));
				return { hasFailed: true, hasChanged: false };
			})
			.finally(() => {
				syncing = undefined;
			});
		return syncing;
	}

	const planFailure = async (): Promise<string | undefined> =>
		(await session.current()).plan().then(() => undefined, explain);

	async function sendStatus({ pathname }: PageRequest, isUnchanged = false): Promise<void> {
		const notices = await session
			.current()
			.then((publication) => noticesAt(String(pathname), publication, previews))
			.catch(() => ({ page: [], site: [] }));
		toolbar.send<PageStatus>(STATUS, { pathname, ...notices, failure, isUnchanged });
	}

	function isLive(): boolean {
		try {
			return Boolean(project.adapter().isLive) && project.options.network !== 'none';
		} catch {
			// `render` says what is wrong with the source.
			return false;
		}
	}

	server.middlewares.use((_request, _response, next) => {
		wasVisited = true;
		next();
	});
	server.middlewares.use(devRedirects(session.current));
	server.middlewares.use(devFiles(session.current, project.urls.base));
	toolbar.on<PageRequest>(ASK, sendStatus);
	toolbar.on<PageRequest>(REFRESH, async (request) => {
		// A poll that is under way may have started before the edit.
		await syncing;
		const { hasChanged, hasFailed } = await sync();
		await sendStatus(request, !hasChanged && !hasFailed);
	});
	watchFiles(server.watcher, project, watched, () => {
		if (isLive()) session.reopen();
		else session.forget();
		void reload();
	});
	const stop = poll(sync, () => {
		const isLookedAt = wasVisited || server.ws.clients.size > 0;
		wasVisited = false;
		return isLookedAt && isLive();
	});
	server.httpServer?.once('close', stop);
	void render();
}
