/** A live site's API has no old slugs, but WordPress redirects them. So it is asked where the site's dead links lead. */
import { routesOf } from '../../../src/site/options.ts';
import { encodePath, pathKey, toPath } from '../../../src/site/paths.ts';
import type { OpenSite } from '../project.ts';
import type { Move } from './gather.ts';
import { canBeFile } from './pages.ts';

/** Those on the most pages come first. */
const MOST = 500;

export async function movesOfDeadLinks({ source, report, engine: { site }, project }: OpenSite): Promise<Move[]> {
	const { pages, shard } = project.options;
	// A part of a split build knows only its own links, and all must agree on the redirects.
	if (!source.publicSite?.statuses || shard || !routesOf(pages).redirects) return [];
	const dead = report.findings().filter(({ code, subject }) => code === 'dead-link' && canBeFile(subject));
	const paths = dead
		.map(({ subject }) => subject)
		.filter((path) => !site.locate(site.url(path))?.rule)
		.slice(0, MOST);
	const answers = paths.length > 0 ? await source.publicSite.statuses('links', paths.map(site.url)) : undefined;
	return paths.sort().flatMap((from): Move | [] => {
		const { status, location } = answers?.get(site.url(from)) ?? {};
		if (!location) return [];
		const found = site.locate(location);
		// Plugins send whatever is missing to the home page, and a headless site sends all to the same path elsewhere.
		const isMoved = found
			? found.kind === 'page' && found.path !== '/'
			: pathKey(toPath(new URL(location).pathname)) !== pathKey(from);
		if (!isMoved) return [];
		report.withdraw('dead-link', from);
		return { from, status, to: found?.kind === 'page' ? encodePath(found.path) + found.rest : location };
	});
}
