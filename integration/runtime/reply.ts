import {
	adviceOf,
	GutenbergError,
	isGutenbergError,
	messageOf,
	type ThrownCode,
	UNEXPECTED_ADVICE,
} from '../../src/errors/error.ts';

/** An answer or its failure, as plain data for another thread or process. */
export interface Reply {
	value?: unknown;
	error?: { code: ThrownCode; message: string; advice: string };
}

export function replyWith(answer: Promise<unknown>): Promise<Reply> {
	return answer.then(
		(value) => ({ value }),
		(error: unknown) => ({
			error: {
				code: isGutenbergError(error) ? error.code : 'unexpected-error',
				message: messageOf(error),
				advice: adviceOf(error) ?? UNEXPECTED_ADVICE,
			},
		}),
	);
}

export function replied({ value, error }: Reply): unknown {
	if (error) throw new GutenbergError(error.code, error.message, error.advice);
	return value;
}
