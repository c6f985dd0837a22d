import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import PQueue from 'p-queue';
import { createRecords } from './records.ts';

const FILES_AT_ONCE = 8;

/** The hashes of files' contents. */
export interface FileHashes {
	/** It is remembered between builds, until the file's size or times change. */
	of(file: string): Promise<string>;
	compute(file: string): Promise<string>;
	/** Remembers one that was just computed. */
	note(file: string, hash: string): string;
}

function stampOf(file: string): string {
	const { size, mtimeMs, ctimeMs } = statSync(file);
	return `${size}:${mtimeMs}:${ctimeMs}`;
}

async function hashFile(file: string): Promise<string> {
	const hash = createHash('sha256');
	for await (const chunk of createReadStream(file)) hash.update(chunk);
	return hash.digest('hex').slice(0, 32);
}

export function createFileHashes(cacheDir: string): FileHashes {
	const records = createRecords<{ stamp: string; hash: string }>(cacheDir, 'uploads');
	const queue = new PQueue({ concurrency: FILES_AT_ONCE });
	const compute = (file: string): Promise<string> => queue.add(() => hashFile(file));
	return {
		compute,
		note: (file, hash) => records.set(file, { stamp: stampOf(file), hash }).hash,
		async of(file) {
			const [record, stamp] = [records.get(file), stampOf(file)];
			return record?.stamp === stamp ? record.hash : records.set(file, { stamp, hash: await compute(file) }).hash;
		},
	};
}
