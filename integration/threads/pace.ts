import { availableParallelism, totalmem } from 'node:os';
import type { AstroConfig } from 'astro';
import { GutenbergError } from '../../src/errors/error.ts';
import type { GutenbergOptions } from '../options/types/options.ts';
import type { OwnRoute } from '../project/own-paths.ts';
import { plainConfigOf } from '../project/plain-config.ts';
import type { Entries } from '../publish/entries.ts';
import type { OpenSite, Project } from '../publish/project.ts';
import { WorkerCrew } from './crew.ts';
import { finishesPages } from './finish-page.ts';
import type { PortableProject } from './messages.ts';
import { portableOptions } from './portable-options.ts';

const VARIABLE = 'ASTRO_GUTENBERG_THREADS';
/** A smaller site is rendered before Astro empties its output folder, so that a failure leaves the last build there. */
const ENTRIES_TO_OVERLAP = 500;
/** To start a worker takes about as long as to render half of these. */
const ENTRIES_PER_WORKER = 800;
/** With this many, one worker gains even if all is cached, by putting the pages together. */
const ENTRIES_TO_FINISH = 2000;
/** Astro writes on one thread, which more workers would only wait for. */
const MOST_WORKERS = 4;
/** Each worker holds the whole site, at about 9 kB an entry. Above this, memory counts for more than time. */
const MOST_ENTRIES_FOR_WORKERS = 20_000;
const MEMORY_PER_THREAD = 2 ** 30;
/** So many records tell how much of a warm build has to be rendered. */
const SAMPLE = 100;

export interface Build {
	config: AstroConfig;
	given: GutenbergOptions;
	inline: GutenbergOptions;
	routes(): readonly OwnRoute[];
	/** Whether nothing needs every page rendered before Astro writes the first. */
	mayOverlap: boolean;
}

function askedWorkers(env: Project['env']): number | undefined {
	const text = env[VARIABLE]?.trim();
	if (!text) return undefined;
	if (/^\d\d?$/.test(text)) return Number(text);
	throw new GutenbergError(
		'invalid-option',
		`${VARIABLE} is "${text}", which is no number of threads.`,
		'Set it to a whole number from 0 to 99, or leave it out to have it chosen.',
	);
}

/** How many workers this machine has room for, beside the main thread. */
export function roomForWorkers(cores: number, memory: number, entries: number): number {
	if (entries > MOST_ENTRIES_FOR_WORKERS) return 0;
	return Math.max(0, Math.min(cores - 1, Math.floor(memory / MEMORY_PER_THREAD) - 1, MOST_WORKERS));
}

/** The share of the entries that will have to be rendered, as far as that is known. */
function shareToRender({ cache }: Entries): number {
	const { isCold, made, reused } = cache;
	return isCold ? 1 : made < SAMPLE ? 0 : made / (made + reused);
}

/** A live site's heads are asked of it, and an extension with no key must see each head in the main thread. */
function workersFinish({ project, source }: OpenSite): boolean {
	const hasOwnHeads = project.options.extensions.some(({ head, cacheKey }) => head && cacheKey === undefined);
	return finishesPages(project) && !source.publicSite && !hasOwnHeads;
}

function portableProject({ config, given, inline, routes }: Build): PortableProject | undefined {
	const options = portableOptions(given, inline);
	const { root, cacheDir, publicDir } = config;
	return (
		options && {
			options,
			config: { ...plainConfigOf(config), root: root.href, cacheDir: cacheDir.href, publicDir: publicDir.href },
			routes: routes().map(({ pattern, patternRegex, pathname, origin, type, isPrerendered }) => ({
				...{ pattern, patternRegex, pathname, origin, type, isPrerendered },
			})),
			integrations: config.integrations.map(({ name }) => name),
		}
	);
}

/** Decides how a build spreads its rendering, by the size of the site and of the machine. */
export function paceOf(build: Build): Project['pace'] {
	return (open, entries, count) => {
		const asked = askedWorkers(open.project.env);
		if (asked === 0 || (asked === undefined && count < ENTRIES_TO_OVERLAP)) return undefined;
		const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
		const room = roomForWorkers(availableParallelism(), memory, open.source.entries.length);
		const finishes = build.mayOverlap && workersFinish(open);
		const wanted = (left: number): number => {
			const toRender = Math.floor((count * left * shareToRender(entries)) / ENTRIES_PER_WORKER);
			return asked ?? Math.min(room, Math.max(toRender, finishes && count * left >= ENTRIES_TO_FINISH ? 1 : 0));
		};
		const project = (asked ?? room) > 0 ? portableProject(build) : undefined;
		return {
			overlaps: build.mayOverlap,
			crew: project && new WorkerCrew(open, entries, project, { wanted, finishes }),
		};
	};
}
