import { setImmediate as nextTurn } from 'node:timers/promises';
import { lazy } from '../../src/values/collections.ts';
import type { Pause } from '../publish/page-data.ts';
import type { Plan } from '../publish/plan.ts';
import type { PageSteps } from './page-steps.ts';

/**
 * Astro writes one page at a time, in the order of their routes, and waits for the disk four times for each. This gets the
 * next page ready in those pauses, a step in each.
 */
export class ReadAhead {
	readonly #steps: PageSteps;
	readonly #plan: Plan;
	readonly #places = lazy(() => new Map(this.#plan.order.map((route, place) => [route, place])));
	/** The place of the route that Astro should ask for next. */
	#next = 0;
	#page: Promise<unknown> | undefined;

	constructor(steps: PageSteps, plan: Plan) {
		this.#steps = steps;
		this.#plan = plan;
	}

	/** The answer to `pageToWrite`. */
	page(route: string): Promise<unknown> {
		const { order } = this.#plan;
		const isNext = route === order[this.#next];
		// Astro leaves out a route that one of the user's has too.
		const place = isNext ? this.#next : (this.#places().get(route) ?? -1);
		const page = (isNext && this.#page) || this.#read(route, place);
		if (place < this.#next) return page;
		const next = order[place + 1];
		this.#next = place + 1;
		this.#page = next === undefined ? undefined : this.#read(next, place + 1, nextTurn);
		// A failure belongs to the call that asks for this page.
		this.#page?.catch(() => {});
		return page;
	}

	async #read(route: string, place: number, pause?: Pause): Promise<unknown> {
		await pause?.();
		await this.#plan.reach(place);
		await pause?.();
		const handed = this.#plan.handed(route);
		if (handed) return this.#steps.take(handed);
		const page = await this.#steps.read(route, pause);
		await pause?.();
		return this.#steps.finish(route, page);
	}
}
