import { join } from 'node:path';
import { parseOptions } from '../../integration/options/schema.ts';
import type { Project } from '../../integration/publish/project.ts';
import { createUrls } from '../../integration/publish/urls.ts';
import type { SourceSite } from '../../src/site/source.ts';

/** A project without Astro, on a site given as data. Its cache is the folder `cache` in `root`. */
export function testProject(root: string, site: SourceSite, options: object): Project {
	const adapter = { name: 'test', load: () => structuredClone(site) };
	return {
		root,
		cacheDir: join(root, 'cache'),
		options: parseOptions({ source: adapter, ...options }),
		env: {},
		urls: createUrls({ base: '/', trailingSlash: 'ignore', format: 'directory' }),
		isDev: false,
		ownPaths: { has: () => false, mayHave: () => false },
		imageHosts: [],
		adapter: () => adapter,
		isAllowedImage: () => false,
		info() {},
		watch() {},
	};
}
