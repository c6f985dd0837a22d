import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { forEachPost } from '../for-each-post.ts';
import { answer } from '../host.ts';
import { publishedPosts } from '../project.ts';
import { Publication } from '../publication.ts';
import { SEARCH_FOLDER } from '../search-index.ts';
import { underPolicy } from './answers.ts';
import { reportBlocked } from './messages.ts';
import type { Needs } from './needs.ts';

/** Pagefind runs its WebAssembly in a worker where it can, and a page's policy does not reach into that. */
function noteSearch(needs: Needs, script: string, hasWorker: boolean): void {
	needs.url('script-src-elem', script);
	needs.url('connect-src', script);
	if (hasWorker && script.startsWith('/')) needs.url('worker-src', script);
	else needs.sources('script-src', ["'wasm-unsafe-eval'"]);
}

/**
 * Warns of what the site needs and Astro's CSP blocks, once its pages are in `folder`. With `hasServer`, any entry may
 * be shown by a page that the build has not seen.
 */
export async function checkPolicy(publication: Publication, folder: string, hasServer: boolean): Promise<void> {
	const { open } = publication;
	const { needs } = underPolicy(open) ?? {};
	if (!needs) return;
	if (hasServer) {
		const trial = new Publication(open, publication);
		const { pages } = open.project.options;
		const posts = publishedPosts(open).filter(({ type }) => !pages || pages.types[type] === false);
		await forEachPost(posts, ({ id }) => answer(trial, { method: 'content', input: [id] }));
	}
	const { assets, hasSearch } = open.environment;
	if (hasSearch) {
		const hasWorker = existsSync(join(folder, SEARCH_FOLDER, 'pagefind-worker.js'));
		noteSearch(needs, assets.url('pagefind/pagefind.js'), hasWorker);
	}
	reportBlocked(needs, open.report);
}
