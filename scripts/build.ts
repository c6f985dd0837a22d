// Compiles the package into dist/. Astro components ship as source, since the user's Astro compiles them.
// So do the blocks' `view.js` files, which src/render/script.ts reads.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SHIPPED_AS_SOURCE = /\.(astro|css|php|js)$|^components[\\/]index\.ts$/;

rmSync(join(root, 'dist'), { recursive: true, force: true });
execFileSync(process.execPath, [join(root, 'node_modules/typescript-native/bin/tsc')], { cwd: root, stdio: 'inherit' });

for (const folder of ['integration', 'src']) {
	for (const name of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
		if (!SHIPPED_AS_SOURCE.test(name)) continue;
		const source = readFileSync(join(root, folder, name), 'utf8');
		const target = join(root, 'dist', folder, name);
		mkdirSync(dirname(target), { recursive: true });
		writeFileSync(target, source.replace(/( from '\.[^']*)\.ts'/g, "$1.js'"));
	}
}

// Pages that another build of the package rendered are not used again.
const id = createHash('sha256').update(readFileSync(join(root, 'vendor/block-library/stamp')));
for (const name of readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' }).sort()) {
	if (/\.(js|astro|css)$/.test(name)) id.update(readFileSync(join(root, 'dist', name)));
}
writeFileSync(join(root, 'dist/build-id'), id.digest('hex'));
