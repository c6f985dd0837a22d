import { fileURLToPath } from 'node:url';

export function toFilePath(path: string | URL): string {
	return path instanceof URL || path.startsWith('file:') ? fileURLToPath(path) : path;
}
