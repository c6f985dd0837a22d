/** A host's rules from where the site was to `pages.base`. No page stands for them, since that place is now the user's. */

import { encodePath } from '../../../src/site/paths.ts';
import { folderRules } from '../../../src/site/redirects/former-folders.ts';
import { groupReference } from '../../../src/site/redirects/pattern.ts';
import { escapeRegExp } from '../../../src/site/redirects/rule.ts';
import { rulePath } from '../../../src/site/redirects/site-rules.ts';
import { groupBy } from '../../../src/values/collections.ts';
import type { OpenSite } from '../project.ts';
import { routeOf } from '../urls.ts';
import type { HostRule } from './host-rules.ts';

/** Hosts allow only so many rules, and far fewer patterns. A folder with more addresses than this gets one pattern. */
const MOST_PLAIN = 20;
const UPLOADS = '/wp-content/';

/** What WordPress answered, by the engine's paths. */
interface Addresses {
	paths(): string[];
	rules: readonly HostRule[];
}

const topOf = (path: string): string => /^\/[^/]+\/(?=.)/.exec(path)?.[0] ?? '';

/** `written` has the names of the output's files, once there are any. Only they tell which pages a dynamic route has. */
export function formerAddressRules(
	{ outer, mount, project }: OpenSite,
	addresses: Addresses,
	written?: () => string[],
): HostRule[] {
	const { ownPaths, urls } = outer;
	const { options } = project;
	const root = rulePath(urls.base).slice(0, -1);
	return folderRules(options).flatMap(({ from: name, status }): HostRule[] => {
		// The base may lie inside the folder, and a missing page there must not be sent round and round.
		const spared = (folder: string): string =>
			mount.base.startsWith(folder) ? `(?!${escapeRegExp(mount.base.slice(folder.length))})` : '';
		const pattern = (folder: string, below: string): HostRule => ({
			...{ name, isPattern: true, status, from: `^${escapeRegExp(root + folder)}${spared(folder)}(.*)$` },
			to: urls.base + encodePath(mount.base + below).slice(1) + groupReference(1),
		});
		if (name !== '/*') return [pattern(rulePath(name.slice(0, -1)), '')];

		const files = (written?.() ?? []).map((file) => `/${routeOf(`/${file}`.replace(/\/index\.html$/, '/'))}/`);
		const routes = new Set(files.map((it) => it.toLowerCase()));
		const isTheirs = (path: string): boolean =>
			routes.has(`/${routeOf(path)}/`.toLowerCase()) || ownPaths.mayHave(path, written !== undefined);
		const theirFolders = new Set(files.map(topOf));
		const isFree = (folder: string): boolean =>
			!theirFolders.has(folder) && !ownPaths.mayUseFolder?.(routeOf(folder), written !== undefined);
		const moves = addresses
			.paths()
			.map((from): HostRule => ({ name: from, from, to: project.urls.href(from), status }));
		const outside = [...addresses.rules, ...moves].filter(({ from }) => mount.pathAt(from) === undefined);
		const rules = [...groupBy(outside, ({ from }) => [topOf(from)])].flatMap(([folder, all]): HostRule[] => {
			const keepsPaths = all.every(({ from }) => mount.place(from) === mount.base + from.slice(1));
			if (folder && all.length > MOST_PLAIN && keepsPaths && isFree(folder)) return [pattern(folder, folder.slice(1))];
			return all
				.filter(({ from, query }) => query || (from !== '/' && !isTheirs(from)))
				.map((it) => ({ ...it, from: root + it.from }));
		});
		const hasUploads = options.images && !rules.some(({ from }) => from === pattern(UPLOADS, '').from);
		return hasUploads ? [...rules, { ...pattern(UPLOADS, UPLOADS.slice(1)), isOptional: true }] : rules;
	});
}
