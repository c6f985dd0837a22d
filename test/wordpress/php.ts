import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { installPackages } from '../support/install.ts';

/** WordPress's zip, the SQLite plugin, and the static files that the zip leaves out. */
export const builds = join(import.meta.dirname, 'node_modules/@wp-playground/wordpress-builds');

export const install = () => installPackages(import.meta.dirname);

/** PHP 8.3 as WebAssembly, with its files in memory. */
export async function startPhp() {
	await install();
	const { PHP, loadPHPRuntime, setPhpIniEntries } = await import('@php-wasm/universal');
	const { getPHPLoaderModule } = await import('@php-wasm/node-8-3');
	const recreateRuntime = async () => loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 });
	const php = new PHP(await recreateRuntime());
	// The runtime leaks a little with each request.
	php.enableRuntimeRotation({ recreateRuntime, maxRequests: 500 });
	// OPcache runs only under a server name that it knows. Without it, each request compiles WordPress again.
	await php.setSapiName('cli');
	await setPhpIniEntries(php, {
		memory_limit: '512M',
		display_errors: '0',
		allow_url_fopen: '0',
		// In memory, since each request would otherwise read 400 compiled files.
		'opcache.file_cache_only': '0',
		'opcache.file_cache': '',
		'opcache.max_accelerated_files': '4000',
		// A test may change a plugin between two requests.
		'opcache.revalidate_freq': '0',
	});

	const writeFile = (path: string, contents: string | Uint8Array) => {
		php.mkdir(posix.dirname(path));
		php.writeFile(path, contents);
	};
	const copyFolder = (from: string, to: string) => {
		for (const item of readdirSync(from, { withFileTypes: true })) {
			if (item.isDirectory()) copyFolder(join(from, item.name), `${to}/${item.name}`);
			else writeFile(`${to}/${item.name}`, readFileSync(join(from, item.name)));
		}
	};
	return { php, writeFile, copyFolder };
}
