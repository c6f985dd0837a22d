import { AsyncLocalStorage } from 'node:async_hooks';
import { hashOf } from './assets.ts';
import { messageOf } from './report/error.ts';

/** What a rendering read: each call as JSON, and a digest of all their answers. */
export interface Reading {
	calls: string[];
	digest: string;
}

interface Recording {
	answers: Map<string, string | Promise<string>>;
	isVolatile: boolean;
}

type Reader = (...input: never[]) => unknown;

/** Answers are remembered until there are this many, which keeps the common ones at little cost in memory. */
const REMEMBERED = 20_000;
/** In characters of JSON. */
const SHORT = 160;

const recordings = new AsyncLocalStorage<Recording>();

/** Says that the rendering under way depends on something that cannot be asked again, so it is never reused. */
export function markVolatile(): void {
	const recording = recordings.getStore();
	if (recording) recording.isVolatile = true;
}

/** Records what renderings read from outside their markup, to tell in a later build whether they would turn out the same. */
export class Inputs {
	readonly #readers = new Map<string, Reader>();
	readonly #answers = new Map<string, string | Promise<string>>();

	/** Wraps a function that takes and gives plain JSON, and answers the same throughout one build. */
	track<Read extends Reader>(name: string, read: Read): Read {
		this.#readers.set(name, read);
		const opening = `[${JSON.stringify(name)},`;
		return ((...input: never[]) => {
			const result = read(...input);
			const answers = recordings.getStore()?.answers;
			if (answers) {
				const isById = input.length === 1 && Number.isInteger(input[0]);
				const call = isById ? `${opening}${input[0]}]` : JSON.stringify([name, ...input]);
				if (!answers.has(call)) answers.set(call, this.#answers.get(call) ?? this.#remember(call, result));
			}
			return result;
		}) as Read;
	}

	/** Runs `work`. There is no reading if it was volatile. */
	async record<Result>(work: () => Promise<Result>): Promise<{ result: Result; reading?: Reading }> {
		const recording: Recording = { answers: new Map(), isVolatile: false };
		const result = await recordings.run(recording, work);
		if (recording.isVolatile) return { result };
		const digest = hashOf((await Promise.all(recording.answers.values())).join(), 32);
		return { result, reading: { calls: [...recording.answers.keys()], digest } };
	}

	/** Whether every call still gets the answer that it got. */
	async isCurrent({ calls, digest }: Reading): Promise<boolean> {
		const answers = calls.map((call) => this.#answers.get(call) ?? this.#remember(call, this.#repeat(call)));
		return hashOf((await Promise.all(answers)).join(), 32) === digest;
	}

	#repeat(call: string): unknown {
		const [name, ...input] = JSON.parse(call) as [string, ...unknown[]];
		// In a list, JSON writes an argument that was left out as null.
		return this.#readers.get(name)?.(...(input.map((value) => value ?? undefined) as never[]));
	}

	#remember(call: string, result: unknown): string | Promise<string> {
		const answer =
			result instanceof Promise ? result.then(digestOf, (error) => digestOf([messageOf(error)])) : digestOf(result);
		if (this.#answers.size >= REMEMBERED) this.#answers.clear();
		this.#answers.set(call, answer);
		return answer;
	}
}

/** A short answer stands for itself, since to hash it would take longer than to compare it. */
function digestOf(value: unknown): string {
	if (typeof value === 'string') return hashOf(value, 24);
	const json = `\0${JSON.stringify(value)}`;
	return json.length <= SHORT ? json : hashOf(json, 24);
}
