import { fileURLToPath } from 'node:url';
import type { StandIn } from '../../src/cache/inputs.ts';
import { isThemed } from '../../src/site/options.ts';
import { parseOptions } from '../options/schema.ts';
import { projectOf } from '../project/astro-project.ts';
import type { Entries } from '../publish/entries.ts';
import { type Job, jobRunner } from '../publish/jobs.ts';
import { listPages } from '../publish/list-pages.ts';
import { pageData } from '../publish/page-data.ts';
import { type OpenSite, openSite } from '../publish/project.ts';
import { Publication } from '../publish/publication.ts';
import type { HandedPage } from '../publish/schedule.ts';
import { openSharedSource } from '../publish/shared-source.ts';
import { finishPage, mayFinish } from './finish-page.ts';
import type { Setup } from './messages.ts';
import { restoredOptions, standIn } from './portable-options.ts';

export interface Replica {
	open: OpenSite;
	entries: Entries;
	run(job: Job): Promise<unknown>;
	/** The page of a route whose job is done, if this thread can finish it. Only one call may be under way. */
	finish(route: string): Promise<HandedPage | undefined>;
}

/** A worker's own copy of the site. It throws if that might not be the main thread's site. */
export async function openReplica(setup: Setup, readers: StandIn): Promise<Replica> {
	const { config, routes, integrations, pack, formEndpoints, sourceKey } = setup;
	let refusals = 0;
	const refuse = standIn(() => refusals++);
	const folders = {
		root: new URL(config.root),
		cacheDir: new URL(config.cacheDir),
		publicDir: new URL(config.publicDir),
	};
	const given = await restoredOptions(setup.options, fileURLToPath(folders.root), refuse);
	const project = await projectOf({
		config: { ...config, ...folders },
		options: parseOptions({ ...given, source: { ...setup.adapter, load: refuse } }),
		routes: () => routes,
		integrations,
		isDev: false,
		info() {},
		watch() {},
	});
	const services = setup.source.omitted.map((name) => [name, new Proxy(refuse, { get: refuse })]);
	const source = Object.assign(openSharedSource(setup.source), Object.fromEntries(services));
	const replica = { pack, standIn: readers, formEndpoints };
	const open = await openSite({ ...project, replica }, { source, warnings: [], key: sourceKey });
	for (const path of setup.extensionPaths) open.extensionPaths.add(path);
	const publication = new Publication(open);
	const entries = publication.rendered;
	const list = listPages(open);
	const frames = isThemed(project.options) && !source.publicSite ? await publication.frames() : undefined;
	frames?.count?.([...list.all.values()]);
	if (refusals > 0) throw new Error("Opening the site calls one of the user's functions.");
	if (entries.cache.fingerprint !== setup.fingerprint) throw new Error('The options differ in this thread.');
	const finish = async (route: string): Promise<HandedPage | undefined> => {
		const planned = list.pages.get(route);
		if (!planned || !mayFinish(open, planned)) return undefined;
		const [before, assets] = [refusals, new Set<string>()];
		const reports: HandedPage['reports'] = [];
		publication.onUse = (result, path) => {
			for (const name of result.assets) assets.add(name);
			for (const diagnostic of result.diagnostics ?? []) reports.push([diagnostic, path ?? null]);
		};
		const page = await finishPage(publication, planned, await pageData(publication, planned));
		// What a stand-in throws may have been caught.
		return page && refusals === before ? { page, assets: [...assets], reports } : undefined;
	};
	return { open, entries, run: jobRunner(open, entries, list, frames), finish };
}
