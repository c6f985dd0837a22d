import { setImmediate as nextTurn } from 'node:timers/promises';
import { lazy } from '../../src/values/collections.ts';
import { answer, type Call } from '../publish/host.ts';
import type { Plan } from '../publish/plan.ts';
import type { Publication } from '../publish/publication.ts';

/**
 * Astro writes one page at a time, in the order of their routes, and waits for the disk four times for each. This gets the
 * next page ready in those pauses, a step in each.
 */
export class ReadAhead {
	readonly #publication: Publication;
	readonly #plan: Plan;
	readonly #places = lazy(() => new Map(this.#plan.order.map((route, place) => [route, place])));
	/** The place of the route that Astro should ask for next. */
	#next = 0;
	#page: Promise<unknown> | undefined;

	constructor(publication: Publication, plan: Plan) {
		this.#publication = publication;
		this.#plan = plan;
	}

	answer(call: Call): Promise<unknown> {
		const [route] = call.input;
		if (call.method !== 'page' || typeof route !== 'string') return answer(this.#publication, call);
		const isNext = route === this.#plan.order[this.#next];
		// Astro leaves out a route that one of the user's has too.
		const place = isNext ? this.#next : this.#places().get(route);
		if (place === undefined) return answer(this.#publication, call);
		const page = (isNext && this.#page) || this.#read(place, call);
		if (place < this.#next) return page;
		this.#next = place + 1;
		this.#page = this.#next < this.#plan.order.length ? this.#read(this.#next, call, nextTurn) : undefined;
		// A failure belongs to the call that asks for this page.
		this.#page?.catch(() => {});
		return page;
	}

	async #read(place: number, like: Call, pause?: () => Promise<unknown>): Promise<unknown> {
		await pause?.();
		await this.#plan.reach(place);
		await pause?.();
		return answer(this.#publication, { ...like, input: [this.#plan.order[place]] } as Call);
	}
}
