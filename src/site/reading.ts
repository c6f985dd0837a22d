import { GutenbergError, reworded } from '../errors/error.ts';

/** Runs what reads one of the source's entries, and names that entry in its error. */
export function reading<Result>({ type = 'post', id }: { type?: string; id?: number }, read: () => Result): Result {
	try {
		return read();
	} catch (cause) {
		if (!(cause instanceof GutenbergError)) throw cause;
		throw reworded(cause, `The ${type} ${id} cannot be read: ${cause.message}`);
	}
}
