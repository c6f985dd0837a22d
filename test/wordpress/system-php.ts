import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request as send } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import PQueue from 'p-queue';
import type { Answer, Php, PhpRequest } from './php.ts';

const EXTENSIONS = ['Zend OPcache', 'pdo_sqlite', 'SimpleXML', 'mbstring', 'Phar'];
const WORKERS = 4;
const FLAGS = [
	'memory_limit=1G',
	'max_execution_time=0',
	'display_errors=0',
	'log_errors=1',
	'error_log=',
	'opcache.revalidate_freq=0',
	'opcache.file_update_protection=0',
	// WordPress's own requests are refused in test-site.php. These stop a plugin that goes around it.
	'allow_url_fopen=0',
	'disable_functions=curl_exec,curl_multi_exec,fsockopen,pfsockopen,stream_socket_client,socket_connect,mail',
].flatMap((setting) => ['-d', setting]);

/** Why WordPress cannot run on this machine's PHP, if it cannot. */
export function lackOfPhp(): string | undefined {
	const code = 'echo PHP_MAJOR_VERSION, ",", implode(",", get_loaded_extensions());';
	const { error, stdout } = spawnSync('php', ['-r', code], { encoding: 'utf8' });
	if (error) return 'there is no php on the PATH. Install php-cli, php-sqlite3, php-xml, php-mbstring and php-opcache.';
	if (!(Number.parseInt(stdout, 10) >= 8)) return 'php is older than version 8.';
	const missing = EXTENSIONS.filter((name) => !stdout.includes(name));
	return missing.length > 0 ? `php lacks these extensions: ${missing.join(', ')}.` : undefined;
}

/** The port that PHP's server says it has taken. */
function portOf(server: ChildProcess): Promise<number> {
	return new Promise((resolve, reject) => {
		let log = '';
		server.on('error', reject).on('exit', () => reject(new Error(`PHP's server stopped: ${log}`)));
		server.stderr?.on('data', (chunk: Buffer) => {
			log = (log + chunk).slice(-2000);
			const port = /127\.0\.0\.1:(\d+)\) started/.exec(log)?.[1];
			if (port) resolve(Number(port));
		});
	});
}

async function ask(port: number, { script, url, method, headers, body }: PhpRequest): Promise<Answer> {
	const { 'transfer-encoding': _chunked, ...passed } = headers;
	const added = { 'x-script': encodeURIComponent(script), 'content-length': body.length, connection: 'close' };
	const options = { host: '127.0.0.1', port, path: url, method, headers: { ...passed, ...added }, agent: false };
	const [response] = (await once(send(options).end(body), 'response')) as [IncomingMessage];
	const { connection: _closed, host: _host, ...kept } = response.headersDistinct as Answer['headers'];
	return { httpStatusCode: response.statusCode ?? 500, headers: kept, bytes: await buffer(response) };
}

/** The PHP on the PATH, with its files in a temporary folder. Each worker is a server that has one request at a time. */
export function startSystemPhp(): Php {
	const root = realpathSync(mkdtempSync(join(tmpdir(), 'astro-gutenberg-wordpress-')));
	const queue = new PQueue({ concurrency: WORKERS });
	const servers: ChildProcess[] = [];
	const idle: number[] = [];

	function startWorker(): Promise<number> {
		const args = [...FLAGS, '-q', '-S', '127.0.0.1:0', '-t', root, join(import.meta.dirname, 'router.php')];
		// With this variable the server would fork, and its children outlive it.
		const env = { ...process.env, PHP_CLI_SERVER_WORKERS: undefined };
		const server = spawn('php', args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
		servers.push(server);
		return portOf(server);
	}

	function stop(): void {
		process.off('exit', stop);
		for (const server of servers) server.kill();
		rmSync(root, { recursive: true, force: true, maxRetries: 3 });
	}
	process.on('exit', stop);

	return {
		root,
		kindOf(path) {
			try {
				return statSync(join(root, path)).isDirectory() ? 'folder' : 'file';
			} catch {
				return undefined;
			}
		},
		readFile: (path) => readFileSync(join(root, path)),
		writeFile(path, contents) {
			mkdirSync(dirname(join(root, path)), { recursive: true });
			writeFileSync(join(root, path), contents);
		},
		async evaluate(code, input, host) {
			const prelude = `const INPUT = 'php://stdin'; $_SERVER['HTTP_HOST'] = '${host}'; $_SERVER['REQUEST_URI'] = '/';`;
			const child = spawn('php', [...FLAGS, '-r', `${prelude} ${code}`]);
			// A script that fails may not have read its input.
			child.stdin.on('error', () => {}).end(input);
			const [output, errors] = await Promise.all([text(child.stdout), text(child.stderr)]);
			return { text: output, errors };
		},
		request: (request) =>
			queue.add(async () => {
				// A worker that fails to answer is not used again, and another takes its place.
				const port = idle.pop() ?? (await startWorker());
				const answer = await ask(port, request);
				idle.push(port);
				return answer;
			}),
		async close() {
			await queue.onIdle();
			stop();
		},
	};
}
