import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CheckedFiles } from '../../src/cache/checked-files.ts';
import { Pack, type Place } from '../../src/cache/pack.ts';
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
	const put = (pack: Pack, name: string, text: string) =>
		pack.use(name, pack.append(Buffer.from(text)), Buffer.from(text));

	/** Stores a page, and returns what the last build had in its place. */
	function build(cacheDir: string, key: string, text: string) {
		const pack = new Pack(cacheDir, 'dev', { key });
		const place = pack.previous('page');
		const last = place && pack.checked(place)?.toString();
		put(pack, 'page', text);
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

	test('keeps what a build used and nothing else, and all of that stays readable once it is saved', () => {
		const step = fc.record({ kept: fc.subarray([...'abcdef']), made: fc.subarray([...'abcdef']), late: fc.boolean() });
		fc.assert(
			fc.property(fc.array(step, { minLength: 2, maxLength: 5 }), (steps) => {
				const cacheDir = temporaryFolder();
				let last = new Map<string, string>();
				for (const [number, { kept, made, late }] of steps.entries()) {
					const pack = new Pack(cacheDir, 'dev', { key: 'a' });
					const found = (name: string) => pack.previous(name) && pack.checked(pack.previous(name)!)?.toString();
					expect([...'abcdef'].map(found)).toEqual([...'abcdef'].map((name) => last.get(name)));
					const used = new Map<string, [text: string, place: Place]>();
					for (const name of made) used.set(name, [name.repeat(number + 1), put(pack, name, name.repeat(number + 1))]);
					const reused = kept.filter((name) => last.has(name) && !used.has(name));
					const places = reused.map((name) => pack.previous(name)!);
					const use = (name: string, at: number) =>
						used.set(name, [last.get(name)!, pack.use(name, places[at]!, Buffer.from(last.get(name)!))]);
					if (!late) reused.forEach(use);
					const saved = new Map([...used].map(([name, [text]]) => [name, text]));
					pack.save();
					const size = [...saved.values()].join('').length;
					expect(readFileSync(join(cacheDir, 'pages/dev')).length).toBe(size);
					if (late) reused.forEach(use);
					for (const [text, place] of used.values()) expect(pack.checked(place)?.toString()).toBe(text);
					pack.close();
					last = saved;
				}
			}),
			{ numRuns: 40 },
		);
	});

	test('leaves a file that is mostly in use while the source is the same, and adds to it', () => {
		const cacheDir = temporaryFolder();
		const long = 'l'.repeat(100);
		const next = (sourceKey: string, kept: string[], made: Record<string, string> = {}) => {
			const pack = new Pack(cacheDir, 'dev', { key: 'a', sourceKey });
			const found = kept.map((name) => {
				const bytes = pack.checked(pack.previous(name)!)!;
				pack.use(name, pack.previous(name)!, bytes);
				return bytes.toString();
			});
			for (const [name, text] of Object.entries(made)) put(pack, name, text);
			pack.save();
			pack.close();
			return [found, readFileSync(join(cacheDir, 'pages/dev'), 'utf8')];
		};
		next('one', [], { long, unused: 'u' });
		expect(next('one', ['long'], { added: 'a' })).toEqual([[long], `${long}ua`]);
		expect(next('two', ['long', 'added'])).toEqual([[long, 'a'], `${long}a`]);
	});

	test('reads lines of any length', () => {
		const pack = new Pack(temporaryFolder(), 'dev', { key: 'a' });
		const texts = ['a', 'b'.repeat(100_000), ''];
		const [position, length] = [put(pack, 'first', 'x'), put(pack, 'second', `${texts.join('\n')}\nrest`)][1]!;
		const { lines, end } = pack.readLines(position, 3);
		expect([lines.map(String), end]).toEqual([texts, position + length - 'rest'.length]);
		expect(() => pack.readLines(position, 4)).toThrow('ends too soon');
		pack.close();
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
