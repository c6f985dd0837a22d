import { GutenbergError, messageOf } from '../../src/errors/error.ts';

/** An answer or its failure, as plain data for another thread or process. */
export interface Reply {
	value?: unknown;
	error?: { message: string; hint?: string };
}

export function replyWith(answer: Promise<unknown>): Promise<Reply> {
	return answer.then(
		(value) => ({ value }),
		(error: unknown) => ({ error: { message: messageOf(error), hint: (error as GutenbergError).hint } }),
	);
}

export function replied({ value, error }: Reply): unknown {
	if (error) throw new GutenbergError(error.message, error.hint ?? '');
	return value;
}
