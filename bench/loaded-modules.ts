import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';

/** Node's arguments to note each file that it loads as a module, in any thread, on a line of `log`. */
export function notingModules(log: string): string[] {
	const code = `import { appendFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
registerHooks({
	load(url, context, next) {
		if (url.startsWith('file:')) appendFileSync(${JSON.stringify(log)}, url + '\\n');
		return next(url, context);
	},
});`;
	return ['--import', `data:text/javascript,${encodeURIComponent(code)}`];
}

/** The URLs in such a log, each once. The log is removed. */
export function takeModules(log: string): string[] {
	const urls = new Set(readFileSync(log, 'utf8').trim().split('\n'));
	rmSync(log);
	return [...urls];
}

/** What a new Node prints for this code, as a module in `cwd`. */
export function runModule(code: string, cwd: string, flags: string[] = []): string {
	return execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', code], { cwd, encoding: 'utf8' });
}
