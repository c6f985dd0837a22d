import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroUserConfig } from 'astro';
import { globSync } from 'tinyglobby';
import { GutenbergError } from '../../src/errors/error.ts';
import { configFilesIn, importDefault, inlineOptionsIn, loadOptions } from '../options/load.ts';
import { type Options, parseOptions } from '../options/schema.ts';
import { projectOf } from '../project/astro-project.ts';
import type { OwnRoute } from '../project/own-paths.ts';
import type { Project } from '../publish/project.ts';
import type { Terminal } from './command.ts';

const ASTRO_PORT = 4321;

interface Wanted {
	sources: string[];
	root: string | undefined;
	network: string | undefined;
	needsNoSource: boolean | undefined;
}

/** Runs `work` on the project in the folder, or on the sources that the command line names, with default options. */
export async function withProject<Result>(
	{ sources, root: given = '.', network, needsNoSource }: Wanted,
	{ cwd, err }: Terminal,
	work: (project: Project) => Promise<Result>,
): Promise<Result> {
	const root = resolve(cwd, given);
	const source = sources.map((it) => (/^\w\w+:\/\//.test(it) || root === cwd ? it : resolve(cwd, it)));
	const { config, options } =
		source.length > 0
			? { config: {} as AstroUserConfig, options: parseOptions({ source: source.length > 1 ? source : source[0] }) }
			: await readProject(root, needsNoSource);
	// Outside a project, nothing is left behind.
	const scratch =
		source.length > 0 && !existsSync(join(root, 'node_modules')) && mkdtempSync(join(tmpdir(), 'gutenberg-'));
	try {
		const own = {
			...options,
			shard: undefined,
			...(network && { network: networkOf(network) }),
		};
		const project = await projectIn(root, scratch ? { ...config, cacheDir: scratch } : config, own, err);
		return await work(source.length > 0 ? project : { ...project, localOrigin: localOriginOf(config) });
	} finally {
		if (scratch) rmSync(scratch, { recursive: true, force: true });
	}
}

function localOriginOf({ server }: AstroUserConfig): string {
	const { port = ASTRO_PORT } = (typeof server === 'function' ? server({ command: 'preview' }) : server) ?? {};
	return `http://localhost:${port}`;
}

/** The project that Astro would make of this configuration. */
export function projectIn(
	root: string,
	config: AstroUserConfig,
	options: Options,
	info: Project['info'],
): Promise<Project> {
	const folder = (path: string): URL => pathToFileURL(`${resolve(root, path)}/`);
	const routes = ownRoutes(resolve(root, config.srcDir ?? 'src', 'pages'), Object.keys(config.redirects ?? {}));
	return projectOf({
		config: {
			root: folder('.'),
			cacheDir: folder(config.cacheDir ?? 'node_modules/.astro'),
			publicDir: folder(config.publicDir ?? 'public'),
			site: config.site,
			base: config.base ?? '/',
			trailingSlash: config.trailingSlash ?? 'ignore',
			build: { format: config.build?.format ?? 'directory' },
			image: { domains: config.image?.domains ?? [], remotePatterns: config.image?.remotePatterns ?? [] },
		},
		options,
		routes: () => routes,
		integrations: (config.integrations ?? []).flat().map((it) => String(Object(it).name)),
		isDev: false,
		info,
		watch() {},
	});
}

async function readProject(
	root: string,
	needsNoSource = false,
): Promise<{ config: AstroUserConfig; options: Options }> {
	const [name] = configFilesIn(root, ['astro']);
	const config: AstroUserConfig = name ? await importDefault(join(root, name)) : {};
	const inline = inlineOptionsIn(config);
	if (inline || configFilesIn(root, ['gutenberg']).length > 0)
		return { config, ...(await loadOptions(root, inline ?? {})) };
	throw new GutenbergError(
		'config-not-loaded',
		name ? `${name} does not use astro-gutenberg.` : `${root} has no astro.config and no gutenberg.config.`,
		`Run this in your Astro project, or give its folder with --root${needsNoSource ? '' : ', or name a source, such as export.xml'}.`,
	);
}

/** The routes of the files in `pages`, and of Astro's redirects, so that links to them are not taken for dead. */
function ownRoutes(pages: string, redirects: readonly string[]): OwnRoute[] {
	const files = globSync('**/*.{astro,md,mdx,html,js,ts}', { cwd: pages });
	const patterns = files.map((file) => `/${file}`.replace(/(\/index)?\.\w+$/, '') || '/');
	return [...patterns, ...redirects].map((pattern) => {
		const pieces = pattern.split(/(\[[^\]]*\])/).map((piece) => {
			if (piece.startsWith('[')) return piece.startsWith('[...') ? '.*' : '[^/]+';
			return piece.replace(/\W/g, '\\$&');
		});
		const pathname = pattern.includes('[') ? undefined : pattern;
		return { pattern, pathname, origin: 'project', patternRegex: new RegExp(`^${pieces.join('')}$`) };
	});
}

/** The value of `--network`, checked as the option is. */
export function networkOf(network: string | undefined): Options['network'] {
	return parseOptions({ source: '.', network }).network;
}
