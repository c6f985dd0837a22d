// Core's block definitions, stylesheets and icons come from @wordpress/block-library and @wordpress/icons. Installing
// them would pull in over 300 packages, so this unpacks only those files from their tarballs into vendor/, which the
// published package carries.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Package {
	name: string;
	integrity: string;
}

/** Its block stylesheets equal those of WordPress 7.1. */
const BLOCK_LIBRARY: Package = {
	name: '@wordpress/block-library@10.3.0',
	integrity: 'sha512-qnHVDOOcg1uOWDOWl68kmgpn1tFemtWnKIC8CLswFsT7dQMWN3swRldj6ntHModxW3H7uH7KJgRout0EqEwLPg==',
};

/** Its public icons are those that WordPress 7.1 offers in the icon block. */
const ICONS: Package = {
	name: '@wordpress/icons@15.3.0',
	integrity: 'sha512-An7jPqTSmJpjmeSa6EYohE9m/4gUE+bkrgQekqkcOPAlOISpG/jv3Zq+pVeZXCQz206zYF+feTvmLEW+/vXAeg==',
};

const target = fileURLToPath(new URL('../vendor/block-library', import.meta.url));
const stampFile = join(target, 'stamp');
const stamp = createHash('sha256')
	.update(readFileSync(new URL(import.meta.url)))
	.digest('hex');

function download({ name, integrity: expected }: Package, scratch: string): string {
	const folder = mkdtempSync(join(scratch, 'package-'));
	// `npm pack --dry-run` of this project must not make this inner call a dry run too.
	const flags = ['--silent', '--dry-run=false', '--json=false', '--prefer-offline', '--pack-destination', '.'];
	execFileSync('npm', ['pack', name, ...flags], { cwd: folder, shell: process.platform === 'win32' });
	const [tarball = ''] = readdirSync(folder);
	const integrity = `sha512-${createHash('sha512')
		.update(readFileSync(join(folder, tarball)))
		.digest('base64')}`;
	if (integrity !== expected) throw new Error(`${name} has the integrity ${integrity}, not ${expected}.`);
	execFileSync('tar', ['-xzf', tarball], { cwd: folder });
	return join(folder, 'package');
}

function copy(from: string, wanted: RegExp): void {
	for (const file of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
		if (wanted.test(file.replaceAll('\\', '/'))) cpSync(join(from, file), join(target, file));
	}
}

function writeTable(file: string, rows: [key: string, value: unknown][]): void {
	writeFileSync(join(target, file), JSON.stringify(Object.fromEntries(rows)));
}

/** Each social service's name and drawing, which the package has only as a PHP array. */
function socialServices(library: string): [string, unknown][] {
	const php = readFileSync(join(library, 'src/social-link/index.php'), 'utf8');
	const rows = php.matchAll(/'(\w+)' +=> array\(\s+'name' => _x\( '([^']+)'.*\s+'icon' => '([^']+)'/g);
	return [...rows].map(([, service = '', name, icon]) => [service, { name, icon }]);
}

function publicIcons(icons: string): [string, string][] {
	const read = (file: string): string => readFileSync(join(icons, 'src', file), 'utf8');
	const manifest: { slug: string; filePath: string; public?: boolean }[] = JSON.parse(read('manifest.json'));
	return manifest.filter((it) => it.public).map((it) => [`core/${it.slug}`, read(it.filePath).trim()]);
}

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
	const scratch = mkdtempSync(join(tmpdir(), 'block-library-'));
	try {
		const [library, icons] = [download(BLOCK_LIBRARY, scratch), download(ICONS, scratch)];
		rmSync(target, { recursive: true, force: true });
		copy(join(library, 'src'), /^[^/]+\/block\.json$/);
		copy(join(library, 'build-style'), /^([^/]+\/(style|theme)|common|elements|classic)(-rtl)?\.css$/);
		cpSync(join(library, 'LICENSE.md'), join(target, 'LICENSE.md'));
		writeTable('social-link/services.json', socialServices(library));
		writeTable('icon/icons.json', publicIcons(icons));
		writeFileSync(stampFile, stamp);
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
}
