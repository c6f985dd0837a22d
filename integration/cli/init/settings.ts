/** Chooses the options that match a source and a project. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { RedirectFormat } from '../../../src/site/redirects/options.ts';
import type { Options } from '../../options/schema.ts';
import type { Setting } from './code.ts';
import type { Folder } from './folder.ts';
import { type Found, sourceOption } from './survey.ts';

export interface Settings {
	/** Astro's own. */
	astro: Setting[];
	options: Setting[];
}

/** What the flags ask for. */
export interface Wishes {
	network: Options['network'];
	site?: URL;
}

const BASES = ['blog', 'news', 'articles', 'posts'];

const SOURCE_NOTES = {
	rest: 'Each build reads the site through its REST API.',
	graphql: 'Each build reads the site through WPGraphQL.',
	files: 'Each build reads the content from here.',
};
const NETWORK_NOTES = {
	source: "A build fetches only from the source's own host.",
	none: 'A build fetches nothing, and uses only files and its cache.',
};
const FRAME_NOTES = {
	templates: "Pages are rendered from the block theme's templates.",
	'public pages': "Each page's header, footer and styles are taken from the public site.",
};

/** The first name that none of the project's pages and public files has. WordPress's own folder would keep its addresses. */
function freeBase({ root, pagesDir, publicDir }: Folder, home: URL | undefined): string {
	const isFree = (name: string): boolean =>
		[pagesDir, publicDir].every((it) => globSync([`${name}/**`, `${name}.*`], { cwd: resolve(root, it) }).length === 0);
	const own = /^\/([a-z\d][\w-]*)\/?$/i.exec(home?.pathname ?? '')?.[1] ?? [];
	return `/${[own, BASES].flat().find(isFree) ?? 'wordpress'}/`;
}

/** An adapter gets the redirects by itself. */
function hostOf({ root, publicDir, astroConfig }: Folder): RedirectFormat | undefined {
	if (astroConfig?.sets('adapter')) return undefined;
	const files: [RedirectFormat, ...string[]][] = [
		['netlify', 'netlify.toml'],
		['cloudflare', 'wrangler.toml', 'wrangler.json', 'wrangler.jsonc'],
		['vercel', 'vercel.json'],
		['apache', join(publicDir, '.htaccess')],
		['nginx', 'nginx.conf'],
	];
	return files.find(([, ...names]) => names.some((it) => existsSync(resolve(root, it))))?.[0];
}

/** WordPress's address is a fair guess only for a site that takes WordPress's place. */
function astroSettings({ home }: Found, { astroConfig, hasOwnPages }: Folder, { site }: Wishes): Setting[] {
	const url = site ?? (hasOwnPages ? undefined : home);
	if (!url || astroConfig?.sets('site')) return [];
	const why = "The new site's address, for canonical URLs, feeds and the sitemap.";
	const base = site?.pathname.replace(/\/$/, '');
	return [
		{ name: 'site', value: url.origin, why },
		...(base && !astroConfig?.sets('base') ? [{ name: 'base', value: base, why: 'The folder that it is in.' }] : []),
	];
}

export function chooseSettings(found: Found, folder: Folder, wishes: Wishes): Settings {
	const { source, theme, uploads } = found;
	const { network } = wishes;
	const adapter = source.kind === 'graphql' ? source.kind : undefined;
	const options: Setting[] = [{ name: 'source', value: sourceOption(source), adapter, why: SOURCE_NOTES[source.kind] }];
	const set = (name: string, value: Setting['value'], why: string): void => void options.push({ name, value, why });

	if (network !== 'all') set('network', network, NETWORK_NOTES[network]);
	if (theme.folder) set('theme', theme.folder, "The folder of the site's theme.");
	if (folder.hasOwnPages) {
		set(
			'pages',
			{ base: freeBase(folder, found.home) },
			"The project has pages of its own, so WordPress's go under one path.",
		);
		set('styles', { scope: 'content' }, "WordPress's CSS stays inside its content, and yours stays out of that.");
	} else if (theme.frames) set('layout', 'theme', FRAME_NOTES[theme.frames]);
	if (uploads) set('images', { uploads }, 'Images and other uploads are read from this folder first.');
	const host = hostOf(folder);
	if (host)
		set('redirects', { formats: [host] }, "The project has this host's configuration, so it gets real redirects.");
	return { astro: astroSettings(found, folder, wishes), options };
}
