import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../../../src/files/decode-text.ts';
import { findPackage } from '../../publish/installed.ts';

const IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"])([^'"\n]+)\1/g;
/** A file that the code may read, as in `new URL('./prices.json', import.meta.url)`. */
const RELATIVE_PATH = /(['"`])(\.\.?\/[^'"`\n]+\.\w+)\1/g;
/** A function gets its credentials from its host, and never from the build. */
const ENV_FILE = /(?:^|\/)\.env(?:\.[\w.-]+)?(?<!\.[cm]?[jt]s)$|\.env$/;
const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.json', '/index.ts', '/index.js'];

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** A configuration file with the project's files that it imports or names, and the folders of its packages by name. */
export function configImports(file: string): { files: Set<string>; packages: Map<string, string> } {
	const files = new Set([file]);
	const packages = new Map<string, string>();
	for (const module of files) {
		if (!/\.[cm]?[jt]s$/.test(module)) continue;
		const code = decodeText(readFileSync(module));
		for (const [, , specifier = ''] of [...code.matchAll(IMPORT), ...code.matchAll(RELATIVE_PATH)]) {
			if (specifier.startsWith('.')) {
				const path = resolve(dirname(module), specifier);
				const found = [...ENDINGS.map((it) => path + it), path.replace(/js$/, 'ts')].find(isFile);
				if (found && !ENV_FILE.test(found.replaceAll('\\', '/'))) files.add(found);
				continue;
			}
			const [name = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
			const folder = !isBuiltin(specifier) && name !== 'astro' && findPackage(name, dirname(module));
			if (folder) packages.set(name, folder);
		}
	}
	return { files, packages };
}
