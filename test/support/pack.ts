import { cpSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { REPOSITORY, runOrThrow, writeFiles } from './astro.ts';
import { temporaryFolder } from './engine.ts';

/** A folder to install into. Left to the end of the run, so many files would hold Vitest up past its limit on closing. */
export function folderForTest() {
	const folder = temporaryFolder();
	onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
	return folder;
}

/** The path of a tarball of the package as it is built. It has no scripts, which would build it again under the other tests. */
export async function packBuilt() {
	const folder = temporaryFolder();
	const { scripts, ...json } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
	writeFiles(folder, { 'package.json': JSON.stringify(json) });
	for (const name of json.files) cpSync(join(REPOSITORY, name), join(folder, name), { recursive: true });
	await runOrThrow('npm', ['pack'], folder);
	return join(folder, `${json.name}-${json.version}.tgz`);
}
