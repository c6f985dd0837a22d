import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory, V8 lets the heap grow to several times what is in use before it collects. A build that
 * makes much garbage would so pass a CI container's limit. This has it collect sooner, from now on.
 */
export function collectSooner(): void {
	setFlagsFromString('--heap-growing-percent=10');
}
