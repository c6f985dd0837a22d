import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The real folder of the package that a module in `folder` would import. Node cannot find one that has only an `import` export. */
export function findPackage(name: string, folder: string): string | undefined {
	const own = join(folder, 'node_modules', name);
	if (existsSync(join(own, 'package.json'))) return realpathSync(own);
	return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}
