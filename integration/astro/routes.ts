import { existsSync, readdirSync } from 'node:fs';
import type { AstroConfig, HookParameters } from 'astro';
import { isThemed, pagesBase } from '../../src/site/options.ts';
import { folderRules } from '../../src/site/redirects/former-folders.ts';
import type { Options } from '../options/schema.ts';
import { previewPath } from '../preview/link.ts';
import { MISSING_ROUTE, PAGE_ROUTE } from '../project/own-paths.ts';
import type { RedirectOutput } from './adapter-redirects.ts';
import { platformOf } from './hosts/platforms.ts';

type Setup = Pick<HookParameters<'astro:config:setup'>, 'command' | 'config' | 'injectRoute' | 'addMiddleware'>;

function hasOwn404({ srcDir }: AstroConfig): boolean {
	const pages = new URL('pages/', srcDir);
	return existsSync(pages) && readdirSync(pages).some((name) => /^404(\.|$)/.test(name));
}

/** Gives Astro the routes and the middleware that serve our pages, redirects and files. */
export function addRoutes(
	{ command, config, injectRoute, addMiddleware }: Setup,
	options: Options,
	redirects: RedirectOutput,
): void {
	const inject = (pattern: string, name: string, prerender = true): void =>
		injectRoute({ pattern, entrypoint: new URL(`../routes/${name}.astro`, import.meta.url), prerender });
	const use = (name: string): void =>
		addMiddleware({ order: 'post', entrypoint: new URL(`../routes/${name}.js`, import.meta.url) });
	const base = pagesBase(options.pages).slice(0, -1);
	if (options.pages) inject(base + PAGE_ROUTE, 'page');
	if (options.pages !== false && options.pages.notFound && !base && !hasOwn404(config)) inject('/404', '404');
	if (options.preview) inject(`${previewPath(options)}[token]`, 'preview', false);
	if (options.layout && !isThemed(options) && (options.pages || options.preview)) use('middleware');
	if (command !== 'build') return;
	if (redirects.hasRoute) inject((folderRules(options).length > 0 ? '' : base) + MISSING_ROUTE, 'missing', false);
	if (redirects.hasMiddleware) use('redirect-middleware');
	if (/^(?:netlify|vercel)$/.test(platformOf(config) ?? '')) use('files-middleware');
}
