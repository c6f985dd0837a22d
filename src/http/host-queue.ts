import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';

/** Good answers in a row that earn one more request at a time. */
const RECOVERY = 20;
/** After this many requests in a row with no answer, a host counts as down for a while. */
const DOWN_AFTER = 8;
const DOWN_FOR = 30_000;

/** The requests to one origin. It halves their number when the server struggles, and raises it again slowly. */
export class HostQueue {
	readonly #queue: PQueue;
	readonly #limit: number;
	#resumeAt = 0;
	#successes = 0;
	#misses = 0;
	#downUntil = 0;
	hasAnswered = false;

	constructor(concurrency: number) {
		this.#limit = concurrency;
		this.#queue = new PQueue({ concurrency });
	}

	/** Without this, a thousand images on a dead host would each wait for their own timeout. */
	get isDown(): boolean {
		return Date.now() < this.#downUntil;
	}

	run<T>(task: () => Promise<T>): Promise<T> {
		return this.#queue.add(async () => {
			while (Date.now() < this.#resumeAt) await sleep(this.#resumeAt - Date.now());
			return task();
		});
	}

	answered(isOverloaded: boolean): void {
		this.hasAnswered = true;
		this.#misses = 0;
		if (isOverloaded) this.slowDown();
		else if (++this.#successes % RECOVERY === 0) {
			this.#queue.concurrency = Math.min(this.#limit, this.#queue.concurrency + 1);
		}
	}

	missed(): void {
		if (++this.#misses >= DOWN_AFTER) this.#downUntil = Date.now() + DOWN_FOR;
	}

	slowDown(): void {
		this.#successes = 0;
		this.#queue.concurrency = Math.ceil(this.#queue.concurrency / 2);
	}

	/** Holds back every request to this origin, as `Retry-After` asks. */
	pause(milliseconds: number): void {
		this.#resumeAt = Math.max(this.#resumeAt, Date.now() + milliseconds);
	}
}
