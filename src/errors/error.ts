import type { ErrorCode, WarningCode } from './codes.ts';
import { docsLine, docsOf, withPointer } from './docs.ts';

/** The failure of one media file is caught, and told as the warning of the same code. */
export type ThrownCode = ErrorCode | Extract<WarningCode, `media-${string}`>;

/** A fault in the user's input or set-up. The message names the cause, and the advice the fix. */
export class GutenbergError extends Error {
	override name = 'GutenbergError';
	readonly code: ThrownCode;
	/** What to do. Use this, and not `hint`, inside another error or a warning, which have a pointer of their own. */
	advice: string;
	/** The code's entry in the manual. */
	readonly docs: string;
	/** The advice and the pointer to the manual. Astro prints it under the message. */
	declare readonly hint: string;

	constructor(code: ThrownCode, message: string, advice: string, options?: ErrorOptions) {
		super(message, options);
		this.code = code;
		this.advice = advice;
		this.docs = docsOf(code);
		Object.defineProperty(this, 'hint', {
			enumerable: true,
			get: () => [this.advice, docsLine(this.docs)].filter(Boolean).join('\n'),
			// Astro would put a hint about browser APIs here whenever the message has "document" or "window", as a path may.
			set() {},
		});
	}
}

/** For `unexpected-error`, where nothing tells whose code threw. */
export const UNEXPECTED_ADVICE = 'If your own code threw this, correct it. Otherwise, please report it.';

/** A page that Vite bundled has its own copy of the class, so `instanceof` does not know all of them. */
export function isGutenbergError(error: unknown): error is GutenbergError {
	return error instanceof Error && error.name === 'GutenbergError' && 'advice' in error;
}

/** The same error with another message, which says where it happened. */
export function reworded(cause: GutenbergError, message: string): GutenbergError {
	return new GutenbergError(cause.code, message, cause.advice, { cause });
}

/** What to do about anything that was thrown. An error of the user's may have a `hint`, as Astro's have. */
export function adviceOf(error: unknown): string | undefined {
	return isGutenbergError(error) ? error.advice : (error as { hint?: string } | undefined)?.hint;
}

/** The message of anything that was thrown, with its advice and its pointer to the manual, for a log. */
export function explain(error: unknown): string {
	return withPointer(messageOf(error), adviceOf(error), isGutenbergError(error) ? error.docs : undefined);
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
