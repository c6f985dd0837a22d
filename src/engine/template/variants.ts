import { conditionsOf, type Question } from '../../site/conditions.ts';
import type { PageRequest } from '../../site/request.ts';
import { remembered, rememberedUpTo } from '../../values/collections.ts';

/** Past this many, all are forgotten, so that memory stays flat. */
const MAX_REMEMBERED = 12_000;

interface Renderings<Value> {
	/** All that they have asked. A request that gives one's answers to all of these would get that one again. */
	asked: Set<Question>;
	byAnswers: Map<string, Value>;
	/** One has read the entry or the whole request, so the next is hardly worth waiting for. */
	isSeldomShared?: boolean;
	underWay?: Promise<unknown>;
}

/** A rendering that has read the entry or the whole request is one page's own. */
export const isShareable = (asked: readonly Question[]): boolean =>
	!asked.includes('request') && !asked.includes('post');

function answersOf(request: PageRequest, asked: ReadonlySet<Question>): string {
	let answers = request.list && asked.has('list') ? `${request.list.key}/${request.list.number}` : '';
	if (asked.size > 0)
		for (const condition of conditionsOf(request)) if (asked.has(condition)) answers += ` ${condition}`;
	return answers;
}

/**
 * Has a thing rendered once for each distinct set of answers that it gets from its request. A header that asks only
 * which of its menu's items is the current one is rendered once for each item, and once for all other pages.
 */
export class Variants<Value extends { asked: readonly Question[] }> {
	/** By language, then by key. */
	readonly #all = new Map<string, Map<string, Renderings<Value>>>();

	get(key: string, request: PageRequest, render: () => Promise<Value>): Value | Promise<Value> {
		const known = rememberedUpTo(
			MAX_REMEMBERED,
			remembered(this.#all, request.language, () => new Map()),
			key,
			(): Renderings<Value> => ({ asked: new Set(), byAnswers: new Map() }),
		);
		return known.byAnswers.get(answersOf(request, known.asked)) ?? this.#render(known, request, render);
	}

	async #render(known: Renderings<Value>, request: PageRequest, render: () => Promise<Value>): Promise<Value> {
		while (known.underWay && !known.isSeldomShared) {
			await known.underWay;
			const found = known.byAnswers.get(answersOf(request, known.asked));
			if (found) return found;
		}
		const rendering = render().then((value) => {
			if (!isShareable(value.asked)) known.isSeldomShared = true;
			else {
				for (const question of value.asked) known.asked.add(question);
				known.byAnswers.set(answersOf(request, known.asked), value);
			}
			return value;
		});
		const done = (): void => {
			known.underWay = undefined;
		};
		known.underWay = rendering.then(done, done);
		return rendering;
	}
}
