import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const here = import.meta.dirname;
const modules = join(here, 'node_modules');

/** WordPress's zip, the SQLite plugin, and the static files that the zip leaves out. */
export const builds = join(modules, '@wp-playground/wordpress-builds');

function isInstalled() {
	const { dependencies } = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'));
	// npm writes this file last, so a killed install does not count.
	const record = join(modules, '.package-lock.json');
	const packages = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')).packages : {};
	return Object.entries(dependencies).every(([name, version]) => packages[`node_modules/${name}`]?.version === version);
}

/** Test files run side by side, so one installs while the others wait. */
async function install() {
	const lock = join(here, '.installing');
	while (!isInstalled()) {
		try {
			mkdirSync(lock);
		} catch (error: any) {
			if (error.code !== 'EEXIST') throw error;
			const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
			if (age > 300_000) rmSync(lock, { recursive: true, force: true });
			await sleep(500);
			continue;
		}
		try {
			// npm's output goes to stderr, since `npm run wordpress` keeps stdout for its one line.
			const args = ['install', '--prefix', '.', '--no-audit', '--no-fund', '--no-package-lock'];
			execFileSync('npm', args, { cwd: here, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
			return;
		} finally {
			rmSync(lock, { recursive: true, force: true });
		}
	}
}

/** PHP 8.3 as WebAssembly, with its files in memory. */
export async function startPhp() {
	await install();
	const { PHP, loadPHPRuntime, setPhpIniEntries } = await import('@php-wasm/universal');
	const { getPHPLoaderModule } = await import('@php-wasm/node-8-3');
	const recreateRuntime = async () => loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 });
	const php = new PHP(await recreateRuntime());
	// The runtime leaks a little with each request.
	php.enableRuntimeRotation({ recreateRuntime, maxRequests: 500 });
	await setPhpIniEntries(php, { memory_limit: '512M', display_errors: '0', allow_url_fopen: '0' });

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
