/** Finds, through WordPress's sitemap, the entries of the types that its API does not give. */
import type { PageEntry } from '../../../src/recover/frame/shown-entry.ts';
import { isInternalType } from '../../../src/site/known-types.ts';
import { routesOf } from '../../../src/site/options.ts';
import { pathKey, toPath } from '../../../src/site/paths.ts';
import { LATEST, type PublicCopy } from '../../../src/site/public-site.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { type PartChoice, readSitemap, type SitemapAddress } from '../../../src/site/wordpress-sitemap.ts';
import { groupBy } from '../../../src/values/collections.ts';
import { own } from '../../../src/values/json.ts';
import { createProgress } from '../../../src/values/progress.ts';
import { forEachPost } from '../for-each-post.ts';
import type { Project } from '../project.ts';
import type { LiveSource } from './live-source.ts';
import type { ShownPages } from './shown-pages.ts';

export interface FoundEntry extends PageEntry {
	id: number;
	type: string;
	link: string;
	/** Its parts between page breaks. */
	parts: { content: string; copy: PublicCopy }[];
}

/** If so many pages of one kind are something else, the rest are not asked for. */
const TRIES = 3;
const MAX_PARTS = 200;
/** Parts of a sitemap that are named for no type. */
const NO_TYPE = /^(?:author|attachment|date|post_format|post-archive|geo|local)$/;

const keyOf = (link: string): string => {
	const url = URL.parse(link);
	return url ? pathKey(toPath(url.pathname)) + url.search : link;
};

/** Whether a type is one that the source lacks, and that may be published. */
function wantedTypes(source: SourceSite, { options }: Project): (name: string) => boolean {
	const known = new Set(['post', 'page', 'attachment', ...(source.postTypes ?? []).map(({ name }) => name)]);
	const { types } = routesOf(options.pages);
	return (name) => {
		const route = own(types, name);
		// Page builders make their templates public, so that an editor can preview them.
		return !known.has(name) && (route ? route !== 'private' : !isInternalType(name, options.extensions));
	};
}

/** Those that are likely to be alike: a part that has a name, else a folder. */
function kindOf({ url, part }: SitemapAddress): string {
	return part.name ?? keyOf(url).replace(/=.*|(?<=.)\/.*/, '');
}

async function readParts(first: FoundEntry, pages: ShownPages, version: string | undefined): Promise<FoundEntry> {
	const { id, parts } = first;
	let links = first.partLinks;
	while (parts.length < MAX_PARTS) {
		const link = links.find((it) => new RegExp(`(?:/|[?&]page=)${parts.length + 1}/?$`).test(it));
		const page = link ? await pages.get(new URL(link, first.link).href, version) : 'absent';
		if (typeof page === 'string' || !page.entry || page.subject.kind !== 'entry' || page.subject.id !== id) break;
		parts.push({ content: page.entry.content, copy: page.copy });
		links = page.entry.partLinks;
	}
	return first;
}

export async function findEntries(
	source: LiveSource,
	project: Project,
	pages: ShownPages,
): Promise<{ entries: FoundEntry[]; isStale: boolean }> {
	const isWanted = wantedTypes(source, project);
	const taxonomies = new Set(['category', 'post_tag', ...(source.taxonomies ?? []).map(({ name }) => name)]);
	// Nothing in the sync changes with these entries, so only the sitemap itself can tell of a new one.
	const choose: PartChoice = ({ name, listsTerms, modified }) =>
		name === undefined
			? modified
			: !listsTerms && !NO_TYPE.test(name) && !taxonomies.has(name) && isWanted(name) && LATEST;
	const { addresses, isStale } = await readSitemap(source.publicSite, source.settings.home, choose);
	if (addresses.length === 0) return { entries: [], isStale: false };

	const records = [...source.entries, ...(source.terms ?? []), ...(source.authors ?? []), ...(source.media ?? [])];
	const known = new Set([`${source.settings.home}/`, ...records.flatMap(({ link }) => link ?? [])].map(keyOf));
	const ids = new Set(source.entries.map(({ id }) => id));
	const unknown = addresses.filter(({ url }) => !known.has(keyOf(url)));
	const progress = createProgress('Reading', 3000, project.info);
	const found = new Map<number, FoundEntry>();
	let done = 0;

	/** Says whether the page is known to be of something else. */
	async function read({ url, modified }: SitemapAddress): Promise<boolean> {
		// An entry may have been given a password since. `astro dev` would ask for all of them every few seconds.
		const version = modified ?? (project.isDev ? undefined : LATEST);
		const page = await pages.get(url, version);
		progress('public pages', ++done, unknown.length);
		if (typeof page === 'string' || keyOf(page.copy.url) !== keyOf(url)) return false;
		const { subject, entry, copy } = page;
		if (!('type' in subject) || !isWanted(subject.type)) return true;
		if (subject.kind !== 'entry' || !entry || ids.has(subject.id)) return false;
		const { id, type } = subject;
		const parts = [{ content: entry.content, copy }];
		const first = { ...entry, id, type, link: url, modified: entry.modified ?? modified, parts };
		found.set(id, await readParts(first, pages, version));
		return false;
	}

	await forEachPost([...groupBy(unknown, (it) => [kindOf(it)]).values()], async (all) => {
		const areOthers = await Promise.all(all.slice(0, TRIES).map(read));
		if (!areOthers.every(Boolean)) await forEachPost(all.slice(TRIES), read);
	});
	const links = new Set(Array.from(found.values(), ({ link }) => link));
	for (const part of new Set(unknown.flatMap(({ url, part }) => (links.has(url) ? part.url : []))))
		source.publicSite.watch?.(part, 'The sitemap');
	return { entries: [...found.values()].sort((one, other) => one.id - other.id), isStale };
}
