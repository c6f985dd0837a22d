import { GutenbergError, messageOf } from './error.ts';

/** The error for a throw in one of the user's functions. `what` names it, as in "The binding source acme/price". */
export function failureOf(what: string, error: unknown): GutenbergError {
	const message = `${what} failed: ${messageOf(error).replace(/\.?$/, '.')}`;
	return new GutenbergError(message, 'Mend the function, or catch the error in it.', { cause: error });
}

/** Runs a function of the user's that must answer at once. */
export function callNow<Value>(what: string, call: () => Value): Value {
	let value: Value;
	try {
		value = call();
	} catch (error) {
		throw failureOf(what, error);
	}
	if (!(value instanceof Promise)) return value;
	value.catch(() => {});
	throw new GutenbergError(
		`${what} returned a promise, but must give its answer at once.`,
		"Load what it needs at the top of the config file, or use a block's `resolve`, which may wait.",
	);
}
