import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

function isInstalled(folder: string) {
	const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
	// npm writes this file last, so a killed install does not count.
	const record = join(folder, 'node_modules/.package-lock.json');
	const packages = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')).packages : {};
	return Object.entries(dependencies).every(([name, version]) => packages[`node_modules/${name}`]?.version === version);
}

/** Whether the process that took the lock has ended without giving it back. */
function isAbandoned(lock: string) {
	try {
		// The file is empty for a moment, and 0 then stands for this process's own group.
		return !process.kill(Number(readFileSync(lock, 'utf8')), 0);
	} catch (error: any) {
		return error.code === 'ESRCH';
	}
}

/** Installs what a folder's package.json pins. Test files run side by side, so one installs while the others wait. */
export async function installPackages(folder: string) {
	const lock = join(folder, '.installing');
	while (!isInstalled(folder)) {
		try {
			writeFileSync(lock, String(process.pid), { flag: 'wx' });
		} catch (error: any) {
			if (error.code !== 'EEXIST') throw error;
			if (isAbandoned(lock)) rmSync(lock, { force: true });
			await sleep(500);
			continue;
		}
		try {
			// Another process may have finished since the last look, and be using the files.
			if (isInstalled(folder)) return;
			// npm's output goes to stderr, since `npm run wordpress` keeps stdout for its one line.
			const args = ['install', '--prefix', '.', '--no-audit', '--no-fund', '--no-package-lock'];
			execFileSync('npm', args, { cwd: folder, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
			return;
		} finally {
			rmSync(lock, { force: true });
		}
	}
}
