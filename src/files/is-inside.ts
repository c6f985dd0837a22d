import { isAbsolute, relative, sep } from 'node:path';

/** Whether a path is the folder, or lies in it at any depth. Links are not followed. */
export function isInside(folder: string, file: string): boolean {
	const path = relative(folder, file);
	return !isAbsolute(path) && path.split(sep)[0] !== '..';
}
