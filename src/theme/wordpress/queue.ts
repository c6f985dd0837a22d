/** The stylesheets or the scripts that a theme registers and enqueues, as `WP_Dependencies` keeps them. */

import { remembered } from '../../values/collections.ts';
import { type Library, toArray, toText, type Value, valuesOf } from '../php/values.ts';

export interface Enqueued {
	handle: string;
	/** Its URL, if it has a file. */
	src: string;
	deps: string[];
	/** A stylesheet's media, or a script's place and strategy. */
	options: Value;
	/** Inline code, for each side of the file. */
	before: string[];
	after: string[];
	/** What `wp_style_add_data()` set. */
	data: Map<string, Value>;
}

const blank = (handle: string): Enqueued => ({
	handle,
	src: '',
	deps: [],
	options: null,
	before: [],
	after: [],
	data: new Map(),
});

export class Queue {
	readonly registered = new Map<string, Enqueued>();
	readonly handles = new Set<string>();
	/** The handles that WordPress itself registers. */
	readonly #core: RegExp;

	constructor(core: RegExp) {
		this.#core = core;
	}

	get(handle: string): Enqueued | undefined {
		return this.#core.test(handle) ? remembered(this.registered, handle, blank) : this.registered.get(handle);
	}

	register([name, src, deps, , options = null]: readonly (Value | undefined)[]): boolean {
		const handle = toText(name);
		if (this.registered.has(handle)) return false;
		// A script module's dependency may be an array with an `id`.
		const names = valuesOf(deps || null).map((it) => toText(toArray(it).get('id') ?? it));
		this.registered.set(handle, { ...blank(handle), src: toText(src), deps: names, options });
		return true;
	}

	/** These handles, each after those that it depends on. One that depends on what is not registered is left out. */
	resolve(handles: Iterable<string> = this.handles): Enqueued[] {
		const ordered: Enqueued[] = [];
		const isLoaded = new Map<string, boolean>();
		const load = (handle: string): boolean =>
			remembered(isLoaded, handle, () => {
				// This ends a cycle.
				isLoaded.set(handle, false);
				const item = this.get(handle);
				return Boolean(item?.deps.every(load) && ordered.push(item));
			});
		for (const handle of handles) load(handle);
		return ordered;
	}

	functions(kind: 'style' | 'script' | 'script_module'): Library {
		return {
			[`wp_register_${kind}`]: (args) => this.register(args),
			[`wp_enqueue_${kind}`]: (args) => {
				if (args[1]) this.register(args);
				for (const handle of valuesOf(args[0])) this.handles.add(toText(handle));
				return null;
			},
			[`wp_dequeue_${kind}`]: ([handle]) => this.handles.delete(toText(handle)),
			[`wp_deregister_${kind}`]: ([handle]) => this.registered.delete(toText(handle)),
			[`wp_${kind}_is`]: ([handle, state]) =>
				(state === 'registered' ? this.registered : this.handles).has(toText(handle)),
			[`wp_${kind}_add_data`]: ([handle, key, value = null]) =>
				Boolean(this.get(toText(handle))?.data.set(toText(key), value)),
			[`wp_add_inline_${kind}`]: ([handle, code, side]) =>
				Boolean(this.get(toText(handle))?.[side === 'before' ? 'before' : 'after'].push(toText(code))),
		};
	}
}
