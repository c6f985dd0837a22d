/** Reads the source as a build would, and into the build's cache, but renders nothing. */
import { basename, dirname, resolve } from 'node:path';
import { NEW_PASSWORD, readLogin } from '../../../content-adapters/live/connection/credentials.ts';
import { parseLiveOptions } from '../../../content-adapters/live/connection/options.ts';
import { httpUrl } from '../../../content-adapters/live/connection/values.ts';
import { graphql } from '../../../content-adapters/live-adapters.ts';
import { delimitersIn } from '../../../src/blocks/markup/delimiters.ts';
import { allBlocks } from '../../../src/blocks/query/walk.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import { recoverBlocks } from '../../../src/recover/recover.ts';
import type { Finding, PluginOutcome } from '../../../src/report/site-report.ts';
import { Home } from '../../../src/site/paths.ts';
import { findTemplate, savedTemplates } from '../../../src/theme/templates.ts';
import { styleHeader } from '../../../src/theme/theme-files/header.ts';
import { firstFew, groupBy } from '../../../src/values/collections.ts';
import { printable } from '../../../src/values/printable.ts';
import { type Options, parseOptions } from '../../options/schema.ts';
import { loadSource } from '../../publish/loaded-source.ts';
import { seenPlugins } from '../../publish/plugins/index.ts';
import { type OpenSite, openSite, publishedPosts } from '../../publish/project.ts';
import { projectIn } from '../project.ts';
import { activeAmong, isOnlyPhp, themesIn, uploadsIn } from './beside.ts';
import { optionPath } from './paths.ts';
import type { Source } from './source.ts';

export interface FoundTheme {
	name?: string;
	/** An export may not tell. */
	kind?: 'block' | 'classic';
	/** Where `layout: 'theme'` would take its pages from, if it can work. */
	frames?: 'templates' | 'public pages';
	/** For the option `theme`. */
	folder?: string;
	/** Why the themes beside an export were not used. */
	passedOver?: string;
}

export interface Found {
	source: Source;
	title: string;
	/** WordPress's own address, if the source has one. */
	home?: URL;
	theme: FoundTheme;
	languages: { tag: string; name: string }[];
	/** Those that get a page. */
	entries: { type: string; label: string; count: number }[];
	plugins: PluginOutcome[];
	isSignedIn: boolean;
	/** The content has a search block. */
	hasSearch: boolean;
	/** The site has a front page, and the source does not say where its posts are listed. */
	lacksPostsPage: boolean;
	/** For the option `images.uploads`. */
	uploads?: string;
	warnings: Pick<Finding, 'code' | 'message' | 'hint'>[];
}

export interface SurveyPlan {
	root: string;
	cacheDir: string;
	network: Options['network'];
	/** The folder that `--theme` names. */
	theme?: string;
	progress(message: string): void;
}

type Opener = (theme?: string) => Promise<OpenSite>;

function blockNamesOf({ engine: { site, registry } }: OpenSite): string[] {
	const names = new Set<string>();
	const type = site.postTypes().map(({ name }) => name);
	for (const { id, isRendered } of site.query({ type, includeHidden: true }).posts) {
		const content = site.content(id);
		try {
			for (const { kind, name } of delimitersIn(content)) if (kind !== 'closer') names.add(name);
			// A visitor gets finished HTML, which has no comments to name its blocks.
			if (isRendered) for (const { block } of allBlocks(recoverBlocks(content, registry))) names.add(block.name);
		} catch (error) {
			// The build and the report name an entry that is too large.
			if (!(error instanceof GutenbergError)) throw error;
		}
	}
	return [...names];
}

/** The home page's HTML, unless a visitor gets a login or a headless front end in its place. */
async function themedHomePage({ source, engine: { site } }: OpenSite): Promise<string | undefined> {
	const page = await source.publicSite?.page(`${site.settings.home}/`);
	if (typeof page !== 'object' || !new Home(site.settings.home).hasHost(new URL(page.url))) return undefined;
	const html = page.body().toString();
	const isWordPress = /\/wp-(?:content|includes)\/|api\.w\.org|\bwp-(?:block|theme)-/.test(html);
	return isWordPress && !page.url.includes('/wp-login.php') ? html : undefined;
}

async function themeOf(open: OpenSite, folder: string | undefined): Promise<FoundTheme> {
	const { source, engine, project } = open;
	const html = await themedHomePage(open);
	const hasTemplates = findTemplate('index', engine) !== undefined;
	// WordPress puts every template of a block theme in this element.
	const showsBlocks = /class="wp-site-blocks[" ]/.test(html ?? '');
	const isBlock = folder ? !isOnlyPhp(folder) && hasTemplates : showsBlocks || savedTemplates(engine).length > 0;
	const isClassic = source.theme?.isClassic ?? (html !== undefined || folder !== undefined);
	// An export may have a saved index, but the parts and the styles that it needs are in the theme's folder.
	const canRender = hasTemplates && (folder !== undefined || source.publicSite !== undefined);
	return {
		name: (folder && styleHeader(folder, 'Theme Name')) ?? engine.theme.slug,
		kind: isBlock ? 'block' : isClassic ? 'classic' : undefined,
		frames: canRender ? 'templates' : html ? 'public pages' : undefined,
		folder: project.options.theme && folder ? optionPath(project.root, folder) : undefined,
	};
}

/** A folder that nobody asked for must not stop the set-up. */
async function openWithThemeAmong(
	folders: readonly string[],
	slug: string | undefined,
	openWith: Opener,
): Promise<{ open: OpenSite; folder?: string; passedOver?: string }> {
	const folder = activeAmong(folders, slug);
	if (!folder) {
		const reason = slug ? `its site uses ${slug}` : 'it does not say which is active';
		const names = folders.map((it) => basename(it));
		const passedOver = `None of the theme folders at hand (${firstFew(names, 5)}) was used, since ${reason}.`;
		return { open: await openWith(), ...(folders.length > 0 && { passedOver }) };
	}
	try {
		return { open: await openWith(folder), folder };
	} catch (error) {
		if (!(error instanceof GutenbergError)) throw error;
		return {
			open: await openWith(),
			passedOver: `The theme in ${folder} was not used. ${error.message} ${error.advice}`,
		};
	}
}

function languagesOf({ engine: { site } }: OpenSite): Found['languages'] {
	const { languages, language: tag } = site.settings;
	if (languages) return languages.map((it) => ({ tag: it.tag, name: it.name }));
	return [{ tag, name: new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag }];
}

function entriesOf(open: OpenSite): Found['entries'] {
	const byType = groupBy(publishedPosts(open), ({ type }) => [type]);
	return open.engine.site.postTypes().flatMap(({ name, label }) => {
		const count = byType.get(name)?.length;
		return count ? { type: name, label, count } : [];
	});
}

export function sourceOption(source: Source): string | string[] {
	if (source.kind !== 'files') return source.url;
	return source.paths.length > 1 ? source.paths : source.paths.join();
}

export async function survey(
	source: Source,
	{ root, cacheDir, network, progress, ...plan }: SurveyPlan,
): Promise<Found> {
	const given = { network, source: source.kind === 'graphql' ? graphql(source.url) : sourceOption(source) };
	// What credentials would add is said later, and for this very site.
	const info = (message: string): void => void (message.endsWith(NEW_PASSWORD) || progress(printable(message)));
	const project = await projectIn(root, { cacheDir }, parseOptions(given), info);
	const loaded = await loadSource(project);

	const paths = source.kind === 'files' ? source.paths.map((it) => resolve(root, it)) : [];
	const places = [...new Set(paths.flatMap((it) => [it, dirname(it), root]))];
	const uploads = uploadsIn(places);
	const openWith: Opener = (theme) =>
		openSite(
			{ ...project, options: parseOptions({ ...given, theme: theme && !isOnlyPhp(theme) ? theme : undefined }) },
			loaded,
		);
	// `--theme` may name the folder of all themes.
	const named = plan.theme && !styleHeader(plan.theme, 'Theme Name') ? themesIn([plan.theme]) : [];
	const { open, folder, passedOver } =
		plan.theme && named.length === 0
			? { open: await openWith(plan.theme), folder: plan.theme }
			: await openWithThemeAmong(plan.theme ? named : themesIn(places), loaded.source.theme?.slug, openWith);
	const { settings } = open.engine.site;
	const blocks = blockNamesOf(open);
	return {
		source,
		title: settings.title,
		home: httpUrl(loaded.source.settings?.home),
		theme: { ...(await themeOf(open, folder)), passedOver },
		languages: languagesOf(open),
		entries: entriesOf(open),
		plugins: await seenPlugins(open, blocks),
		isSignedIn:
			source.kind !== 'files' && readLogin(parseLiveOptions(source.kind, source.url), project.env) !== undefined,
		hasSearch: blocks.includes('core/search'),
		lacksPostsPage: source.kind === 'files' && settings.frontPage !== undefined && settings.postsPage === undefined,
		uploads: uploads && optionPath(root, uploads),
		warnings: open.report.warnings().map(({ code, message, hint }) => ({ code, message, hint })),
	};
}
