import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builds } from './builds.ts';
import type { Parts } from './choices.ts';
import { copyFolder, type Php } from './php.ts';

const SQLITE = 'wp-content/plugins/sqlite-database-integration';
const SCRIPTS = ['unpack.php', 'install.php', 'activate.php', 'accounts.php', 'import.php'];

/**
 * Puts WordPress's code in PHP's folder, and our scripts in `.setup`, which is not served. The settings, database and
 * uploads of a given WordPress stay behind. Zips are left for unpack.php.
 */
export function layOutCore(php: Php, { core }: Parts): void {
	const put = (to: string, ...from: string[]): void => php.writeFile(to, readFileSync(join(...from)));
	if (core) {
		copyFolder(php, core, '', ['wp-content', 'wp-config.php']);
		for (const folder of [SQLITE, 'wp-content/languages']) {
			if (existsSync(join(core, folder))) copyFolder(php, join(core, folder), folder);
		}
	} else put('.setup/wordpress.zip', builds, 'src/wordpress/wp-6.5.zip');
	if (!php.kindOf(SQLITE)) {
		put('.setup/sqlite.zip', builds, 'src/sqlite-database-integration/sqlite-database-integration.zip');
	}
	for (const name of SCRIPTS) put(`.setup/${name}`, import.meta.dirname, name);
	copyFolder(php, join(import.meta.dirname, 'import'), '.setup/import');
	put('wp-content/mu-plugins/test-site.php', import.meta.dirname, 'test-site.php');
}

/** Comes after unpack.php, so that the bundled themes replace none of the chosen ones' files. */
export function layOutAdditions(php: Php, { themes, plugins }: Parts): void {
	for (const [name, folder] of themes) copyFolder(php, folder, `wp-content/themes/${name}`);
	for (const { name, folder } of plugins) copyFolder(php, folder, `wp-content/plugins/${name}`);
}
