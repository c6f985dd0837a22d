import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { builds, install } from '../../test/wordpress/builds.ts';
import type { Bench } from '../measure.ts';

const TEST_SCRIPTS = join(import.meta.dirname, '../../test/wordpress');
const SQLITE = 'wp-content/plugins/sqlite-database-integration';
const THEME = 'wp-content/themes/twentytwentyfour';
const SETTINGS = ['opcache.enable_cli=1', 'memory_limit=-1', 'display_errors=stderr', 'error_reporting=E_ERROR'];

const CONFIG = `<?php
foreach (['DB_NAME', 'DB_USER', 'DB_PASSWORD', 'DB_HOST'] as $name) define($name, 'wordpress');
foreach (['WP_HOME', 'WP_SITEURL'] as $name) define($name, 'https://blog.example');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';`;

/** The folder with WordPress's scripts and stylesheets: the user's, or that of the tests' WordPress. */
export async function staticFiles({ wordpress }: Bench): Promise<string> {
	if (wordpress && !existsSync(join(wordpress, 'wp-includes'))) {
		throw new Error(`--wordpress names ${wordpress}, which has no wp-includes. Give the folder of a WordPress.`);
	}
	if (!wordpress) await install();
	return wordpress ?? join(builds, 'public/wp-6.5');
}

async function unpack(zip: string, folder: string): Promise<void> {
	await install();
	execFileSync('php', ['-r', '(new PharData($argv[1]))->extractTo($argv[2]);', join(builds, 'src', zip), folder]);
}

/** Takes only WordPress's code and Twenty Twenty-Four, so that no site's settings, plugins or database are touched. */
async function layOut(bench: Bench, root: string): Promise<void> {
	const from = bench.wordpress ?? join(bench.folder, 'unpacked');
	const filter = (path: string): boolean => !['wp-content', 'wp-config.php'].includes(basename(path));
	const statics = await staticFiles(bench);
	if (!bench.wordpress) await unpack('wordpress/wp-6.5.zip', from);
	if (!existsSync(join(from, THEME))) throw new Error(`${from} has no ${THEME}, which both sides render with.`);
	cpSync(from, root, { recursive: true, dereference: true, filter: (path) => path === from || filter(path) });
	for (const folder of new Set([from, statics])) cpSync(join(folder, THEME), join(root, THEME), { recursive: true });

	let plugin = join(from, SQLITE);
	if (!existsSync(plugin)) {
		await unpack('sqlite-database-integration/sqlite-database-integration.zip', join(bench.folder, 'sqlite'));
		plugin = join(bench.folder, 'sqlite/sqlite-database-integration-main');
	}
	cpSync(plugin, join(root, SQLITE), { recursive: true });
	cpSync(join(plugin, 'db.copy'), join(root, 'wp-content/db.php'));
	mkdirSync(join(root, 'wp-content/mu-plugins'));
	cpSync(join(TEST_SCRIPTS, 'test-site.php'), join(root, 'wp-content/mu-plugins/test-site.php'));
	writeFileSync(join(root, 'wp-config.php'), CONFIG);
}

export interface NativeWordPress {
	/** The folder of its theme. */
	theme: string;
	/** Renders these entries, round after round in one process, and gives the seconds of each round. */
	timeContent(ids: number[], rounds: number): { version: string; php: string; seconds: number[] };
}

/** A WordPress on the machine's own PHP and SQLite, with an export's content. It makes no requests. */
export async function installWordPress(bench: Bench, exportFile: string): Promise<NativeWordPress> {
	const root = join(bench.folder, 'wordpress');
	const run = (script: string, input: unknown, prelude = ''): string => {
		const code = `$_SERVER['HTTP_HOST'] = 'blog.example'; ${prelude} require $argv[1];
			$input = json_decode(stream_get_contents(STDIN), true); require $argv[2];`;
		const flags = SETTINGS.flatMap((setting) => ['-d', setting]);
		const options = { input: JSON.stringify(input), encoding: 'utf8' } as const;
		return execFileSync('php', [...flags, '-r', code, join(root, 'wp-load.php'), script], options);
	};
	await layOut(bench, root);
	run(join(TEST_SCRIPTS, 'install.php'), null, "define('WP_INSTALLING', true);");
	run(join(import.meta.dirname, 'import.php'), readFileSync(exportFile, 'utf8'));
	return {
		theme: join(root, THEME),
		timeContent: (ids, rounds) => JSON.parse(run(join(import.meta.dirname, 'the-content.php'), { ids, rounds })),
	};
}
