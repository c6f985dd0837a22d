import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import PQueue from 'p-queue';
import { openRecords } from '../../cache/store.ts';

const openFiles = new PQueue({ concurrency: 8 });

export function hashFile(file: string): Promise<string> {
	return openFiles.add(async () => {
		const hash = createHash('sha256');
		for await (const chunk of createReadStream(file)) hash.update(chunk);
		return hash.digest('hex').slice(0, 32);
	});
}

/** The same, remembered between builds until the file's size or times change. `known` is one that was just computed. */
export async function cachedHash(cacheDir: string, file: string, known?: string): Promise<string> {
	const records = openRecords<{ stamp: string; hash: string }>(cacheDir, 'fileHashes');
	const { size, mtimeMs, ctimeMs } = statSync(file);
	const [record, stamp] = [records.get(file), `${size}:${mtimeMs}:${ctimeMs}`];
	if (record?.stamp === stamp) return record.hash;
	return records.set(file, { stamp, hash: known ?? (await hashFile(file)) }).hash;
}
