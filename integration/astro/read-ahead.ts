import { answer, type Call, type Host } from '../publish/host.ts';

/** Astro writes one page at a time, in the order of their routes. While it waits for the disk, this reads the next. */
export class ReadAhead {
	readonly #host: Host;
	readonly #routes: readonly string[];
	/** The place of the route that Astro should ask for next. */
	#next = 0;
	#page: Promise<unknown> | undefined;

	constructor(host: Host, routes: Iterable<string>) {
		this.#host = host;
		this.#routes = [...routes];
	}

	answer(call: Call): Promise<unknown> {
		const isNext = call.method === 'page' && call.input[0] === this.#routes[this.#next];
		if (!isNext) return answer(this.#host, call);
		const page = this.#page ?? answer(this.#host, call);
		this.#page = undefined;
		setImmediate(this.#read, ++this.#next);
		return page;
	}

	readonly #read = (place: number): void => {
		const route = this.#routes[place];
		if (place !== this.#next || route === undefined) return;
		this.#page = this.#host.page(route);
		// A failure belongs to the call that asks for this page.
		this.#page.catch(() => {});
	};
}
