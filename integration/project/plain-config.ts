import type { AstroConfig } from 'astro';
import type { AstroContext } from './astro-project.ts';
import { cspConfigOf } from './csp.ts';

export type Folder = 'root' | 'cacheDir' | 'publicDir';
export type PlainConfig = Omit<AstroContext['config'], Folder>;

/** What `projectOf` reads of Astro's configuration but for its folders, as data that a server or a worker can be given. */
export function plainConfigOf(config: AstroConfig): PlainConfig {
	const { site, base, trailingSlash, build, image } = config;
	return {
		...{ site, base, trailingSlash, build: { format: build.format, assetsPrefix: build.assetsPrefix } },
		...cspConfigOf(config),
		image: { domains: image.domains, remotePatterns: image.remotePatterns },
	};
}
