import type { AssetsPrefix } from '../../src/cache/asset-urls.ts';
import { createAssets } from '../../src/cache/assets.ts';
import { Inputs, SITE_READER, type StandIn } from '../../src/cache/inputs.ts';
import type { PackFiles } from '../../src/cache/pack.ts';
import { folderOf } from '../../src/cache/store.ts';
import { createEngine, type Engine } from '../../src/engine/engine.ts';
import { loadRegistry } from '../../src/engine/load-registry.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { SiteReport } from '../../src/report/site-report.ts';
import { type ContentAdapter, SOURCE_HEADERS } from '../../src/site/adapter.ts';
import { withContentInputs } from '../../src/site/content-inputs.ts';
import { createSite } from '../../src/site/create-site.ts';
import type { Environment } from '../../src/site/environment.ts';
import type { FormEndpoints } from '../../src/site/form-endpoints.ts';
import type { Post, Site } from '../../src/site/model.ts';
import { isThemed, pagesBase } from '../../src/site/options.ts';
import { encodePath } from '../../src/site/paths.ts';
import type { SourceSite } from '../../src/site/source.ts';
import type { Options } from '../options/schema.ts';
import type { Policy } from './csp/policy.ts';
import type { Entries } from './entries.ts';
import { findFormEndpoints } from './form-endpoints.ts';
import { type LoadedSource, loadSource } from './loaded-source.ts';
import { createMount, type Mount } from './mount.ts';
import { isAddedPath, mountedProject, outerHref } from './mounted-project.ts';
import type { Pace } from './schedule.ts';
import { wantsSearch } from './search.ts';
import { createTrails } from './seo/trails.ts';
import type { Urls } from './urls.ts';

/** The paths that the user's own pages and public files serve. */
export interface OwnPaths {
	/** For certain. */
	has(path: string): boolean;
	/** Also where only a dynamic route's pattern fits. With `onlyOnDemand`, that of a prerendered one does not count. */
	mayHave(path: string, onlyOnDemand?: boolean): boolean;
	/** Whether anything may lie in a folder of the root. `onlyOnDemand` is as above. */
	mayUseFolder?(name: string, onlyOnDemand?: boolean): boolean;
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
	/** For the command: where `astro dev` and `astro preview` serve the project. A source that it was given alone has none. */
	readonly localOrigin?: string;
	/** Astro's, which `astro dev` does without. */
	readonly assetsPrefix?: AssetsPrefix;
	readonly isDev: boolean;
	readonly ownPaths: OwnPaths;
	/** Astro's Content Security Policy, where pages get it. */
	readonly csp?: Policy;
	/** The names of Astro's integrations. */
	readonly integrations?: readonly string[];
	/** In a worker thread: the main thread's pack, and the readers that ask that thread. */
	readonly replica?: { pack: PackFiles; standIn: StandIn; formEndpoints?: FormEndpoints };
	/** For a build of so many entries. Without it, this thread renders everything before the first page is asked for. */
	readonly pace?: (open: OpenSite, entries: Entries, count: number) => Pace | undefined;
	adapter(): ContentAdapter;
	/** Astro's `image.domains` and `image.remotePatterns`. */
	readonly imageHosts: unknown;
	isAllowedImage(url: URL): boolean;
	info(message: string): void;
	watch(path: string): void;
}

/** One reading of the source, ready to render. */
export interface OpenSite {
	/** Its `urls` and `ownPaths` take the engine's paths, and put them under `pages.base`. */
	readonly project: Project;
	/** The same for paths from the root of the Astro site, such as those of the user's own pages. */
	readonly outer: Pick<Project, 'urls' | 'ownPaths'>;
	readonly mount: Mount;
	/** It may hold what is private. Pages show only what is in the engine's `site`. */
	readonly source: SourceSite;
	/** Two readings with the same key, and the same options, give the same site. */
	readonly sourceKey?: string;
	readonly engine: Engine;
	readonly environment: Environment;
	readonly report: SiteReport;
	/** The routes of extensions' files and redirects, once they are known. A link to one is not dead. */
	readonly extensionPaths: Set<string>;
}

export async function openSite(outer: Project, loaded?: LoadedSource): Promise<OpenSite> {
	const { root, cacheDir, options } = outer;
	const extensionPaths = new Set<string>();
	const inputs = new Inputs(outer.replica?.standIn);
	const report = new SiteReport();
	const { source, warnings, key } = loaded ?? (await loadSource(outer));
	for (const warning of warnings) report.add(warning);
	const newHome =
		outer.urls.origin && outer.urls.origin + outer.urls.base + encodePath(pagesBase(options.pages)).slice(1);
	// There is no reading if a user's function with no cache key takes part. Then equal sources may give different sites.
	const { result: untracked, reading } = await inputs.record(async () =>
		createSite(source, options, (diagnostic) => report.add(diagnostic), newHome),
	);
	const site = withContentInputs(tracked(untracked, inputs), untracked, inputs);
	const mount = createMount(untracked, options.pages, (diagnostic) => report.add(diagnostic));
	const project = mountedProject(outer, mount);
	const { urls } = project;
	const hasSearch = wantsSearch(project, site);
	const endpoints =
		options.forms === 'wordpress' &&
		(outer.replica?.formEndpoints ??
			(await findFormEndpoints(source, site.settings.home, urls.origin, (it) => report.add(it))));
	const environment: Environment = {
		root,
		cacheDir,
		network: options.network,
		sourceUrl: project.adapter().url,
		sourceHeaders: project.adapter()[SOURCE_HEADERS],
		isDev: project.isDev,
		isThemed: isThemed(options),
		site,
		assets: createAssets(folderOf(cacheDir, 'assets'), urls.base, project.assetsPrefix),
		inputs,
		hasSearch,
		href: urls.href,
		origin: urls.origin,
		canonical: urls.canonical,
		...(endpoints && { formEndpoints: inputs.track('formEndpoints', () => endpoints) }),
		isOwnPath: inputs.track(
			'isOwnPath',
			(path: string) =>
				isAddedPath(paths, path) || project.ownPaths.mayHave(path) || outerHref(paths, path) !== undefined,
		),
		...(mount.base !== '/' && { outerHref: inputs.track('outerHref', (path: string) => outerHref(paths, path)) }),
		isAllowedImage: project.isAllowedImage,
		oembed: source.oembed,
		trailOf: createTrails(inputs, () => open),
		report: (diagnostic) => report.add(diagnostic),
	};
	const paths = { project, outer, mount, environment, extensionPaths };
	const registry = await loadRegistry(options, root, source.blockTypes);
	const engine = await createEngine(environment, options, registry, source.theme);
	for (const file of engine.theme.files) project.watch(file);
	const open: OpenSite = { ...paths, source, sourceKey: reading && key, report, engine };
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
		throw new GutenbergError(
			'not-in-site',
			`The site has no post type "${unknown}" with pages.`,
			`It has ${known.join(', ')}.`,
		);
	}
	return site
		.query({ type: types.length > 0 ? [...types] : 'any', includeHidden: true, withoutRedirected: true })
		.posts.filter(({ path }) => path);
}

function tracked({ settings, url, ...readers }: Site, inputs: Inputs): Site {
	const pairs = Object.entries(readers).map(([name, read]) => [name, inputs.track(SITE_READER + name, read)]);
	return { ...Object.fromEntries(pairs), settings, url };
}
