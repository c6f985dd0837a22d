import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CheckedFiles } from '../../src/cache/checked-files.ts';
import { Pack } from '../../src/cache/pack.ts';
import { readRecord, writeRecord } from '../../src/cache/record.ts';
import { temporaryFolder } from '../support/engine.ts';

describe('a record', () => {
	test('gives back values that take several writes, in its version only', () => {
		const file = join(temporaryFolder(), 'a');
		const values = ['ü\n'.repeat(400_000), { b: 'c'.repeat(1_000_000) }, false];
		writeRecord(file, 2, values);
		expect(readRecord(file, 1, 2)).toEqual({ version: 2, values });
		expect(readRecord(file, 1).values).toEqual([]);
	});

	test('gives nothing when it is cut at any byte, or has any byte changed', () => {
		const file = join(temporaryFolder(), 'a');
		writeRecord(file, 1, [{ title: 'Tide' }, 2]);
		const whole = readFileSync(file);
		for (const [at, byte] of whole.entries()) {
			for (const damaged of [whole.subarray(0, at), whole.with(at, byte ^ 1)]) {
				writeFileSync(file, damaged);
				expect(readRecord(file, 1).values).toEqual([]);
			}
		}
	});

	test("that is large clears a killed build's draft, and leaves a running build's", () => {
		const folder = temporaryFolder();
		for (const name of ['killed.part', 'running.part']) writeFileSync(join(folder, name), '');
		utimesSync(join(folder, 'killed.part'), 0, 0);
		writeRecord(join(folder, 'a'), 1, [], true);
		expect(readdirSync(folder).sort()).toEqual(['a', 'running.part']);
	});
});

test('a file whose making fails leaves nothing behind', async () => {
	const folder = join(temporaryFolder(), 'files');
	const making = new CheckedFiles(folder).make('a', async (file) => {
		writeFileSync(file, 'half');
		throw new Error('No more.');
	});
	await expect(making).rejects.toThrow('No more.');
	expect(readdirSync(folder)).toEqual([]);
});

describe('a pack', () => {
	/** Stores a page, and returns what the last build had in its place. */
	function build(cacheDir: string, key: string, text: string) {
		const pack = new Pack(cacheDir, 'dev', key);
		const last = pack.previous('page')?.bytes.toString();
		pack.append(Buffer.from(text), 'page');
		pack.save();
		pack.close();
		return last;
	}

	test("has the last build's pages while the key is the same", () => {
		const cacheDir = temporaryFolder();
		expect(build(cacheDir, 'a', 'one')).toBeUndefined();
		expect(build(cacheDir, 'a', 'two')).toBe('one');
		expect(build(cacheDir, 'b', 'three')).toBeUndefined();
	});

	test("gives no page from a file that is not its index's, or is gone", () => {
		const cacheDir = temporaryFolder();
		const file = join(cacheDir, 'pages/dev');
		build(cacheDir, 'a', 'one');
		writeFileSync(file, 'two');
		expect(build(cacheDir, 'a', 'one')).toBeUndefined();
		rmSync(file);
		expect([build(cacheDir, 'a', 'one'), existsSync(file)]).toEqual([undefined, true]);
	});
});
