import { hash } from 'node:crypto';

export function hashOf(contents: string | Uint8Array, length = 12): string {
	return hash('sha256', contents).slice(0, length);
}
