/** All that an adapter needs of a build: how its pages reach the content, and what its server and its host are given. */

import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { AstroConfig, AstroIntegrationLogger, IntegrationResolvedRoute } from 'astro';
import { explain } from '../../../src/errors/error.ts';
import { lazy } from '../../../src/values/collections.ts';
import type { GutenbergOptions } from '../../options/types/options.ts';
import type { Answerer } from '../../publish/host.ts';
import type { Publication } from '../../publish/publication.ts';
import type { Session } from '../../publish/session.ts';
import { ENGINE_FOLDER } from '../../runtime/snapshot/from-function.ts';
import { SNAPSHOT_FOLDER } from '../../runtime/snapshot/tables.ts';
import {
	type BuildInfo,
	buildInfoOf,
	PUBLISHED_FILE,
	refuseUnreachable,
	unreachableError,
	unreachableOptions,
} from '../../server/build-info.ts';
import { checkPaths } from '../../server/function/check-paths.ts';
import { packEngine } from '../../server/function/pack.ts';
import { builtPages } from '../../server/listed.ts';
import { asksForContent, type OnDemandUse } from '../../server/on-demand-use.ts';
import { snapshotKey, writeSnapshot } from '../../server/snapshot/index.ts';
import type { ModuleGraph } from '../module-graph.ts';
import { findOwnUse, findUse } from './find-use.ts';
import { addToFunction, completePackage } from './functions.ts';
import { amendHostConfig, writeCloudflareHeaders } from './headers.ts';
import { type LoopbackServer, serveOnLoopback } from './loopback-server.ts';
import { functionFolders, type Platform, platformOf } from './platforms.ts';
import { checkEdgeMiddleware, checkWorker, refusePreviewInWorker, refuseWithIsr } from './refusals.ts';
import { functionSource, nodeSource, workerSource } from './server-module.ts';

export interface HostingContext {
	config: AstroConfig;
	session: Session;
	answerer: Answerer;
	inline: GutenbergOptions;
	/** A folder for our own files. */
	codegen: string;
	watched: ReadonlySet<string>;
	routes(): readonly IntegrationResolvedRoute[];
}

export class Hosting {
	readonly platform: Platform | undefined;
	readonly context: HostingContext;
	/** What the snapshot is for. There is none until the server is bundled, and none if that does not use us. */
	#use: OnDemandUse | undefined;
	#warning: string | undefined;
	#loopback: Promise<LoopbackServer> | undefined;
	readonly #key = lazy(async () => snapshotKey(await this.context.session.current()));

	constructor(context: HostingContext) {
		this.context = context;
		this.platform = platformOf(context.config);
		if (this.platform === 'cloudflare' && context.session.project.options.preview) refusePreviewInWorker();
	}

	/** Its functions cannot read the source, so they answer from a snapshot. */
	get isServerless(): boolean {
		return this.platform !== undefined && this.platform !== 'node';
	}

	/** Where pages in workerd ask while the integration runs. */
	async loopbackUrl(): Promise<string> {
		this.#loopback ??= serveOnLoopback(this.context.answerer);
		return (await this.#loopback).url;
	}

	/** The module through which the built server answers. */
	async serverSource(): Promise<string> {
		const { config, session } = this.context;
		if (!this.isServerless) return nodeSource(await this.#info());
		const key = await this.#key();
		return this.platform === 'cloudflare' ? workerSource(session.project.urls.base, key) : functionSource(config, key);
	}

	/** Call it with the graph of the server's bundle. */
	bundled(graph: ModuleGraph): void {
		const { session, inline } = this.context;
		const { root } = session.project;
		const use = findUse(graph, this.#routeFiles(true), root);
		if (this.isServerless) this.#use = use;
		if (this.#use && this.platform === 'cloudflare') checkWorker(this.#use);
		const unreachable = unreachableOptions(inline);
		if (this.#needsEngine) refuseUnreachable(unreachable);
		if (this.isServerless || unreachable.length === 0 || !use || !asksForContent(use)) return;
		const certain = findOwnUse(graph, this.#routeFiles(false), root);
		if (certain && asksForContent(certain)) refuseUnreachable(unreachable);
		this.#warning = `A request that asks for WordPress content will fail. ${explain(unreachableError(unreachable))}`;
	}

	hasEdgeMiddleware(): void {
		if (this.#use) checkEdgeMiddleware(this.#use);
	}

	/** Before the assets are written, since the snapshot has some of its own. */
	async beforeOutput(publication: Publication, output: string): Promise<void> {
		if (!this.#use) return;
		const place = { folder: this.#snapshotFolder(output), key: await this.#key(), routes: this.context.routes() };
		await writeSnapshot(publication, this.#use, place);
	}

	/** Before the adapter packs the output. */
	afterOutput(publication: Publication, output: string): void {
		const { config, session } = this.context;
		if (this.platform === 'cloudflare') writeCloudflareHeaders(output, session.project);
		if (config.adapter && !this.isServerless && session.project.assetsPrefix) {
			writeFileSync(new URL(PUBLISHED_FILE, config.build.server), JSON.stringify([...publication.assets].sort()));
		}
	}

	/** After the adapter has packed the output. */
	async finish(publication: Publication, output: string, logger: AstroIntegrationLogger): Promise<void> {
		const { platform, context } = this;
		const { project } = context.session;
		this.close();
		if (this.#warning) logger.warn(this.#warning);
		if (platform !== 'netlify' && platform !== 'vercel') return;
		amendHostConfig(platform, output, project);
		if (!this.#use) return;
		const folders = functionFolders(platform, project.root);
		if (this.#needsEngine && folders.some((it) => basename(it) === '_isr.func')) refuseWithIsr(this.#use);
		const engine = this.#needsEngine ? await packEngine(publication, await this.#info(), context.watched) : undefined;
		for (const folder of folders) {
			if (this.#use.withNodeOnly.length > 0) completePackage(folder);
			addToFunction(folder, this.#snapshotFolder(output), engine, logger);
			if (engine) await checkPaths(join(folder, ENGINE_FOLDER), engine);
		}
		rmSync(this.#snapshotFolder(output), { recursive: true });
	}

	close(): void {
		this.#loopback?.then((server) => server.close());
		this.#loopback = undefined;
	}

	get #needsEngine(): boolean {
		return Boolean(this.#use && (this.#use.withAnyMarkup.length > 0 || this.context.session.project.options.preview));
	}

	#routeFiles(arePrerendered: boolean): Set<string> {
		const { routes, session } = this.context;
		const files = routes()
			.flatMap((it) => (it.isPrerendered === arePrerendered ? resolve(session.project.root, it.entrypoint) : []))
			// Vite follows links, such as pnpm's. A redirect has no file.
			.flatMap((file) => (existsSync(file) ? [file, realpathSync(file)] : []));
		return new Set(files.map((file) => file.replaceAll('\\', '/')));
	}

	#snapshotFolder(output: string): string {
		return this.platform === 'cloudflare' ? join(output, SNAPSHOT_FOLDER) : join(this.context.codegen, 'snapshot');
	}

	async #info(): Promise<BuildInfo> {
		const { config, inline, routes, session } = this.context;
		return buildInfoOf(config, inline, routes(), builtPages((await session.current()).open));
	}
}
