import { own } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { AttributeDefinitions } from '../block-type.ts';
import { isInMarkup, type Stored, storedValue } from './read.ts';

/** What a deprecation's `isEligible` sees. The HTML is parsed only if it asks for an attribute that lives there. */
export function savedValues(stored: Stored, definitions: AttributeDefinitions): Attributes {
	if (!Object.values(definitions).some(isInMarkup)) return stored.values;
	let all: Attributes | undefined;
	const valuesFor = (key?: string | symbol): Attributes => {
		if (key !== undefined && !isInMarkup(own(definitions, key as string) ?? {})) return stored.values;
		all ??= { ...stored.values, ...sourcedValues(stored, definitions) };
		return all;
	};
	const handler: ProxyHandler<Attributes> = {
		get: (_, key) => Reflect.get(valuesFor(key), key),
		has: (_, key) => key in valuesFor(key),
		ownKeys: () => Reflect.ownKeys(valuesFor()),
		getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(valuesFor(key), key),
	};
	return new Proxy({}, handler);
}

function sourcedValues(stored: Stored, definitions: AttributeDefinitions): Attributes {
	const sourced = Object.entries(definitions).filter(([, definition]) => isInMarkup(definition));
	const found = sourced.map(([key, definition]) => [key, storedValue(stored, key, definition)]);
	return Object.fromEntries(found.filter(([, value]) => value !== undefined));
}
