import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { adapterFor } from '../../content-adapters/from-source.ts';
import { lazy } from '../../src/values/collections.ts';
import { loadEnv } from '../options/env.ts';
import type { Options } from '../options/schema.ts';
import type { Project } from '../publish/project.ts';
import { createUrls } from '../publish/urls.ts';
import { type CspConfig, policyOf } from './csp.ts';
import { createOwnPaths, type OwnRoute } from './own-paths.ts';

export interface AstroContext extends Pick<Project, 'isDev' | 'info' | 'watch' | 'integrations' | 'pace'> {
	config: Pick<AstroConfig, 'root' | 'cacheDir' | 'publicDir' | 'site' | 'base' | 'trailingSlash'> &
		CspConfig & {
			build: Pick<AstroConfig['build'], 'format' | 'assetsPrefix'>;
			image: Pick<AstroConfig['image'], 'domains' | 'remotePatterns'>;
		};
	options: Options;
	routes(): readonly OwnRoute[];
	/** Astro's own, where its package is not at hand. */
	isRemoteAllowed?: typeof import('astro/assets/utils').isRemoteAllowed;
}

export async function projectOf({ config, options, routes, isRemoteAllowed, ...rest }: AstroContext): Promise<Project> {
	const root = fileURLToPath(config.root);
	const { site, base, trailingSlash, build, image } = config;
	const hasImageHosts = image.domains.length + image.remotePatterns.length > 0;
	const isAllowed = hasImageHosts
		? (isRemoteAllowed ?? (await import('astro/assets/utils')).isRemoteAllowed)
		: undefined;
	return {
		...rest,
		root,
		cacheDir: fileURLToPath(new URL('astro-gutenberg/', config.cacheDir)),
		options,
		adapter: lazy(() => adapterFor(options.source, root)),
		env: loadEnv(root, modeOf(rest.isDev)),
		urls: createUrls({ site, base, trailingSlash, format: build.format, integrations: rest.integrations }),
		assetsPrefix: rest.isDev ? undefined : build.assetsPrefix,
		ownPaths: createOwnPaths(routes, fileURLToPath(config.publicDir)),
		csp: rest.isDev ? undefined : policyOf(config),
		imageHosts: [image.domains, image.remotePatterns],
		isAllowedImage: (url) => isAllowed?.(url.href, image) ?? false,
	};
}

/** Astro does not tell integrations its `--mode`. */
function modeOf(isDev: boolean): string {
	return /--mode[= ](\S+)/.exec(process.argv.join(' '))?.[1] ?? (isDev ? 'development' : 'production');
}
