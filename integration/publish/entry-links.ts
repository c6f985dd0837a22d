/** Where the built-in template leads from an entry, beyond what the entry itself says. */

import type { Post, Site } from '../../src/site/model.ts';
import { isThemed } from '../../src/site/options.ts';
import { PERIOD_LENGTHS } from '../../src/site/post-index.ts';
import { oncePer, remembered } from '../../src/values/collections.ts';
import { neighboursIn } from '../../src/values/date-order.ts';
import { hasOwnMain, type Planned } from './planned.ts';
import type { Publication } from './publication.ts';
import type { EntryLinks } from './types.ts';

/** By language, then by period. */
const datePathsOf = oncePer((site: Site) => {
	const paths = new Map<string | undefined, Map<string, string>>();
	for (const archive of site.archives())
		if (archive.kind === 'date') remembered(paths, archive.language, () => new Map()).set(archive.period, archive.path);
	return paths;
});
const knownPeers = oncePer((_: Site) => new Map<string, Post[]>());

/** The archive of its day. A page may have taken that path, and then it is that of the month or the year. */
function datePath({ type, date, language }: Post, site: Site): string | undefined {
	if (type !== 'post') return undefined;
	const paths = datePathsOf(site);
	const pathOf = (length: number): string | undefined => {
		const period = date.slice(0, length);
		return paths.get(language)?.get(period) ?? paths.get(undefined)?.get(period);
	};
	return pathOf(PERIOD_LENGTHS.day) ?? pathOf(PERIOD_LENGTHS.month) ?? pathOf(PERIOD_LENGTHS.year);
}

/** The listed entries of an entry's type and language that have a page, as `getAdjacent` takes them. */
function peersOf({ type, language }: Post, site: Site): Post[] {
	return remembered(knownPeers(site), `${language} ${type}`, () =>
		site.query({ type, language, withoutRedirected: true }).posts.filter(({ path }) => path),
	);
}

/** There are none where another template shows the entry, so that its page does not change with its neighbours. */
export function entryLinks(publication: Publication, planned: Planned): EntryLinks {
	const { open } = publication;
	const { options, urls } = open.project;
	if (planned.kind !== 'entry' || planned.object.type === 'page') return {};
	if (isThemed(options) || hasOwnMain(planned, open)) return {};
	const { site } = open.engine;
	const linkTo = (post: Post | undefined): EntryLinks['next'] =>
		post && { title: post.title, href: urls.href(post.path) };
	const { previous, next } = neighboursIn(peersOf(planned.object, site), planned.object);
	const date = datePath(planned.object, site);
	return { date: date && urls.href(date), previous: linkTo(previous), next: linkTo(next) };
}
