/** A fault in the user's input or set-up. The message names the cause, and the hint the fix. */
export class GutenbergError extends Error {
	override name = 'GutenbergError';
	/** Astro prints an error's `hint` under its message. */
	readonly hint: string;

	constructor(message: string, hint: string, options?: ErrorOptions) {
		super(message, options);
		this.hint = hint;
	}
}

/** The message of anything that was thrown, with its hint, for a log. */
export function explain(error: unknown): string {
	return [messageOf(error), (error as Partial<GutenbergError> | undefined)?.hint].filter(Boolean).join('\n  Hint: ');
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
