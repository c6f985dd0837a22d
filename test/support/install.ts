import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

function isInstalled(folder: string) {
	const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
	// npm writes this file last, so a killed install does not count.
	const record = join(folder, 'node_modules/.package-lock.json');
	const packages = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')).packages : {};
	return Object.entries(dependencies).every(([name, version]) => packages[`node_modules/${name}`]?.version === version);
}

/** Installs what a folder's package.json pins. Test files run side by side, so one installs while the others wait. */
export async function installPackages(folder: string) {
	const lock = join(folder, '.installing');
	while (!isInstalled(folder)) {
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
			execFileSync('npm', args, { cwd: folder, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
			return;
		} finally {
			rmSync(lock, { recursive: true, force: true });
		}
	}
}
