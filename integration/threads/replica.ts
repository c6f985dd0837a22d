import { fileURLToPath } from 'node:url';
import type { StandIn } from '../../src/cache/inputs.ts';
import { isThemed } from '../../src/site/options.ts';
import { parseOptions } from '../options/schema.ts';
import { projectOf } from '../project/astro-project.ts';
import { Entries } from '../publish/entries.ts';
import { chooseFrames } from '../publish/frames/choose.ts';
import { type Job, jobRunner } from '../publish/jobs.ts';
import { listPages } from '../publish/list-pages.ts';
import { type OpenSite, openSite } from '../publish/project.ts';
import { openSharedSource } from '../publish/shared-source.ts';
import type { Setup } from './messages.ts';
import { restoredOptions, standIn } from './portable-options.ts';

export interface Replica {
	open: OpenSite;
	entries: Entries;
	run(job: Job): Promise<unknown>;
}

/** A worker's own copy of the site. It throws if that might not be the main thread's site. */
export async function openReplica(setup: Setup, readers: StandIn): Promise<Replica> {
	const { config, routes, integrations, pack, formEndpoints, sourceKey } = setup;
	let isRefused = false;
	const refuse = standIn(() => {
		isRefused = true;
	});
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
	const entries = new Entries(open);
	const list = listPages(open);
	const frames = isThemed(project.options) && !source.publicSite ? await chooseFrames(open, entries) : undefined;
	frames?.count?.([...list.all.values()]);
	if (isRefused) throw new Error("Opening the site calls one of the user's functions.");
	if (entries.cache.fingerprint !== setup.fingerprint) throw new Error('The options differ in this thread.');
	return { open, entries, run: jobRunner(open, entries, list, frames) };
}
