import { GutenbergError, isGutenbergError, messageOf } from './error.ts';

/** The error for a throw in one of the user's functions. `what` names it, as in "The binding source acme/price". */
export function failureOf(what: string, error: unknown): GutenbergError {
	if (error instanceof ExtensionError) return error;
	const message = `${what} failed: ${messageOf(error).replace(/\.?$/, '.')}`;
	return new GutenbergError('user-code-failed', message, 'Mend the function, or catch the error in it.', {
		cause: error,
	});
}

/** Runs a function of the user's that must answer at once. */
export function callNow<Value>(what: string, call: () => Value): Value {
	let value: Value;
	try {
		value = call();
	} catch (error) {
		throw failureOf(what, error);
	}
	return withoutWaiting(what, value);
}

/** What such a function returned, unless that is a promise. */
export function withoutWaiting<Value>(what: string, value: Value): Value {
	if (!(value instanceof Promise)) return value;
	value.catch(() => {});
	throw new GutenbergError(
		'user-code-failed',
		`${what} returned a promise, but must give its answer at once.`,
		"Load what it needs at the top of the config file, or use a block's `resolve`, which may wait.",
	);
}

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

/** What a function of the user's returned, unless it cannot be stored as JSON. */
export function checkedJson<Value>(what: string, value: Value): Value {
	const fault = findNonJson(value, 'data', new Set());
	if (!fault) return value;
	throw new GutenbergError(
		'user-code-failed',
		`${what} returned ${fault}, but props are stored as JSON.`,
		'Return only plain objects, arrays, strings, numbers, booleans and null. Write a date with toISOString().',
	);
}

/** A throw in an extension. It says all there is to say, so what called the extension passes it on as it is. */
export class ExtensionError extends GutenbergError {
	constructor(name: string, hook: string, cause: unknown) {
		const { code, advice } = isGutenbergError(cause)
			? cause
			: ({ code: 'user-code-failed', advice: 'Mend the extension, or take it out of `extensions`.' } as const);
		super(code, `The extension "${name}" failed in \`${hook}\`: ${messageOf(cause).replace(/\.?$/, '.')}`, advice, {
			cause,
		});
	}
}
