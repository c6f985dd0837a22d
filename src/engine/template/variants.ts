import { conditionsOf, type Question } from '../../site/conditions.ts';
import type { PageRequest } from '../../site/request.ts';
import { rememberedUpTo } from '../../values/collections.ts';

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
	const list = request.list && asked.has('list') ? `${request.list.key}/${request.list.number}` : '';
	return `${conditionsOf(request).filter((condition) => asked.has(condition))} ${list}`;
}

/**
 * Has a thing rendered once for each distinct set of answers that it gets from its request. A header that asks only
 * which of its menu's items is the current one is rendered once for each item, and once for all other pages.
 */
export class Variants<Value extends { asked: readonly Question[] }> {
	readonly #all = new Map<string, Renderings<Value>>();

	async get(key: string, request: PageRequest, render: () => Promise<Value>): Promise<Value> {
		const known = rememberedUpTo(
			MAX_REMEMBERED,
			this.#all,
			`${request.language} ${key}`,
			(): Renderings<Value> => ({ asked: new Set(), byAnswers: new Map() }),
		);
		for (;;) {
			const found = known.byAnswers.get(answersOf(request, known.asked));
			if (found) return found;
			if (!known.underWay || known.isSeldomShared) break;
			await known.underWay;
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
