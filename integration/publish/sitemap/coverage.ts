/** Holds a build to WordPress's own sitemap, so that no page is lost in silence. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { routesOf } from '../../../src/site/options.ts';
import { Home, pathKey } from '../../../src/site/paths.ts';
import { withQuery } from '../../../src/site/redirects/rule.ts';
import type { SitemapAddress } from '../../../src/site/wordpress-sitemap.ts';
import { firstFew, groupBy } from '../../../src/values/collections.ts';
import { counted } from '../../../src/values/counted.ts';
import { isInShard } from '../../options/shard.ts';
import { siteFiles } from '../files.ts';
import { forEachPost } from '../for-each-post.ts';
import { outerHref, pathOfUrl } from '../mounted-project.ts';
import type { Publication } from '../publication.ts';
import { routeOf } from '../urls.ts';
import { CAUSES, type Cause, causeByName, causeByPage } from './causes.ts';
import { liveSitemap } from './live-sitemap.ts';

/** So many pages of each file of the sitemap are asked for. The rest are taken to be like most of those. */
const SAMPLES = 25;
const SHOWN_OF_A_CAUSE = 10;

type Missing = SitemapAddress & { shown: string; cause?: Cause };

/** The function gives nothing for an address that the new site answers. */
async function missingTest(
	publication: Publication,
	folder: string | undefined,
): Promise<(address: SitemapAddress) => Missing | []> {
	const { engine, project, extensionPaths, mount } = publication.open;
	const { site } = engine;
	const { options, ownPaths, urls } = project;
	const { isTaken } = await publication.plan();
	const home = new Home(site.settings.home);
	const hasHostRules = options.redirects.formats.length > 0;
	const redirects = (await siteFiles(publication)).redirects.plain.filter(({ query }) => hasHostRules || !query);
	const redirected = new Set(redirects.map(({ from, query }) => withQuery(pathKey(from), query)));
	const { patterns = [] } = ownPaths.pages?.() ?? {};
	const isOwn = (path: string): boolean => {
		// A dynamic route may fit every path, and only the output tells which it has.
		const place = mount.place(path);
		const isWritten = patterns.some((it) => it.test(`/${routeOf(place)}`) || it.test(place));
		return folder && isWritten ? existsSync(join(folder, urls.file(path))) : ownPaths.mayHave(path);
	};
	return (address) => {
		const given = new URL(address.url);
		// A WordPress that no visitor sees may already list the new site's addresses.
		const isNew = given.origin === urls.origin && !home.hasHost(given);
		const inner = isNew ? pathOfUrl(publication.open, given.pathname) : undefined;
		const url = inner ? new URL(site.url(inner)) : given;
		const location = site.locate(url.href);
		const path = home.hasHost(url) ? home.pathOf(url) : undefined;
		const shown = home.hasHost(url) ? url.pathname + url.search : url.href;
		if (!isInShard(path ?? shown, options.shard) || location?.rule) return [];
		if (!location) return { ...address, shown, cause: 'elsewhere' };
		if (location.kind === 'file' && site.mediaByUrl(url.href)) return [];
		const isMoved = location.kind === 'page' && (path === undefined || pathKey(location.path) !== pathKey(path));
		// A language's own host leads on only by the host's rules.
		if (path === undefined)
			return isMoved && hasHostRules ? [] : { ...address, shown, cause: isMoved ? 'moved' : undefined };
		if ([url.search.slice(1), ''].some((query) => redirected.has(withQuery(pathKey(path), query)))) return [];
		// A static host shows the page at the path, whatever the query.
		if (url.search && (isMoved || location.kind !== 'page'))
			return { ...address, shown, cause: isMoved ? 'moved' : undefined };
		if (isTaken(path) || extensionPaths.has(routeOf(path)) || isOwn(path) || outerHref(publication.open, path))
			return [];
		return { ...address, shown, cause: isMoved && !routesOf(options.pages).redirects ? 'option' : undefined };
	};
}

async function findCauses(missing: readonly Missing[], { open }: Publication): Promise<void> {
	const { publicSite } = open.source;
	const { ShownPages } = await import('../public-types/shown-pages.ts');
	const pages = publicSite && new ShownPages(publicSite, open.project.cacheDir);
	for (const it of missing) it.cause ??= causeByName(it, open);
	for (const alike of groupBy(missing, ({ cause, part }) => (cause ? [] : [part.name ?? part.url])).values()) {
		const samples = alike.slice(0, SAMPLES);
		await forEachPost(samples, async (it) => {
			it.cause = pages && (await causeByPage(it, pages, open));
		});
		const [commonest] = [...groupBy(samples, ({ cause }) => [cause])].sort(
			([, one], [, other]) => other.length - one.length,
		);
		for (const it of alike) it.cause ??= commonest?.[0];
	}
}

/** Reports, as one finding, the addresses that have neither a page nor a redirect. `folder` is the finished output. */
export async function checkCoverage(publication: Publication, folder?: string): Promise<void> {
	const { open } = publication;
	const { report, source, project } = open;
	// With `pages: false` the user has chosen what the site shows.
	if (!source.publicSite || !project.options.pages) return;
	const { addresses, failed } = await liveSitemap(open, () => undefined);
	if (failed.length > 0) {
		report.add({
			code: 'sitemap-unread',
			subject: 'sitemap',
			message: `WordPress's sitemap could not be read (${firstFew(failed, 3)}), so a page that only it lists may be missing.`,
			hint: "Build again, or let the build through the site's firewall.",
			// Many a WordPress that is only a source refuses all but its API.
			level: addresses.length > 0 ? 'warning' : 'note',
		});
	}
	if (addresses.length === 0) return;
	const missing = addresses.flatMap(await missingTest(publication, folder));
	await findCauses(missing, publication);
	const groups = [...groupBy(missing, ({ cause = 'other' }) => [cause])].sort(
		([, one], [, other]) => other.length - one.length,
	);
	const sentences = groups.map(([cause, all]) => {
		const examples = firstFew(
			all.map(({ shown }) => shown),
			SHOWN_OF_A_CAUSE,
			'.',
		);
		return `${CAUSES[cause]} (${all.length.toLocaleString('en')}): ${examples}`;
	});
	const finding = {
		code: 'missing-pages',
		subject: 'sitemap',
		message: `The new site has no page and no redirect for ${counted(missing.length, 'address', 'addresses')} in WordPress's sitemap. ${sentences.join(' ')}`,
		hint: 'Mend the cause, add a page, or give the address a rule in `redirects.rules`, with `status: 410` if it is meant to be gone. `astro-gutenberg report --all` lists them all.',
		level: groups.every(([cause]) => cause === 'option') ? 'note' : 'warning',
	} as const;
	for (const { shown } of missing) report.add(finding, shown);
}
