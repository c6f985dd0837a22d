import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import type { Progress } from '../../src/values/progress.ts';
import { ENTRIES_AT_ONCE, forEachPost } from './for-each-post.ts';
import type { Job } from './jobs.ts';
import type { FinishedPage } from './types.ts';

/** The next jobs, taken by another thread. */
export interface Batch {
	jobs: Job[];
	/** To be called whether they succeeded or not: this thread does whatever is then still missing. */
	end(): void;
}

/** A page that another thread has finished, with the files that it links to and what it has to report. */
export interface HandedPage {
	page: FinishedPage;
	assets: string[];
	reports: [diagnostic: Diagnostic, path: string | null][];
}

/** Other threads that take jobs. */
export interface Crew {
	/** Starts threads if that gains. `left` is the share of the jobs that nobody has taken. */
	consider(left: number): void;
	takeFrom(take: (count: number) => Batch | undefined): void;
	/** Whether threads are running, whose messages wait for this one's event loop. */
	readonly isAtWork: boolean;
	/** The page of this route, if the thread that did its job has finished it too. It is given once. */
	handed(route: string): HandedPage | undefined;
	/** No job is left. */
	dismiss(): Promise<void>;
}

/** How a build spreads its rendering. */
export interface Pace {
	/** Astro may start to write before all is rendered. */
	overlaps: boolean;
	crew?: Crew;
}

/** How far this thread works ahead of the page that Astro is writing. */
const LEAD = 4;

/** Jobs in order. Other threads take them as fast as they can, and this one only when it would otherwise wait for one. */
export class Schedule {
	readonly #jobs: readonly Job[];
	readonly #run: (job: Job) => Promise<unknown>;
	readonly #crew: Crew | undefined;
	readonly #progress: Progress;
	readonly #isDone: Uint8Array;
	/** The jobs of other threads, whose records this one has yet to take in. */
	readonly #elsewhere = new Set<Job>();
	/** The first job that nobody has taken, and the first that is not done. */
	#next = 0;
	#first = 0;
	/** Jobs before this one are due. */
	#due = 0;
	#running = 0;
	#isWaking = false;
	#waiting: { count: number; resolve(): void; reject(cause: unknown): void }[] = [];
	#failure: { cause: unknown } | undefined;

	constructor(jobs: readonly Job[], run: (job: Job) => Promise<unknown>, crew: Crew | undefined, progress: Progress) {
		this.#jobs = jobs;
		this.#run = run;
		this.#crew = crew;
		this.#progress = progress;
		this.#isDone = new Uint8Array(jobs.length);
		crew?.takeFrom(this.#take);
	}

	/** Waits, if it must, until so many jobs are done. */
	through(wanted: number): Promise<void> | undefined {
		const count = Math.min(wanted, this.#jobs.length);
		if (this.#failure) return Promise.reject(this.#failure.cause);
		if (this.#first >= count) return undefined;
		const done = new Promise<void>((resolve, reject) => this.#waiting.push({ count, resolve, reject }));
		this.#fill();
		return done;
	}

	/** Waits until this thread has the records of the job at this index, and starts on the few after it. */
	async reach(index: number): Promise<void> {
		this.#due = Math.max(this.#due, index + 1 + LEAD);
		this.#fill();
		await this.through(index + 1);
		const job = this.#jobs[index];
		if (job !== undefined && this.#elsewhere.delete(job)) await this.#run(job);
	}

	/** Ends with every job done by this thread too, which for one that another did only takes in its records. */
	async finish(): Promise<void> {
		await this.through(this.#jobs.length);
		await this.#crew?.dismiss();
		await forEachPost([...this.#elsewhere], this.#run);
	}

	readonly #take = (count: number): Batch | undefined => {
		const from = this.#next;
		const jobs = this.#failure ? [] : this.#jobs.slice(from, from + count);
		if (jobs.length === 0) return undefined;
		this.#next += jobs.length;
		for (const job of jobs) this.#elsewhere.add(job);
		return { jobs, end: () => this.#end(from, jobs.length) };
	};

	#fill(): void {
		while (this.#running < ENTRIES_AT_ONCE && this.#next < this.#jobs.length && !this.#failure) {
			if (this.#waiting.length === 0 && this.#next >= this.#due) return;
			const index = this.#next++;
			this.#running++;
			this.#run(this.#jobs[index] as Job).then(
				() => this.#ran(index),
				(cause: unknown) => {
					this.#failure ??= { cause };
					this.#ran(index);
				},
			);
		}
	}

	#ran(index: number): void {
		this.#running--;
		this.#crew?.consider(1 - this.#next / this.#jobs.length);
		this.#end(index, 1);
		if (this.#crew?.isAtWork) this.#fillInNextTurn();
		else this.#fill();
	}

	#fillInNextTurn(): void {
		if (this.#isWaking) return;
		this.#isWaking = true;
		setImmediate(() => {
			this.#isWaking = false;
			this.#fill();
		});
	}

	#end(from: number, count: number): void {
		this.#isDone.fill(1, from, from + count);
		while (this.#isDone[this.#first] === 1) this.#first++;
		if (this.#waiting.length === 0) return;
		const failure = this.#failure;
		if (failure) {
			// Jobs that are under way may still write to the cache.
			if (this.#running === 0) this.#fail(failure.cause);
			return;
		}
		this.#progress('pages', this.#first, this.#jobs.length);
		const ready = this.#waiting.filter((it) => it.count <= this.#first);
		if (ready.length > 0) this.#waiting = this.#waiting.filter((it) => it.count > this.#first);
		for (const { resolve } of ready) resolve();
	}

	#fail(cause: unknown): void {
		const waiting = this.#waiting.splice(0);
		const reject = (): void => {
			for (const it of waiting) it.reject(cause);
		};
		if (this.#crew) this.#crew.dismiss().then(reject, reject);
		else reject();
	}
}
