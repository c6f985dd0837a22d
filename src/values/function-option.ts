import { z } from 'zod';

/** A schema for a function, which keeps the function itself and its type. */
export function functionOption<Signature>(): z.ZodType<Signature, Signature> {
	return z.custom<Signature>((value) => typeof value === 'function', 'Expected a function');
}
