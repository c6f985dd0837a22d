/**
 * Redirects under one of Astro's adapters. Astro hands an adapter only the `redirects` of its configuration, which is
 * fixed before the source is read and has no queries, patterns or 410. So each gets them in its host's own way.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { AstroConfig } from 'astro';
import { routesOf } from '../../src/site/options.ts';
import type { RedirectFormat } from '../../src/site/redirects/options.ts';
import { asObject } from '../../src/values/json.ts';
import type { Options } from '../options/schema.ts';
import { siteFiles } from '../publish/files.ts';
import type { Publication } from '../publish/publication.ts';
import type { Format } from '../publish/redirects/formats/format.ts';
import { type VercelRoutes, vercelRoutes, withVercelRoutes } from '../publish/redirects/formats/vercel.ts';
import { FORMATS, type Formats } from '../publish/redirects/host-files.ts';
import { hostRules } from '../publish/redirects/host-rules.ts';
import { platformOf, VERCEL_CONFIG } from './hosts/platforms.ts';

export const REDIRECTS_MODULE = 'virtual:astro-gutenberg/redirects';

const NODE_CONFIG = 'virtual:astro-node:config';

export interface RedirectOutput {
	formats: Formats;
	/** Our middleware answers in the built server. */
	hasMiddleware: boolean;
	/** It gets every address that has no file, so a page that leads on would only be in its way. */
	hasRoute: boolean;
	/** Call it when the adapter has written its own files. */
	finish(): void;
}

function hasOwnCatchAll({ srcDir }: Pick<AstroConfig, 'srcDir'>): boolean {
	const pages = new URL('pages/', srcDir);
	return existsSync(pages) && readdirSync(pages).some((name) => name.startsWith('[...'));
}

/** The Node adapter tells its mode only to its own server, through a module of Vite's. */
function isStandalone({ vite }: Pick<AstroConfig, 'vite'>): boolean {
	const plugin = asObject(vite.plugins?.flat().find((it) => asObject(it).name === NODE_CONFIG));
	const load = typeof plugin.load === 'function' ? plugin.load : asObject(plugin.load).handler;
	return typeof load === 'function' && /\bmode = "standalone"/.test(String(load(`\0${NODE_CONFIG}`)));
}

export function redirectOutput(
	config: Pick<AstroConfig, 'adapter' | 'root' | 'srcDir' | 'vite'>,
	{ pages, redirects }: Options,
): RedirectOutput {
	const isWanted = routesOf(pages).redirects;
	const platform = platformOf(config);
	const implied = isWanted || redirects.formats.length > 0 ? platform : undefined;
	const names = (Object.keys(FORMATS) as RedirectFormat[]).filter(
		(it) => it === implied || redirects.formats.includes(it),
	);
	let routes: VercelRoutes | undefined;
	const asRoutes: Format = (rules, context) => {
		routes = vercelRoutes(rules, context);
		return {};
	};
	const formatOf = (name: RedirectFormat): Format => (name === 'vercel' && implied === name ? asRoutes : FORMATS[name]);
	// In a server of the user's, a route for every address would hide the handlers after Astro's, so they must ask for it.
	const isAsked = redirects.rules.length + redirects.formats.length > 0;
	const hasMiddleware = isWanted && platform === 'node' && (isAsked || isStandalone(config));
	return {
		formats: Object.fromEntries(names.map((name) => [name, formatOf(name)])),
		hasMiddleware,
		hasRoute: hasMiddleware && !hasOwnCatchAll(config),
		finish() {
			const file = new URL(VERCEL_CONFIG, config.root);
			if (routes) writeFileSync(file, withVercelRoutes(readFileSync(file, 'utf8'), routes));
		},
	};
}

/** The module that the middleware reads. */
export async function redirectsSource(publication: Publication): Promise<string> {
	const { redirects } = await siteFiles(publication);
	const rules = await hostRules(publication.open, redirects, (url) => publication.upload(url));
	return `export const rules = JSON.parse(${JSON.stringify(JSON.stringify(rules))});`;
}
