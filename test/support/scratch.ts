import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the run one temporary folder and removes it at the end. Vitest kills its workers, so they cannot clean up. */
export default function setUp() {
	const folder = mkdtempSync(join(tmpdir(), 'gutenberg-'));
	for (const name of ['TMPDIR', 'TEMP']) process.env[name] = folder;
	return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
