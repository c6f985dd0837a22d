import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether a package can be imported from this folder. Node cannot say so for one that has only an `import` export. */
export function isInstalled(name: string, folder: string): boolean {
	if (existsSync(join(folder, 'node_modules', name, 'package.json'))) return true;
	return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}
