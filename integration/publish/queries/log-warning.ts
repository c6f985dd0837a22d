import type { Diagnostic } from '../../../src/errors/diagnostic.ts';
import { describeWarning } from '../../../src/errors/docs.ts';

export function logWarning({ code, message, hint }: Diagnostic): void {
	console.warn(`[WARN] [astro-gutenberg] ${describeWarning({ code, message: `${message} ${hint}` })}`);
}
