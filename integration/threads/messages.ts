/** What the main thread and a worker say to each other. */
import type { PackFiles, Place } from '../../src/cache/pack.ts';
import type { MediaError } from '../../src/optimize/images/fault.ts';
import type { FormEndpoints } from '../../src/site/form-endpoints.ts';
import type { OwnRoute } from '../project/own-paths.ts';
import type { Folder, PlainConfig } from '../project/plain-config.ts';
import type { Job } from '../publish/jobs.ts';
import type { Offer } from '../publish/render-cache.ts';
import type { SharedSource } from '../publish/shared-source.ts';
import type { PortableOptions } from './portable-options.ts';

/** The project, with no function in it. */
export interface PortableProject {
	config: PlainConfig & Record<Folder, string>;
	routes: OwnRoute[];
	integrations: string[];
	options: PortableOptions;
}

/** All that a worker needs to open its own copy of the site. */
export interface Setup extends PortableProject {
	source: SharedSource;
	sourceKey: string | undefined;
	adapter: { name: string; url?: string; isLive?: boolean };
	pack: PackFiles;
	/** Where it is to put the pages that it can finish, if Astro is waiting for them. */
	handover: PackFiles | undefined;
	formEndpoints: FormEndpoints | undefined;
	extensionPaths: Set<string>;
	/** The worker's own must be the same, or it would render something else. */
	fingerprint: string;
}

/** The readers that use the network. Only the main thread runs them, so a server gets no more requests than before. */
export const SHARED_READERS: readonly string[] = ['original', 'oembed', 'feed', 'seo.trail'];

/** A failure that is no fault of a file is left to the main thread to report. */
export type Outcome = { value: unknown } | { fault: MediaError['fault']; message: string } | { isFailure: true };

export type ToWorker =
	{ kind: 'jobs'; id: number; jobs: Job[]; offers: Offer[] } | { kind: 'answer'; id: number; outcome: Outcome };

export type FromWorker =
	| { kind: 'ready' }
	| { kind: 'unfit'; reason: string }
	| { kind: 'done'; id: number; offers: Offer[]; pages: [route: string, place: Place][] }
	| { kind: 'read'; id: number; reader: string; input: unknown[] };
