import { listen } from '../support/listen.ts';
import { refuseInQuickTier } from '../support/tier.ts';
import { install, STATIC_FILES } from './builds.ts';
import { ChoiceError, type Choices, findParts } from './choices.ts';
import { layOutAdditions, layOutCore } from './lay-out.ts';
import { createPageCache } from './page-cache.ts';
import { type Answer, copyFolder } from './php.ts';
import { serve } from './server.ts';
import { startSystemPhp } from './system-php.ts';
import { startWasmPhp } from './wasm-php.ts';

const DATABASE = 'wp-content/database/.ht.sqlite';

export interface Account {
	user: string;
	/** An application password, for the REST API. */
	password: string;
	/** For wp-login.php. */
	loginPassword: string;
}

export interface WordPressOptions extends Choices {
	port?: number;
	/** Works out each answer once, until the database or a file changes. */
	remembers?: boolean;
	/** `'system'` is the PHP on the PATH, which is much faster. See `lackOfPhp`. */
	php?: 'wasm' | 'system';
	/** The folder that relative paths start at. */
	base?: string;
}

export type WordPress = Awaited<ReturnType<typeof startWordPress>>;

/**
 * Starts a WordPress on 127.0.0.1: by default an empty 6.5 with Twenty Twenty-Four. This process serves it,
 * so a child process that talks to it must not be awaited synchronously.
 */
export async function startWordPress(options: WordPressOptions = {}) {
	refuseInQuickTier('WordPress');
	await install();
	const parts = findParts(options, options.base ?? '.');
	const php = options.php === 'system' ? startSystemPhp() : await startWasmPhp();
	// SQLite counts the changes to a database in these bytes of its header.
	const cache = createPageCache<Answer>(() => php.readFile(DATABASE).slice(24, 28).join());
	let last: Promise<unknown> = Promise.resolve();
	/** A remembered answer is looked for only when all that came before it, and may change the database, is done. */
	function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
		if (!options.remembers) return work();
		const result = last.then(work);
		last = result.catch(() => {});
		return result;
	}
	const site: Parameters<typeof serve>[0] = {
		php,
		staticFiles: parts.core ? undefined : STATIC_FILES,
		answer: (request, ask) => (options.remembers ? inTurn(() => cache.answer(request, ask)) : ask()),
	};
	const { promise: ready, resolve: open } = Promise.withResolvers<void>();
	const server = await listen((request, response) => {
		ready.then(() => serve(site, request, response)).catch((error) => response.writeHead(500).end(String(error)));
	}, options.port);
	const url = server.origin;

	async function evaluate(prelude: string, code: string, input?: unknown) {
		cache.forget();
		const whole = `${prelude}
			$result = (function ($input) { ${code.replace(/^<\?php/, '')}
			})(json_decode(file_get_contents(INPUT), true));
			echo "\\0", json_encode($result);`;
		const { text, errors } = await inTurn(() => php.evaluate(whole, JSON.stringify(input ?? null), new URL(url).host));
		if (!text.includes('\0')) throw new Error(`PHP failed: ${errors}\n${text.slice(-2000)}`);
		return JSON.parse(text.slice(text.lastIndexOf('\0') + 1));
	}

	const load = (path: string): string => `require '${php.root.replace(/['\\]/g, '\\$&')}/${path}';`;
	/** Runs the body of a PHP function inside WordPress, with `$input`, and gives what it returns. */
	const run = (code: string, input?: unknown): Promise<any> => evaluate(load('wp-load.php'), code, input);

	/** Replaces the site's content with an export's, keeping its ids. `uploads` is a folder of its files. */
	async function importExport(xml: string, uploads?: string): Promise<void> {
		if (uploads) copyFolder(php, uploads, 'wp-content/uploads');
		const fault: unknown = await run(`return ${load('.setup/import.php')}`, xml);
		if (typeof fault === 'string') throw new ChoiceError(`The export ${fault}. Export the site again.`);
		// The export's post types are registered only from the next request on.
		await run('flush_rewrite_rules(false);');
	}

	async function close(): Promise<void> {
		server.close();
		await last;
		await php.close();
	}

	async function setUp(): Promise<Record<'administrator' | 'editor' | 'author', Account>> {
		layOutCore(php, parts);
		await evaluate('', load('.setup/unpack.php'), { root: php.root, url });
		layOutAdditions(php, parts);
		const [theme] = parts.themes.keys();
		const installing = `define('WP_INSTALLING', true); ${load('wp-load.php')}`;
		await evaluate(installing, load('.setup/install.php'));
		const refusal: string | null = await run(`return ${load('.setup/activate.php')}`, { theme });
		if (refusal)
			throw new ChoiceError(`WordPress refuses the theme ${theme}: ${refusal} Choose another --theme or --wordpress.`);
		for (const { name, file } of parts.plugins) {
			const failure: string | null = await run(`return ${load('.setup/activate.php')}`, {
				plugin: `${name}/${file}`,
			}).catch(String);
			if (failure)
				throw new ChoiceError(
					`The plugin ${name} cannot be activated. Give a built release of it, after the plugins that it needs.\n${failure}`,
				);
		}
		const accounts = await run(`return ${load('.setup/accounts.php')}`);
		if (parts.content) await importExport(parts.content.xml, parts.content.uploads);
		return accounts;
	}

	const accounts = await setUp().catch((error) => close().then(() => Promise.reject(error)));
	open();

	return {
		url,
		...accounts,
		run,
		importExport,
		close,
		/** Has WordPress work out every answer anew. */
		forget: cache.forget,
		/** Writes a file below WordPress's folder, such as `wp-content/mu-plugins/acme.php`. */
		writeFile(path: string, contents: string | Uint8Array) {
			cache.forget();
			php.writeFile(path, contents);
		},
		copyFolder(from: string, path: string) {
			cache.forget();
			copyFolder(php, from, path);
		},
		/** What Tools > Export gives. */
		writeExport: (): Promise<string> =>
			run(`require_once ABSPATH . 'wp-admin/includes/export.php'; ob_start(); export_wp(); return ob_get_clean();`),
	};
}
