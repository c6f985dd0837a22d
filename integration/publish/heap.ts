import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * On a machine with much memory, V8 lets the heap grow to several times what is in use before it collects. A build that
 * makes much garbage would so pass a CI container's limit. This has it collect sooner, from now on.
 */
export function collectSooner(): void {
	setFlagsFromString('--heap-growing-percent=15');
}

/** V8 sets the heap's next limit when it collects, and never gives back what the heap has grown to by then. */
export function collectNow(): void {
	setFlagsFromString('--expose-gc');
	(runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
	setFlagsFromString('--no-expose-gc');
}
