import { cpSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { run, runOrThrow, startServer, writeFiles } from '../support/astro.ts';
import { serveFile } from '../support/browser.ts';
import { temporaryFolder } from '../support/engine.ts';
import { installPackages } from '../support/install.ts';
import { listen } from '../support/listen.ts';
import { packBuilt } from '../support/pack.ts';

const ADAPTERS = join(import.meta.dirname, 'adapters');

/** With these, the hosts' tools reach only loopback. */
const OFFLINE = {
	CLOUDFLARE_CF_FETCH_ENABLED: 'false',
	WRANGLER_SEND_METRICS: 'false',
	WRANGLER_SEND_ERROR_REPORTS: 'false',
	WRANGLER_HIDE_BANNER: 'true',
	X_LOCAL_EXPLORER: 'false',
	X_LOCAL_OBSERVABILITY: 'false',
};

/** A project outside the repository, with the hosts' adapters and with this package from `npm pack`. */
export async function installedProject() {
	await installPackages(ADAPTERS);
	const [root, deployed] = [temporaryFolder(), temporaryFolder()];
	cpSync(join(ADAPTERS, 'package.json'), join(root, 'package.json'));
	// They are a gigabyte, so they are linked where the file system allows it.
	const copy = [join(ADAPTERS, 'node_modules'), root];
	await runOrThrow('cp', ['-al', ...copy], root).catch(() => runOrThrow('cp', ['-af', ...copy], root));
	rmSync(join(root, 'node_modules/.package-lock.json'));
	const tarball = await packBuilt();
	await runOrThrow(
		'npm',
		['install', '--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts', tarball],
		root,
	);

	const installed = new Set(readdirSync(root));
	const astro = join(root, 'node_modules/astro/bin/astro.mjs');
	const env = { ...OFFLINE, XDG_CONFIG_HOME: temporaryFolder() };
	return {
		root,
		/** Left to the end of the run, so many files would hold Vitest up past its limit on closing. */
		remove: () => Promise.all([root, deployed].map((it) => rm(it, { recursive: true, force: true, maxRetries: 3 }))),
		/** Makes it a new project of these files. */
		reset(files: Record<string, string | Uint8Array>) {
			const old = [...readdirSync(root).filter((it) => !installed.has(it)), 'node_modules/.astro'];
			for (const name of old) rmSync(join(root, name), { recursive: true, force: true });
			writeFiles(root, files);
		},
		tryBuild: (more = {}) => run(process.execPath, [astro, 'build'], root, { ...env, ...more }),
		async build(more = {}) {
			const { ok, log } = await this.tryBuild(more);
			if (!ok) throw new Error(log);
			return log;
		},
		serve: (command: 'dev' | 'preview') =>
			startServer(
				[astro, command, '--host', '127.0.0.1', '--port', String(20000 + Math.floor(Math.random() * 9000))],
				root,
				env,
			),
		/** Moves a folder of the build to where there is nothing of the project. */
		deploy(name: string) {
			const folder = join(mkdtempSync(join(deployed, 'host-')), 'deployed');
			renameSync(join(root, name), folder);
			return folder;
		},
	};
}

export type InstalledProject = Awaited<ReturnType<typeof installedProject>>;

/** `folder` has the built Worker in `server`, and its files in `client`. */
export function startWorker(folder: string) {
	return startServer([join(ADAPTERS, 'run-worker.mjs'), join(folder, 'server')], folder, OFFLINE);
}

/** One instance of a function. Node lets it write only to a temporary folder. */
export function startFunction(folder: string, handler: string, env: Record<string, string> = {}) {
	const [runner, temporary] = [join(import.meta.dirname, 'run-function.mjs'), temporaryFolder()];
	const allowed = ['--allow-fs-read=*', `--allow-fs-write=${temporary}`];
	const input = ['--permission', '--allow-addons', ...allowed, runner, join(folder, handler)];
	return startServer(input, folder, { ...env, TMPDIR: temporary, NODE_COMPILE_CACHE: '' });
}

/** A host that serves its static files, and hands each other request to the next of the function's instances. */
export function startHost(files: string, instances: readonly { origin: string; log(): string }[]) {
	let turn = 0;
	return listen(async (request, response) => {
		const path = join(files, decodeURIComponent(request.url!.replace(/\?.*/, '')));
		const isFile = (it: string) => statSync(it, { throwIfNoEntry: false })?.isFile();
		const file = [path, join(path, 'index.html')].find(isFile);
		if (file) return serveFile(file, response);
		const instance = instances[turn++ % instances.length]!;
		const answer = await fetch(instance.origin + request.url, { redirect: 'manual' });
		if (answer.status >= 500) console.error(instance.log());
		response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') ?? '' });
		response.end(Buffer.from(await answer.arrayBuffer()));
	});
}
