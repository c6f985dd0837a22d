import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/** The file at a path from a folder, unless there is none, or the path or a link leads out of the folder. */
export function fileInside(folder: string, path: string): string | undefined {
	const file = resolve(folder, path);
	if (!existsSync(file) || !statSync(file).isFile()) return undefined;
	return realpathSync(file).startsWith(join(realpathSync(folder), sep)) ? file : undefined;
}
