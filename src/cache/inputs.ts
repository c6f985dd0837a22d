import { AsyncLocalStorage } from 'node:async_hooks';
import { messageOf } from '../errors/error.ts';
import { remembered } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import { isObject } from '../values/json.ts';

/** The arguments of one call: an id as it is, and all others as JSON. */
type Key = number | string;
type Answer = string | Promise<string>;
type Reader = (...input: never[]) => unknown;

/** The calls of each reader, and a digest of all their answers. */
export interface Calls {
	calls: [reader: string, ...keys: Key[]][];
	digest: string;
}

/** What a rendering read: of the site's records, which need no check while the source is the same, and of all else. */
export interface Reading {
	ofSite: Calls;
	other: Calls;
}

/** The start of the names of the readers that answer from the site's records alone. */
export const SITE_READER = 'site.';

/** Gives the function that answers in place of a reader, such as one that asks another thread. */
export type StandIn = (name: string) => Reader | undefined;

interface Recording {
	answers: Map<string, Map<Key, Answer>>;
	isVolatile: boolean;
}

interface Tracked {
	read: Reader;
	answers: Map<Key, Answer>;
}

/** A reader's answers are remembered until there are this many, which keeps the common ones at little cost in memory. */
const MAX_ANSWERS = 6000;
const MAX_UNHASHED_LENGTH = 100;

const recordings = new AsyncLocalStorage<Recording>();

/** Says that the rendering under way depends on something that cannot be asked again, so it is never reused. */
export function markVolatile(): void {
	const recording = recordings.getStore();
	if (recording) recording.isVolatile = true;
}

/** Runs `work`, which calls no reader, for several renderings. If it was volatile, so is each one that takes its result. */
export function sharedResult<Result>(work: () => Result): () => Result {
	const recording: Recording = { answers: new Map(), isVolatile: false };
	const result = recordings.run(recording, work);
	return () => {
		if (recording.isVolatile) markVolatile();
		return result;
	};
}

/** Records what renderings read from outside their markup, to tell in a later build whether they would turn out the same. */
export class Inputs {
	readonly #readers = new Map<string, Tracked>();
	readonly #standIn: StandIn | undefined;

	constructor(standIn?: StandIn) {
		this.#standIn = standIn;
	}

	/** Wraps a function that takes and gives plain JSON, and answers the same throughout one build. */
	track<Read extends Reader>(name: string, own: Read): Read {
		const read = this.#standIn?.(name) ?? own;
		const reader: Tracked = { read, answers: new Map() };
		this.#readers.set(name, reader);
		return ((...input: never[]) => {
			const result = read(...input);
			const recording = recordings.getStore();
			if (recording) {
				const answers = remembered(recording.answers, name, noAnswers);
				const key = keyOf(input);
				if (!answers.has(key)) answers.set(key, reader.answers.get(key) ?? remember(reader, key, result));
			}
			return result;
		}) as Read;
	}

	/** Answers for another thread. */
	read(name: string, input: readonly unknown[]): unknown {
		return (this.#readers.get(name) as Tracked).read(...(input as never[]));
	}

	/** Runs `work`. There is no reading if it was volatile. */
	async record<Result>(work: () => Promise<Result>): Promise<{ result: Result; reading?: Reading }> {
		const recording: Recording = { answers: new Map(), isVolatile: false };
		const result = await recordings.run(recording, work);
		if (recording.isVolatile) return { result };
		const [ofSite, other] = [callsIn(recording, true), callsIn(recording, false)];
		return { result, reading: { ofSite: await ofSite, other: await other } };
	}

	/** Adds what another rendering read to the one under way, which takes in its result. */
	include(reading: Reading | undefined): void {
		const recording = recordings.getStore();
		if (!recording) return;
		recording.isVolatile ||= !reading;
		for (const [name, ...keys] of reading ? [...reading.ofSite.calls, ...reading.other.calls] : []) {
			const reader = this.#readers.get(name) as Tracked;
			const answers = remembered(recording.answers, name, noAnswers);
			for (const key of keys) if (!answers.has(key)) answers.set(key, answerTo(reader, key));
		}
	}

	/** Whether every call still gets the answer that it got. */
	isCurrent({ calls, digest }: Calls): boolean | Promise<boolean> {
		const all: Answer[] = [];
		for (const [name, ...keys] of calls) {
			const reader = this.#readers.get(name);
			if (!reader) return false;
			for (const key of keys) all.push(answerTo(reader, key));
		}
		const now = digestOfAll(all);
		return typeof now === 'string' ? now === digest : now.then((it) => it === digest);
	}
}

function callsIn(recording: Recording, isOfSite: boolean): Calls | Promise<Calls> {
	const calls: Calls['calls'] = [];
	const all: Answer[] = [];
	for (const [name, answers] of recording.answers) {
		if (name.startsWith(SITE_READER) !== isOfSite) continue;
		calls.push([name, ...answers.keys()]);
		for (const answer of answers.values()) all.push(answer);
	}
	const digest = digestOfAll(all);
	return typeof digest === 'string' ? { calls, digest } : digest.then((it) => ({ calls, digest: it }));
}

function keyOf(input: readonly unknown[]): Key {
	if (input.length === 0) return '[]';
	return input.length === 1 && Number.isInteger(input[0]) ? (input[0] as number) : JSON.stringify(input);
}

function noAnswers(): Map<Key, Answer> {
	return new Map();
}

function answerTo(reader: Tracked, key: Key): Answer {
	return reader.answers.get(key) ?? remember(reader, key, repeat(reader.read, key));
}

function repeat(read: Reader, key: Key): unknown {
	// In a list, JSON writes an argument that was left out as null.
	const input = typeof key === 'number' ? [key] : (JSON.parse(key) as unknown[]).map((value) => value ?? undefined);
	return read(...(input as never[]));
}

function remember({ answers }: Tracked, key: Key, result: unknown): Answer {
	const answer =
		result instanceof Promise ? result.then(digestOf, (error) => digestOf([messageOf(error)])) : digestOf(result);
	if (answers.size >= MAX_ANSWERS) answers.clear();
	answers.set(key, answer);
	return answer;
}

function digestOfAll(answers: readonly Answer[]): Answer {
	if (answers.length === 0) return '';
	const digest = (texts: readonly Answer[]): string => hashOf(texts.join(), 32);
	return answers.every((it) => typeof it === 'string') ? digest(answers) : Promise.all(answers).then(digest);
}

/** A record of the site is in the answers of many queries, and does not change in a build. */
const recordDigests = new WeakMap<object, string>();

function isQueryResult(value: unknown): value is { posts: unknown[]; total: number } {
	return isObject(value) && Array.isArray(value.posts) && 'total' in value && Object.keys(value).length === 2;
}

/** A short answer stands for itself, since to hash it would take longer than to compare it. */
function digestOf(value: unknown): string {
	if (value === undefined) return '';
	// To encode a whole entry as UTF-8 would take longer than to hash twice the bytes.
	if (typeof value === 'string') return hashOf(Buffer.from(value, 'utf16le'), 24);
	if (isQueryResult(value)) return hashOf(`${value.total} ${value.posts.map(digestOf)}`, 24);
	const known = isObject(value) ? recordDigests.get(value) : undefined;
	if (known) return known;
	const json = `\0${JSON.stringify(value)}`;
	const digest = json.length <= MAX_UNHASHED_LENGTH ? json : hashOf(json, 24);
	if (isObject(value) && 'id' in value) recordDigests.set(value, digest);
	return digest;
}
