// Core's block definitions and stylesheets come from @wordpress/block-library. Installing it would pull in over
// 300 packages, so this unpacks only those files from its tarball into vendor/, which the published package carries.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Its block stylesheets equal those of WordPress 7.1. */
const PACKAGE = '@wordpress/block-library@10.3.0';
const INTEGRITY = 'sha512-qnHVDOOcg1uOWDOWl68kmgpn1tFemtWnKIC8CLswFsT7dQMWN3swRldj6ntHModxW3H7uH7KJgRout0EqEwLPg==';

const target = fileURLToPath(new URL('../vendor/block-library', import.meta.url));
const stampFile = join(target, 'stamp');
const stamp = createHash('sha256')
	.update(readFileSync(new URL(import.meta.url)))
	.digest('hex');

function download(folder: string): string {
	// `npm pack --dry-run` of this project must not make this inner call a dry run too.
	const flags = ['--silent', '--dry-run=false', '--json=false', '--prefer-offline', '--pack-destination', '.'];
	execFileSync('npm', ['pack', PACKAGE, ...flags], { cwd: folder, shell: process.platform === 'win32' });
	const [tarball = ''] = readdirSync(folder);
	const integrity = `sha512-${createHash('sha512')
		.update(readFileSync(join(folder, tarball)))
		.digest('base64')}`;
	if (integrity !== INTEGRITY) throw new Error(`${PACKAGE} has the integrity ${integrity}, not ${INTEGRITY}.`);
	execFileSync('tar', ['-xzf', tarball], { cwd: folder });
	return join(folder, 'package');
}

function copy(from: string, wanted: RegExp): void {
	for (const file of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
		if (wanted.test(file.replaceAll('\\', '/'))) cpSync(join(from, file), join(target, file));
	}
}

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
	const scratch = mkdtempSync(join(tmpdir(), 'block-library-'));
	try {
		const unpacked = download(scratch);
		rmSync(target, { recursive: true, force: true });
		copy(join(unpacked, 'src'), /^[^/]+\/block\.json$/);
		copy(join(unpacked, 'build-style'), /^([^/]+\/(style|theme)|common|elements|classic)(-rtl)?\.css$/);
		cpSync(join(unpacked, 'LICENSE.md'), join(target, 'LICENSE.md'));
		writeFileSync(stampFile, stamp);
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
}
