import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, IntegrationResolvedRoute } from 'astro';
import { sweepCache } from '../../src/cache/sweep.ts';
import { lazy } from '../../src/values/collections.ts';
import { INLINE_OPTIONS, loadOptions } from '../options/load.ts';
import type { Options } from '../options/schema.ts';
import type { GutenbergOptions } from '../options/types/options.ts';
import { withPreviews } from '../preview/answerer.ts';
import { Previews } from '../preview/previews.ts';
import { projectOf } from '../project/astro-project.ts';
import { withCachedStart } from '../publish/cached-start.ts';
import { checkPolicy } from '../publish/csp/check.ts';
import { siteFiles } from '../publish/files.ts';
import { answer, type Call, type Requests } from '../publish/host.ts';
import { BuildReading } from '../publish/last-build.ts';
import { Session } from '../publish/session.ts';
import { serve } from '../runtime/bridge.ts';
import { paceOf } from '../threads/pace.ts';
import { TOOLBAR_APP } from '../toolbar/entry.ts';
import { REDIRECTS_MODULE, type RedirectOutput, redirectOutput, redirectsSource } from './adapter-redirects.ts';
import { blockTypesOf } from './block-types.ts';
import { failIfStrict, logSummary } from './build-log.ts';
import { clientRouter } from './client-router.ts';
import { setUpCsp } from './csp.ts';
import type { DevContext } from './dev-server.ts';
import type { Hosting } from './hosts/hosting.ts';
import { hostingPlugin } from './hosts/vite-plugin.ts';
import { Incremental } from './incremental.ts';
import { writeIslands } from './islands.ts';
import { boundHeapGrowth, holdYoungGeneration } from './memory.ts';
import { writeOutput } from './output.ts';
import { pageSteps } from './page-steps.ts';
import { checkPreview } from './preview-set-up.ts';
import { ReadAhead } from './read-ahead.ts';
import { addRoutes } from './routes.ts';
import { styleLayers } from './style-layers.ts';
import { type UserModules, watchUserModules } from './user-modules.ts';
import {
	COMPONENTS_MODULE,
	componentsSource,
	SHELL_MODULE,
	shellSource,
	TEMPLATES_MODULE,
	templatesSource,
	virtualModules,
} from './virtual-modules.ts';

/**
 * The Astro integration, which publishes a WordPress site as static pages. Its options may also stand in a
 * `gutenberg.config.ts` beside `astro.config`, but no option in both. A wrong one stops the build at its start.
 * @example
 * // astro.config.mjs
 * import { defineConfig } from 'astro/config';
 * import gutenberg from 'astro-gutenberg';
 *
 * export default defineConfig({
 *   site: 'https://example.com',
 *   integrations: [gutenberg({ source: 'https://cms.example.com', layout: 'theme' })],
 * });
 */
export function gutenberg(inline: GutenbergOptions = {}): AstroIntegration {
	const sources = new Map<string, string>();
	const watched = new Set<string>();
	const reading = new BuildReading();
	let routes: readonly IntegrationResolvedRoute[] = [];
	let setup: { command: string; options: Options; given: GutenbergOptions; codegen: string; start: number };
	let redirects: RedirectOutput;
	let session: Session;
	let dev: DevContext;
	let finalConfig: AstroConfig;
	let hosting: Hosting | undefined;
	let userModules: UserModules | undefined;
	let stopServing: (() => void) | undefined;
	let incremental: Incremental | undefined;
	let ahead: (() => Promise<ReadAhead>) | undefined;
	let written: Promise<void> | undefined;

	// An adapter may pack the output when the build is done, before our turn. So it is written as soon as the pages
	// are, or the server is if Astro has none to prerender.
	const write = async (dir: URL): Promise<void> => {
		written ??= session.current().then(async (publication) => {
			await (await publication.plan()).finish();
			await incremental?.finish(fileURLToPath(dir));
			await hosting?.beforeOutput(publication, fileURLToPath(dir));
			await writeOutput(publication, fileURLToPath(dir), setup.start, redirects);
			hosting?.afterOutput(publication, fileURLToPath(dir));
			publication.rendered.cache.save();
		});
		await written;
	};

	const answerCall = async (call: Call<keyof Requests>): Promise<unknown> => {
		if (call.method !== 'pageToWrite')
			return incremental?.answer(call) ?? answer(await session.current(), call as Call);
		const route = String(call.input[0]);
		if (ahead) return (await ahead()).page(route);
		const { read, finish } = pageSteps(await session.current(), incremental);
		return finish(route, await read(route));
	};

	const integration: AstroIntegration = {
		name: 'astro-gutenberg',
		hooks: {
			async 'astro:config:setup'({
				command,
				config,
				addDevToolbarApp,
				addMiddleware,
				addWatchFile,
				createCodegenDir,
				injectRoute,
				updateConfig,
			}) {
				const { options, given, configFile } = await loadOptions(fileURLToPath(config.root), inline);
				if (configFile) addWatchFile(configFile);
				setup = { command, options, given, codegen: fileURLToPath(createCodegenDir()), start: Date.now() };
				redirects = redirectOutput(config, options);
				addRoutes({ command, config, injectRoute, addMiddleware }, options, redirects);
				userModules = undefined;
				if (command === 'build' && hasIncrementalBuild(config)) {
					userModules = watchUserModules(fileURLToPath(config.root), () => routes);
					// The user's own middleware may query too.
					addMiddleware({ order: 'pre', entrypoint: new URL('../routes/asker-middleware.js', import.meta.url) });
					updateConfig({ vite: { plugins: [userModules.plugin] } });
				}
				if (command === 'build') setUpCsp({ config, addMiddleware, updateConfig }, options);
				if (command === 'dev') addDevToolbarApp(TOOLBAR_APP);
				updateConfig({
					vite: {
						plugins: [virtualModules(sources), clientRouter(), hostingPlugin(() => hosting), ...styleLayers(options)],
					},
				});
			},

			'astro:routes:resolved'(resolved) {
				routes = resolved.routes;
			},

			async 'astro:config:done'({ config, injectTypes, logger }) {
				const { command, options, given, codegen } = setup;
				if (command === 'preview') return;
				const root = fileURLToPath(config.root);
				const integrations = config.integrations.map(({ name }) => name);
				const hasAdapter = Boolean(config.adapter);
				finalConfig = config;
				sources.set(
					COMPONENTS_MODULE,
					componentsSource(writeIslands(options, { root, folder: codegen, integrations, hasAdapter })),
				);
				sources.set(REDIRECTS_MODULE, 'export const rules = [];');
				sources.set(SHELL_MODULE, shellSource(options));
				sources.set(TEMPLATES_MODULE, templatesSource(options, root));

				const mayOverlap = !options.strict && !redirects.hasMiddleware && !hasIncrementalBuild(config);
				const project = await projectOf({
					pace: command === 'build' ? paceOf({ config, given, inline, routes: () => routes, mayOverlap }) : undefined,
					config,
					options,
					routes: () => routes,
					integrations,
					isDev: command === 'dev',
					info: (message) => logger.info(message),
					watch: (path) => watched.add(resolve(root, path)),
				});
				if (options.preview) checkPreview(project, { command, hasAdapter, inline }, logger);
				session = new Session(project, command === 'build' ? reading.load : withCachedStart());
				const previews = new Previews(session);
				written = undefined;
				incremental = undefined;
				ahead = undefined;
				const answerer = withPreviews(previews, answerCall);
				stopServing?.();
				stopServing = serve(answerer);
				hosting?.close();
				const context = { config, session, answerer, inline, codegen, watched, routes: () => routes };
				hosting = hasAdapter ? new (await import('./hosts/hosting.ts')).Hosting(context) : undefined;
				if (command === 'build') holdYoungGeneration();
				const content = await blockTypesOf(session, command === 'build', logger);
				dev = { session, previews, watched, typesFile: injectTypes({ filename: 'blocks.d.ts', content }) };
			},

			async 'astro:server:setup'(parameters) {
				if (setup.command === 'dev') (await import('./dev-server.ts')).setUpDevServer(parameters, dev);
			},

			async 'astro:build:start'({ logger }) {
				const publication = await session.current();
				boundHeapGrowth(publication.open.engine.site);
				// With an overlap, workers render what the routes depend on while Vite bundles.
				if (!(await publication.planning()).overlaps) await publication.plan();
				if (redirects.hasMiddleware) sources.set(REDIRECTS_MODULE, await redirectsSource(publication));
				if (hasIncrementalBuild(finalConfig)) incremental = new Incremental(publication, userModules?.collections);
				else ahead = lazy(async () => new ReadAhead(pageSteps(publication), await publication.plan()));
				// A link is not dead if it turns out to have a redirect.
				if (setup.options.strict) await siteFiles(publication);
				failIfStrict(publication, logger);
			},

			async 'astro:build:ssr'({ middlewareEntryPoint }) {
				if (!hosting?.isServerless) return;
				if (middlewareEntryPoint) hosting.hasEdgeMiddleware();
				if (!routes.some((it) => it.isPrerendered && it.origin !== 'internal')) await write(finalConfig.build.client);
			},

			'astro:build:generated': ({ dir }) => write(dir),

			async 'astro:build:done'({ dir, logger }) {
				await write(dir);
				redirects.finish();
				const publication = await session.current();
				await hosting?.finish(publication, fileURLToPath(dir), logger);
				await checkPolicy(publication, fileURLToPath(dir), Boolean(finalConfig.adapter));
				failIfStrict(publication, logger);
				await logSummary(publication, logger);
				reading.save(session.project);
				sweepCache(session.project);
				stopServing?.();
				session.forget();
				ahead = undefined;
			},
		},
	};
	return Object.defineProperty(integration, INLINE_OPTIONS, { value: inline });
}

function hasIncrementalBuild({ experimental }: AstroConfig): boolean {
	return Boolean((experimental as { incrementalBuild?: unknown }).incrementalBuild);
}
