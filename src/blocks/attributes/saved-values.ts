import type { Attributes } from '../block.ts';
import type { AttributeDefinition, AttributeDefinitions } from '../block-type.ts';
import { isInMarkup, type Stored, storedValue } from './read.ts';

type Sourced = [name: string, definition: AttributeDefinition][];

const sourcedLists = new WeakMap<AttributeDefinitions, Sourced>();

function sourcedAmong(attributes: AttributeDefinitions): Sourced {
	let sourced = sourcedLists.get(attributes);
	if (!sourced) {
		sourced = Object.entries(attributes).filter(([, definition]) => isInMarkup(definition));
		sourcedLists.set(attributes, sourced);
	}
	return sourced;
}

/** A class and not closures, since one is made for most blocks that are parsed. */
class SavedValues implements ProxyHandler<Attributes> {
	readonly #stored: Stored;
	readonly #sourced: Sourced;
	#all: Attributes | undefined;

	constructor(stored: Stored, sourced: Sourced) {
		this.#stored = stored;
		this.#sourced = sourced;
	}

	#valuesFor(key?: string | symbol): Attributes {
		const stored = this.#stored;
		if (key !== undefined && !this.#sourced.some(([name]) => name === key)) return stored.values;
		if (this.#all) return this.#all;
		const found = this.#sourced.map(([name, definition]) => [name, storedValue(stored, name, definition)] as const);
		this.#all = { ...stored.values, ...Object.fromEntries(found.filter(([, value]) => value !== undefined)) };
		return this.#all;
	}

	get(_: Attributes, key: string | symbol): unknown {
		return Reflect.get(this.#valuesFor(key), key);
	}

	has(_: Attributes, key: string | symbol): boolean {
		return Reflect.has(this.#valuesFor(key), key);
	}

	ownKeys(): (string | symbol)[] {
		return Reflect.ownKeys(this.#valuesFor());
	}

	getOwnPropertyDescriptor(_: Attributes, key: string | symbol): PropertyDescriptor | undefined {
		return Reflect.getOwnPropertyDescriptor(this.#valuesFor(key), key);
	}
}

/** What a deprecation's `isEligible` sees. The HTML is parsed only if it asks for an attribute that lives there. */
export function savedValues(stored: Stored, attributes: AttributeDefinitions): Attributes {
	const sourced = sourcedAmong(attributes);
	return sourced.length === 0 ? stored.values : new Proxy({}, new SavedValues(stored, sourced));
}
