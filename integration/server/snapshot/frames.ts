/** The answers for `<ThemeLayout>` and `<TemplatePart>`, which depend on a page's address only in a few ways. */
import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import { encodePath } from '../../../src/site/paths.ts';
import { type OwnRoute, servedOnDemand } from '../../project/own-paths.ts';
import { type OpenSite, publishedPosts } from '../../publish/project.ts';
import { routeAt, routeOf } from '../../publish/urls.ts';
import { anyPageIn, keys, TITLE } from '../../runtime/snapshot/keys.ts';
import type { OnDemandUse } from '../on-demand-use.ts';
import type { Ask } from './index.ts';
import type { Row } from './write-table.ts';

/** In the JSON of a frame. */
const LINK = /href=\\"(\/(?!\/)[^"\\?#]*)/g;

export function sectionsOf({ engine, project: { urls } }: OpenSite): string[] {
	const roots = ['/', ...(engine.site.settings.languages ?? []).map(({ path }) => path)];
	const sections = roots.flatMap((path) => [routeOf(path), routeAt(urls.href(path), urls.base)]);
	return [...new Set(sections)].sort((a, b) => b.length - a.length);
}

function possibleParts({ engine: { site, theme } }: OpenSite): string[] {
	const folders = theme.files.filter((it) => !it.endsWith('.json'));
	const files = folders.flatMap((cwd) => globSync('{parts,block-template-parts}/*.html', { cwd }));
	const saved = site.query({ type: 'wp_template_part' }).posts.map(({ slug }) => slug);
	return ['header', 'footer', ...saved, ...files.map((it) => basename(it, '.html'))];
}

export async function frameRows(open: OpenSite, ask: Ask, use: OnDemandUse, all: readonly OwnRoute[]): Promise<Row[]> {
	const { urls } = open.project;
	const pathnameOf = (route: string): string => `${urls.base}${encodePath(route)}/`;
	const general = sectionsOf(open).map(anyPageIn);
	const slugs = new Set(use.parts);
	for (const slug of use.hasAnyPart ? possibleParts(open) : []) {
		if (await ask('part', slug, pathnameOf(anyPageIn(''))).catch(() => false)) slugs.add(slug);
	}
	const partsAt = (route: string): Row[] =>
		[...slugs].sort().map((slug) => [keys.part(route, slug), () => ask('part', slug, pathnameOf(route))]);
	const rowsAt = (route: string): Row[] => [
		...(use.hasThemeLayout ? [TITLE, ''] : []).map(
			(title): Row => [keys.around(route, title !== ''), () => ask('around', pathnameOf(route), title)],
		),
		...partsAt(route),
	];

	// A menu marks the item of the current page.
	const isOnDemand = servedOnDemand(all);
	const own = new Set(all.flatMap(({ pathname }) => (pathname ? routeOf(pathname) : [])));
	for (const [, make] of general.flatMap(rowsAt)) {
		for (const [, href = ''] of JSON.stringify(await make()).matchAll(LINK)) own.add(routeAt(href, urls.base));
	}
	const special = new Set([...general, ...[...own].filter(isOnDemand).sort()]);
	// At an entry's or an archive's address, a part may show its title.
	const ours = slugs.size > 0 ? [...publishedPosts(open), ...open.engine.site.archives()] : [];
	const shown = ours
		.map(({ path }) => routeAt(urls.href(path), urls.base))
		.filter((it) => isOnDemand(it) && !special.has(it));
	return [...[...special].flatMap(rowsAt), ...shown.flatMap(partsAt)];
}
