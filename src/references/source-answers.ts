import { ownHtml } from '../blocks/block.ts';
import { markVolatile } from '../cache/inputs.ts';
import { failureOf } from '../errors/user-code.ts';
import type { Post } from '../site/model.ts';
import { hashOf } from '../values/hash.ts';
import type { BindingInput, BindingSource } from './options.ts';

export interface AddedSource {
	get: BindingSource;
	has?(input: Pick<BindingInput, 'args' | 'entry'>): boolean;
	isCached: boolean;
}

/** `waiting` ends when the answer has its value or its failure. */
interface Answer {
	value?: unknown;
	failure?: Error;
	waiting?: Promise<void>;
}

/** An entry is rendered for its page, its excerpt, the feed and its formats, and all of them show the same answers. */
const byEntry = new WeakMap<Post, Map<string, Answer>>();

function ask(name: string, source: BindingSource, input: BindingInput): Answer {
	const answer: Answer = {};
	const fail = (error: unknown): void => {
		answer.failure = failureOf(`The binding source ${name}`, error);
	};
	try {
		answer.value = source(input);
	} catch (error) {
		fail(error);
	}
	if (typeof (answer.value as PromiseLike<unknown> | undefined)?.then !== 'function') return answer;
	const receive = async (promise: unknown): Promise<void> => {
		answer.value = await Promise.resolve(promise).catch(fail);
		answer.waiting = undefined;
	};
	answer.waiting = receive(answer.value);
	return answer;
}

/**
 * What the user's binding sources say on one page. Rendering cannot wait, so one that meets a promise goes on to find
 * the others, and is done again when they have all come. A page with no promise is rendered once.
 */
export class SourceAnswers {
	readonly #post: Post | undefined;
	readonly #own = new Map<string, Answer>();
	#missed: Promise<void>[] = [];

	constructor(post: Post | undefined) {
		this.#post = post;
	}

	/** Whether the rendering under way lacks an answer, and so will be thrown away. */
	get isIncomplete(): boolean {
		return this.#missed.length > 0;
	}

	/** The source's value, or nothing while that has not come. */
	read(name: string, { get, isCached }: AddedSource, input: BindingInput): unknown {
		const { attribute, block, context, entry } = input;
		// A page that is to be cached must record what a source reads, so it shares no answer of such a source.
		const post = isCached ? undefined : this.#post;
		if (post && !byEntry.has(post)) byEntry.set(post, new Map());
		const known = (post && byEntry.get(post)) ?? this.#own;
		const key = hashOf(
			JSON.stringify([name, attribute, block.saved?.attributes, ownHtml(block), context, entry?.id]),
			32,
		);
		const answer = known.get(key) ?? ask(name, get, input);
		known.set(key, answer);
		// A shared answer skips the call, which is what would keep this page out of the cache.
		if (!isCached) markVolatile();
		if (answer.failure) throw answer.failure;
		if (!answer.waiting) return answer.value;
		this.#missed.push(answer.waiting);
		return undefined;
	}

	/** Runs `render` until it has had every answer. */
	async complete<Result>(render: () => Result): Promise<Result> {
		for (;;) {
			const result = render();
			if (!this.isIncomplete) return result;
			await Promise.all(this.#missed.splice(0));
		}
	}
}
