import { randomUUID } from 'node:crypto';
import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import type { Publication } from '../publish/publication.ts';

/**
 * Adds the files that on-demand pages link to to those of the build, where the adapter serves them. So they outlast
 * a restart, go with the next build, and nothing else in the cache can be asked for.
 */
export function clientAssets(client: string): (publication: Publication) => Promise<unknown> {
	const placed = new Set<string>();
	const placing = new Map<string, Promise<void>>();

	async function place(name: string, { open }: Publication): Promise<void> {
		const file = join(client, ASSET_FOLDER, name);
		const from = !existsSync(file) && (await open.environment.assets.ensure(name));
		if (!from) return;
		const draft = join(dirname(file), `.${randomUUID()}`);
		try {
			await mkdir(dirname(file), { recursive: true });
			await copyFile(from, draft, constants.COPYFILE_FICLONE);
			await rename(draft, file);
		} catch (cause) {
			throw new GutenbergError(
				'disk-error',
				`A file that this page needs could not be written: ${messageOf(cause)}`,
				`Let the server write to ${join(client, ASSET_FOLDER)}.`,
				{ cause },
			);
		}
	}

	return (publication) => {
		for (const name of publication.assets) {
			if (placed.has(name) || placing.has(name)) continue;
			const done = place(name, publication).then(() => void placed.add(name));
			placing.set(
				name,
				done.finally(() => placing.delete(name)),
			);
		}
		// A server never writes them all out, so it need not go through them again.
		publication.assets.clear();
		return Promise.all(placing.values());
	};
}
