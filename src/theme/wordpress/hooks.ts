import { remembered } from '../../values/collections.ts';
import { toCallable } from '../php/calls.ts';
import type { Machine } from '../php/frame.ts';
import { type Library, listOf, toInteger, toText, Unknown, type Value, valuesOf } from '../php/values.ts';

interface Hooked {
	callback: Value;
	priority: number;
	/** How many arguments it is given. */
	takes: number;
}

/** WordPress's actions and filters, with only the theme's callbacks. */
export class Hooks {
	readonly #php: Machine;
	readonly #hooked = new Map<string, Hooked[]>();
	readonly #fired = new Set<string>();

	constructor(php: Machine) {
		this.#php = php;
	}

	get names(): string[] {
		return [...this.#hooked.keys()];
	}

	has(name: string): boolean {
		return Boolean(this.#hooked.get(name)?.length);
	}

	add(name: string, callback: Value, priority = 10, takes = 1): void {
		this.#remove(name, callback, priority);
		remembered(this.#hooked, name, () => []).push({ callback, priority, takes });
	}

	#remove(name: string, callback: Value, priority: number): void {
		const parts = valuesOf(callback);
		const isSame = (it: Hooked): boolean =>
			it.priority === priority && valuesOf(it.callback).every((part, index) => part === parts[index]);
		const all = this.#hooked.get(name) ?? [];
		this.#php.spend(all.length);
		this.#hooked.set(
			name,
			all.filter((it) => !isSame(it)),
		);
	}

	/** A call of each callback, in order. One that is added meanwhile has its turn, if its priority is still to come. */
	*calls(name: string): Generator<(args: Value[]) => Value> {
		this.#fired.add(name);
		let passed = Number.NEGATIVE_INFINITY;
		for (;;) {
			const waiting = (this.#hooked.get(name) ?? []).filter(({ priority }) => priority > passed);
			if (waiting.length === 0) return;
			this.#php.spend(waiting.length);
			passed = Math.min(...waiting.map(({ priority }) => priority));
			for (const { callback, priority, takes } of waiting) {
				if (priority === passed) yield (args) => this.#call(callback, args.slice(0, takes));
			}
		}
	}

	#call(callback: Value, args: Value[]): Value {
		try {
			return toCallable(callback, this.#php)(args);
		} catch (error) {
			if (error instanceof Unknown) return error;
			throw error;
		}
	}

	/** A callback whose result is unknown is passed over. */
	filter(name: string, given: Value, more: readonly Value[] = []): Value {
		let value = given;
		for (const call of this.calls(name)) {
			const result = call([value, ...more]);
			if (result instanceof Unknown) this.#php.miss(`needs ${result.cause}`);
			else value = result;
		}
		return value;
	}

	get functions(): Library {
		return {
			'add_action add_filter': ([name, callback = null, priority = 10, takes = 1]) => {
				this.add(toText(name), callback, toInteger(priority), toInteger(takes));
				return true;
			},
			'remove_action remove_filter': ([name, callback = null, priority = 10]) => {
				this.#remove(toText(name), callback, toInteger(priority));
				return true;
			},
			'has_action has_filter': ([name]) => this.has(toText(name)),
			did_action: ([name]) => Number(this.#fired.has(toText(name))),
			apply_filters: ([name, value = null, ...more]) => this.filter(toText(name), value, more),
			do_action: ([name, ...args]) => {
				for (const call of this.calls(toText(name))) call(args);
				return null;
			},
			__return_true: () => true,
			__return_false: () => false,
			__return_null: () => null,
			__return_zero: () => 0,
			__return_empty_string: () => '',
			__return_empty_array: () => listOf([]),
		};
	}
}
