import { posix } from 'node:path';
import { install } from './builds.ts';
import type { Php } from './php.ts';

const ROOT = '/wordpress';

/** PHP 8.3 as WebAssembly, with its files in memory. */
export async function startWasmPhp(): Promise<Php> {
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

	let last: Promise<unknown> = Promise.resolve();
	/** One request at a time. */
	function execute(options: Parameters<typeof php.run>[0]): ReturnType<typeof php.run> {
		const result = last.then(() => php.run(options).catch((error) => error.response ?? Promise.reject(error)));
		last = result.catch(() => {});
		return result;
	}
	const place = (path: string): string => posix.join(ROOT, path);

	return {
		root: ROOT,
		kindOf(path) {
			if (php.isDir(place(path))) return 'folder';
			return php.isFile(place(path)) ? 'file' : undefined;
		},
		readFile: (path) => php.readFileAsBuffer(place(path)),
		writeFile(path, contents) {
			php.mkdir(posix.dirname(place(path)));
			php.writeFile(place(path), contents);
		},
		evaluate: (code, input, host) =>
			execute({
				code: `<?php const INPUT = 'php://input'; ${code}`,
				method: 'POST',
				headers: { host, 'content-type': 'application/json' },
				body: new TextEncoder().encode(input),
			}),
		request: ({ script, url, method, headers, body }) =>
			execute({
				scriptPath: place(script),
				relativeUri: url,
				method: method as 'GET',
				headers,
				body: body.length > 0 ? body : undefined,
				$_SERVER: { DOCUMENT_ROOT: ROOT, SCRIPT_NAME: script, PHP_SELF: script, REMOTE_ADDR: '127.0.0.1', HTTPS: '' },
			}),
		async close() {
			await last;
			php.exit();
		},
	};
}
