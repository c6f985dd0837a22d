import type { ResolveInput } from '../blocks/define-block.ts';
import { GutenbergError } from '../errors/error.ts';
import { failureOf } from '../errors/user-code.ts';
import type { ReferencePage } from './page.ts';

/** Says what first would not come back from JSON as it is, and where. */
function findNonJson(value: unknown, place: string, above: Set<unknown>): string | undefined {
	if (['function', 'bigint', 'symbol'].includes(typeof value)) return `a ${typeof value} as ${place}`;
	if (typeof value !== 'object' || value === null) return undefined;
	if (above.has(value)) return `a value that holds itself as ${place}`;
	const kind: unknown = Object.getPrototypeOf(value)?.constructor?.name;
	if (kind !== undefined && kind !== 'Object' && kind !== 'Array') return `an instance of ${kind} as ${place}`;
	above.add(value);
	for (const [key, inner] of Object.entries(value)) {
		const found = findNonJson(inner, `${place}.${key}`, above);
		if (found) return found;
	}
	above.delete(value);
	return undefined;
}

/** A component's `data`: what its definition's `resolve` gives, else what the core block that it replaces would show. */
export async function resolveData(input: ResolveInput, builtIn: unknown, page: ReferencePage): Promise<unknown> {
	const { block } = input;
	const resolve = page.registry.get(block.name)?.resolve as ((input: ResolveInput) => unknown) | undefined;
	// Its attributes may still be waiting for their bindings.
	if (page.answers.isIncomplete) return undefined;
	const shown = await builtIn;
	if (!resolve) return shown;
	const what = `The \`resolve\` of ${block.name}`;

	let data: unknown;
	try {
		data = await resolve(input);
	} catch (error) {
		throw failureOf(what, error);
	}
	const fault = findNonJson(data, 'data', new Set());
	if (!fault) return data;
	throw new GutenbergError(
		`${what} returned ${fault}, but props are stored as JSON.`,
		'Return only plain objects, arrays, strings, numbers, booleans and null. Write a date with toISOString().',
	);
}
