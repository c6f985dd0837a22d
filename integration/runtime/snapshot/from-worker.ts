// In a Cloudflare Worker. Its code may be only a few megabytes, so the snapshot is among the static files.
import { GutenbergError } from '../../../src/errors/error.ts';
import type { Answerer } from '../../publish/host.ts';
import { answerFromSnapshot } from './answerer.ts';
import { SNAPSHOT_FOLDER, Tables } from './tables.ts';

/** `env.ASSETS` is the binding that the adapter itself serves files through. `base` has a slash at each end. */
export function openWorker(env: { ASSETS: { fetch: typeof fetch } }, base: string, key: string): Answerer {
	const tables = new Tables(async (name) => {
		const path = `${base}${SNAPSHOT_FOLDER}/${name}`;
		// The binding reads only the path, and makes no request to this host.
		const response = await env.ASSETS.fetch(`http://localhost${path}`);
		if (response.ok) return new Uint8Array(await response.arrayBuffer());
		throw new GutenbergError(
			'incomplete-deployment',
			`The Worker's static files lack ${path}.`,
			'Deploy all files of the build with the Worker, and keep .assetsignore from naming it.',
		);
	}, key);
	return answerFromSnapshot(tables);
}
