import { z } from 'zod';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { checked } from '../../src/extensions/hooks.ts';
import type { EntrySummary } from '../../src/extensions/views.ts';
import { toSegment } from '../../src/site/paths.ts';
import { lazy } from '../../src/values/collections.ts';
import type { OpenSite } from './project.ts';
import { routeOf } from './urls.ts';

/** A path may be given as in a link, or as a `Post` has it. */
export const decoded = (path: string): string => path.split('/').map(toSegment).join('/');

const path = z
	.string()
	.regex(/^\/[^\\?#]*$/, 'Expected a path from the root, such as "/levels.json"')
	.transform((it) => decoded(it).replace(/\/index\.html$/, '/'))
	// Decoding leaves nothing of "." and "..".
	.refine((it) => !it.includes('//'), 'Expected a path with no ".", ".." or empty part')
	.refine((it) => !it.startsWith(`/${ASSET_FOLDER}/`), `Expected a path outside /${ASSET_FOLDER}/`);
const target = z.union(
	[z.string().regex(/^\/(?![/\\])/), z.url({ protocol: /^https?$/ })],
	'Expected a path from the root, or a URL that starts with https://',
);
const ROUTES = z.array(
	z.object({ path, body: z.union([z.string(), z.instanceof(Uint8Array)], 'Expected text or bytes') }),
);
const REDIRECTS = z.array(z.object({ from: path, to: target }));

/** A file or a redirect, with the name of the extension that wants it. */
export type ExtensionFile = { extension: string; path: string } & ({ body: string | Uint8Array } | { to: string });

/** What the extensions' `routes` and `redirects` give. `summaries` is called only if one has such a hook. */
export async function readExtensionFiles(
	{ engine: { site, options }, extensionPaths, mount }: OpenSite,
	summaries: () => Promise<EntrySummary[]>,
): Promise<ExtensionFile[]> {
	const files: ExtensionFile[] = [];
	const all = lazy(summaries);
	// A path that is made of an entry's has `pages.base` already.
	const inner = (given: string): string => mount.pathAt(given) ?? given;
	for (const it of options.extensions.filter(({ routes, redirects }) => routes ?? redirects)) {
		// Copies, since the pages are made from the same objects.
		const input = async () => ({ entries: structuredClone(await all()), site });
		const extension = it.name;
		for (const route of checked(ROUTES, (await it.routes?.(await input())) ?? [], it, 'routes'))
			files.push({ extension, ...route, path: inner(route.path) });
		for (const { from, to } of checked(REDIRECTS, (await it.redirects?.(await input())) ?? [], it, 'redirects')) {
			files.push({ extension, path: inner(from), to });
		}
	}
	for (const file of files) extensionPaths.add(routeOf(file.path));
	return files;
}
