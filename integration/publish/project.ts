import { createAssets } from '../../src/cache/assets.ts';
import { Inputs } from '../../src/cache/inputs.ts';
import { folderOf } from '../../src/cache/store.ts';
import { createEngine, type Engine } from '../../src/engine/engine.ts';
import { loadRegistry } from '../../src/engine/load-registry.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { SiteReport } from '../../src/report/site-report.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import { createSite } from '../../src/site/create-site.ts';
import type { Environment } from '../../src/site/environment.ts';
import type { Post, Site } from '../../src/site/model.ts';
import { isThemed } from '../../src/site/options.ts';
import type { SourceSite } from '../../src/site/source.ts';
import type { Options } from '../options/schema.ts';
import { findFormEndpoints } from './form-endpoints.ts';
import { type LoadedSource, loadSource } from './loaded-source.ts';
import { isSearchPath, wantsSearch } from './search.ts';
import { createTrails } from './seo/trails.ts';
import { isFileForCrawlers } from './sitemap/makers.ts';
import { routeOf, type Urls } from './urls.ts';

/** The paths that the user's own pages and public files serve. */
export interface OwnPaths {
	/** For certain. */
	has(path: string): boolean;
	/** Also where only a dynamic route's pattern fits. */
	mayHave(path: string): boolean;
	/** Of the routes that are pages: the paths of the fixed ones, and the patterns of the others that are prerendered. */
	pages?(): { paths: string[]; patterns: RegExp[] };
}

/** All that publishing needs to know of the user's project. Astro's hooks make one, and so does the command. */
export interface Project {
	readonly root: string;
	readonly cacheDir: string;
	readonly options: Options;
	readonly env: Readonly<Record<string, string | undefined>>;
	readonly urls: Urls;
	readonly isDev: boolean;
	readonly ownPaths: OwnPaths;
	/** The names of Astro's integrations. */
	readonly integrations?: readonly string[];
	adapter(): ContentAdapter;
	/** Astro's `image.domains` and `image.remotePatterns`. */
	readonly imageHosts: unknown;
	isAllowedImage(url: URL): boolean;
	info(message: string): void;
	watch(path: string): void;
}

/** One reading of the source, ready to render. */
export interface OpenSite {
	readonly project: Project;
	/** It may hold what is private. Pages show only what is in the engine's `site`. */
	readonly source: SourceSite;
	readonly engine: Engine;
	readonly environment: Environment;
	readonly report: SiteReport;
	/** The routes of extensions' files and redirects, once they are known. A link to one is not dead. */
	readonly extensionPaths: Set<string>;
}

export async function openSite(project: Project, loaded?: LoadedSource): Promise<OpenSite> {
	const { root, cacheDir, urls, options } = project;
	const extensionPaths = new Set<string>();
	const inputs = new Inputs();
	const report = new SiteReport();
	const { source, warnings } = loaded ?? (await loadSource(project));
	for (const warning of warnings) report.add(warning);
	const site = tracked(
		createSite(source, options, (diagnostic) => report.add(diagnostic), urls.origin && urls.origin + urls.base),
		inputs,
	);
	const hasSearch = wantsSearch(project, site);
	const endpoints =
		options.forms === 'wordpress' &&
		(await findFormEndpoints(source, site.settings.home, urls.origin, (it) => report.add(it)));
	const environment: Environment = {
		root,
		cacheDir,
		network: options.network,
		sourceUrl: project.adapter().url,
		isDev: project.isDev,
		isThemed: isThemed(options),
		site,
		assets: createAssets(folderOf(cacheDir, 'assets'), urls.base),
		inputs,
		hasSearch,
		href: urls.href,
		origin: urls.origin,
		...(endpoints && { formEndpoints: inputs.track('formEndpoints', () => endpoints) }),
		isOwnPath: inputs.track(
			'isOwnPath',
			(path: string) =>
				(hasSearch && isSearchPath(path, site)) ||
				extensionPaths.has(routeOf(path)) ||
				project.ownPaths.mayHave(path) ||
				isFileForCrawlers({ project, extensionPaths }, path),
		),
		isAllowedImage: project.isAllowedImage,
		oembed: source.oembed,
		trailOf: createTrails(inputs, () => open),
		report: (diagnostic) => report.add(diagnostic),
	};
	const registry = await loadRegistry(options, root, source.blockTypes);
	const engine = await createEngine(environment, options, registry, source.theme);
	for (const file of engine.theme.files) project.watch(file);
	const open: OpenSite = { project, source, environment, report, engine, extensionPaths };
	return open;
}

export function typesWithPages(site: Site): string[] {
	return site.postTypes().flatMap(({ name, hasPages }) => (hasPages ? name : []));
}

/** The entries that have a page, ours or with `pages: false` the user's, optionally of some types only. */
export function publishedPosts({ engine: { site } }: OpenSite, types: readonly string[] = []): Post[] {
	const known = typesWithPages(site);
	const unknown = types.find((type) => !known.includes(type));
	if (unknown !== undefined) {
		throw new GutenbergError(`The site has no post type "${unknown}" with pages.`, `It has ${known.join(', ')}.`);
	}
	return site
		.query({ type: types.length > 0 ? [...types] : 'any', includeHidden: true, withoutRedirected: true })
		.posts.filter(({ path }) => path);
}

function tracked({ settings, url, ...readers }: Site, inputs: Inputs): Site {
	const pairs = Object.entries(readers).map(([name, read]) => [name, inputs.track(`site.${name}`, read)]);
	return { ...Object.fromEntries(pairs), settings, url };
}
