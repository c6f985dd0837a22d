import Module from 'node:module';
import { dirname, extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Place } from '../../src/cache/pack.ts';
import { describeWarning } from '../../src/errors/docs.ts';
import { messageOf } from '../../src/errors/error.ts';
import { MediaError } from '../../src/optimize/images/fault.ts';
import type { Entries } from '../publish/entries.ts';
import type { OpenSite } from '../publish/project.ts';
import type { Offer } from '../publish/render-cache.ts';
import type { Batch, Crew, HandedPage } from '../publish/schedule.ts';
import { shareSource } from '../publish/shared-source.ts';
import { Handover } from './handover.ts';
import type { FromWorker, Outcome, PortableProject, Setup, ToWorker } from './messages.ts';

const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
const JOBS_PER_BATCH = 16;
/** A worker holds several batches, so that it never waits for the main thread, which may be busy for a while. */
const BATCHES_PER_WORKER = 6;

/** Astro turns Node's cache of compiled code on for its own thread only. Node 20 has none. */
function withCompileCache(): NodeJS.ProcessEnv {
	const ofThisVersion = Module.getCompileCacheDir?.();
	return ofThisVersion ? { ...process.env, NODE_COMPILE_CACHE: dirname(ofThisVersion) } : process.env;
}

type Take = (count: number) => Batch | undefined;

interface Duty {
	/** How many workers would gain, with that share of the jobs left. */
	wanted(left: number): number;
	/** Whether they are to finish pages too. */
	finishes: boolean;
}

interface Member {
	worker: Worker;
	batches: Map<number, Batch>;
	/** Records of the other threads, which go with its next batch. */
	news: Offer[];
}

/** Worker threads that render beside the main one. One that fails costs only time: its jobs fall back to the main thread. */
export class WorkerCrew implements Crew {
	readonly #open: OpenSite;
	readonly #entries: Entries;
	readonly #project: PortableProject;
	readonly #duty: Duty;
	readonly #pages = new Map<string, Place>();
	#handover: Handover | undefined;
	readonly #members = new Set<Member>();
	readonly #exits: Promise<unknown>[] = [];
	/** A shared source must be kept while it is read. */
	#setup: Setup | undefined;
	#mayStart = true;
	#batchCount = 0;
	#take: Take = () => undefined;

	constructor(open: OpenSite, entries: Entries, project: PortableProject, duty: Duty) {
		this.#open = open;
		this.#entries = entries;
		this.#project = project;
		this.#duty = duty;
	}

	get isAtWork(): boolean {
		return this.#members.size > 0;
	}

	takeFrom(take: Take): void {
		this.#take = take;
	}

	consider(left: number): void {
		const count = this.#mayStart ? this.#duty.wanted(left) : 0;
		if (count === 0) return;
		this.#mayStart = false;
		this.#start(count);
	}

	handed(route: string): HandedPage | undefined {
		const place = this.#pages.get(route);
		this.#pages.delete(route);
		return place && this.#handover?.read(place);
	}

	async dismiss(): Promise<void> {
		this.#mayStart = false;
		this.#take = () => undefined;
		// Each ends once it is idle. To end one that is loading a module or encoding an image can crash the process.
		await Promise.all(this.#exits);
		this.#setup = undefined;
		this.#handover?.close();
		this.#handover = undefined;
	}

	#start(count: number): void {
		const { source, sourceKey, project, environment, extensionPaths } = this.#open;
		const { cache } = this.#entries;
		const { name, url, isLive } = project.adapter();
		try {
			const shared = shareSource({ source, warnings: [] }, project.cacheDir);
			if (!shared) return;
			this.#handover = this.#duty.finishes ? new Handover(project.cacheDir) : undefined;
			this.#setup = {
				handover: this.#handover?.files,
				...this.#project,
				...{ source: shared, sourceKey, adapter: { name, url, isLive }, extensionPaths },
				...{ pack: cache.files, fingerprint: cache.fingerprint, formEndpoints: environment.formEndpoints?.() },
			};
			cache.onKept = (offer) => this.#tell([offer]);
			// A worker may import the config file, which may read the command's arguments.
			const options = { workerData: this.#setup, argv: process.argv.slice(2), env: withCompileCache() };
			for (let number = 0; number < count; number++) this.#add(new Worker(WORKER, options));
		} catch (error) {
			this.#explain(error);
		}
	}

	#add(worker: Worker): void {
		const member: Member = { worker, batches: new Map(), news: [] };
		this.#members.add(member);
		this.#exits.push(new Promise((resolve) => worker.once('exit', resolve)));
		worker.on('message', (message: FromWorker) => this.#receive(member, message));
		worker.once('error', (error) => this.#explain(error));
		worker.once('exit', () => this.#release(member));
	}

	#receive(member: Member, message: FromWorker): void {
		if (!this.#members.has(member)) return;
		const post = (it: ToWorker): void => member.worker.postMessage(it);
		if (message.kind === 'read') {
			const { id, reader, input } = message;
			return void this.#read(reader, input).then((outcome) => post({ kind: 'answer', id, outcome }));
		}
		if (message.kind === 'unfit') {
			this.#explain(message.reason);
			this.#release(member);
			return;
		}
		if (message.kind === 'done') {
			this.#entries.cache.offer(message.offers);
			this.#tell(message.offers, member);
			for (const [route, place] of message.pages) this.#pages.set(route, place);
			member.batches.get(message.id)?.end();
			member.batches.delete(message.id);
		}
		while (member.batches.size < BATCHES_PER_WORKER) {
			const batch = this.#take(JOBS_PER_BATCH);
			if (!batch) break;
			const id = this.#batchCount++;
			member.batches.set(id, batch);
			post({ kind: 'jobs', id, jobs: batch.jobs, offers: member.news.splice(0) });
		}
		if (member.batches.size === 0) this.#release(member);
	}

	async #read(reader: string, input: unknown[]): Promise<Outcome> {
		try {
			return { value: structuredClone(await this.#open.environment.inputs.read(reader, input)) };
		} catch (error) {
			return error instanceof MediaError ? { fault: error.fault, message: error.message } : { isFailure: true };
		}
	}

	#tell(offers: readonly Offer[], from?: Member): void {
		for (const member of this.#members) if (member !== from) member.news.push(...offers);
	}

	#release(member: Member): void {
		if (!this.#members.delete(member)) return;
		void member.worker.terminate();
		for (const batch of member.batches.values()) batch.end();
	}

	#explain(error: unknown): void {
		const message = `A worker thread stopped, so the main thread renders its share: ${messageOf(error)}`;
		this.#open.project.info(describeWarning({ code: 'worker-stopped', message }));
	}
}
