import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll } from 'vitest';
import { refuseInQuickTier } from './tier.ts';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const ASTRO = join(REPOSITORY, 'node_modules/astro/bin/astro.mjs');
const cleanUps: (() => void)[] = [];
afterAll(() => {
	for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
});

const FASTER_NODE = {
	// Astro keeps no compiled code in CI, where it expects to run only once.
	NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache'),
	NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --max-semi-space-size=64`,
};

/** The environment of a user's shell: Vitest's and npm's own variables change how Astro and npm behave. */
export function shellEnv(more: Record<string, string> = {}) {
	const own = /^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|TEST$|npm_(?!config_(registry|userconfig|cache)))/;
	const kept = Object.entries(process.env).filter(([name]) => !own.test(name));
	return { ...Object.fromEntries(kept), ...FASTER_NODE, ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1', ...more };
}

export function run(command: string, input: string[], cwd: string, env: Record<string, string> = {}) {
	return new Promise<{ ok: boolean; log: string }>((resolve) => {
		execFile(command, input, { cwd, env: shellEnv(env), maxBuffer: 1 << 28 }, (error, out, err) =>
			resolve({ ok: !error, log: stripVTControlCharacters(out + err) }),
		);
	});
}

/** The log of a command that must succeed. */
export async function runOrThrow(command: string, input: string[], cwd: string, env?: Record<string, string>) {
	const { ok, log } = await run(command, input, cwd, env);
	if (!ok) throw new Error(`${command} ${input.join(' ')} failed:\n${log}`);
	return log;
}

export function writeFiles(root: string, files: Record<string, string | Uint8Array>) {
	for (const [name, contents] of Object.entries(files)) {
		mkdirSync(dirname(join(root, name)), { recursive: true });
		writeFileSync(join(root, name), contents);
	}
}

/** Every file in a folder, by its name in it. */
export function readFiles(folder: string): Record<string, string> {
	const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
	const paths = files.map((it) => join(it.parentPath, it.name)).sort();
	return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** An astro.config.mjs, from the source text of our options and of Astro's own. */
export function astroConfig(options: string, { astro = '', imports = '', integrations = '' } = {}) {
	return `import { defineConfig } from 'astro/config';
import gutenberg, { defineBlock } from 'astro-gutenberg';
${imports}
export default defineConfig({ integrations: [${integrations}gutenberg({ ${options} })], ${astro} });
`;
}

/** Starts a server, and waits until it prints its address. It is stopped when the test file ends. */
export function startServer(input: string[], cwd: string, env: Record<string, string> = {}) {
	refuseInQuickTier('Astro');
	const child = spawn(process.execPath, input, { cwd, env: shellEnv(env) });
	cleanUps.push(() => child.kill());
	let log = '';
	return new Promise<{ origin: string; log(): string; stop(): void }>((resolve, reject) => {
		for (const stream of [child.stdout, child.stderr]) {
			stream.on('data', (data) => {
				log += stripVTControlCharacters(String(data));
				// Our own lines name the source's address.
				const [origin] = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(log.replace(/^.*astro-gutenberg.*$/gm, '')) ?? [];
				if (origin) resolve({ origin, log: () => log, stop: () => child.kill() });
			});
		}
		child.on('exit', () => reject(new Error(`The server ended:\n${log}`)));
	});
}

/** A `fetch` on a new connection. A server may close an idle one just as it is used again. */
export async function get(url: string, headers: Record<string, string> = {}, redirect: 'follow' | 'manual' = 'follow') {
	const response = await fetch(url, { headers: { ...headers, connection: 'close' }, redirect });
	// Node 24's fetch throws, past any catch, when a connection closes behind a long body that nobody reads.
	await response.clone().arrayBuffer();
	return response;
}

/** Astro's commands in a folder. */
export function astroIn(root: string) {
	function astro(input: string[], env?: Record<string, string>) {
		refuseInQuickTier('Astro');
		return run(process.execPath, [ASTRO, ...input], root, env);
	}
	return {
		root,
		astro,
		write: (files: Record<string, string | Uint8Array>) => writeFiles(root, files),
		/** Fails the test with the log unless the build passes. */
		async build(env?: Record<string, string>) {
			const { ok, log } = await astro(['build'], env);
			if (!ok) throw new Error(log);
			return { log, files: readFiles(join(root, 'dist')) };
		},
		serve: (command: 'dev' | 'preview', ...more: string[]) =>
			// Vite takes the next port if this one is in use.
			startServer(
				[ASTRO, command, '--host', '127.0.0.1', '--port', String(20000 + Math.floor(Math.random() * 9000)), ...more],
				root,
			),
	};
}

/** An Astro project inside the repository, where it finds the built package by its name, and Astro too. */
export function createProject(files: Record<string, string | Uint8Array>) {
	const scratch = join(REPOSITORY, 'test/.scratch');
	mkdirSync(scratch, { recursive: true });
	const root = mkdtempSync(join(scratch, 'project-'));
	cleanUps.push(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
	writeFiles(root, files);
	return astroIn(root);
}
