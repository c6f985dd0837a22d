import { routesOf } from '../../../src/site/options.ts';
import { encodePath, LANGUAGE_VARIABLE } from '../../../src/site/paths.ts';
import type { OpenSite } from '../project.ts';
import type { Move } from '../redirects/gather.ts';
import { siteFeeds } from './plan.ts';

/** A host that has rules sends subscribers on to the feed's own address, and can tell those apart that differ by a query. */
export function feedMoves(open: OpenSite): Move[] {
	const { source, engine, project } = open;
	if (!routesOf(project.options.pages).redirects) return [];
	const isPlain = source.entries.some(
		({ type = 'post', status = 'publish', link }) => type === 'post' && status === 'publish' && link?.includes('?p='),
	);
	return siteFeeds(open).flatMap(({ path, oldPaths }, index) => {
		const value = URL.parse(engine.site.settings.languages?.[index]?.home ?? '')?.searchParams.get(LANGUAGE_VARIABLE);
		const byQuery = [
			...(value && index > 0 ? [{ from: '/feed/', query: `${LANGUAGE_VARIABLE}=${encodeURIComponent(value)}` }] : []),
			...(isPlain && index === 0 ? [{ from: '/', query: 'feed=rss2' }] : []),
		];
		return [...byQuery, ...oldPaths.map((from) => ({ from }))].map((it) => ({
			...it,
			to: encodePath(path),
			isForHosts: true,
		}));
	});
}
