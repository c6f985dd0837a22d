import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { REPOSITORY } from '../support/astro.ts';

export const DIST = join(REPOSITORY, 'dist');

/** The source files that a file of the bundle holds. A comment names each. */
export const sourcesIn = (file: string): string[] =>
	Array.from(readFileSync(file, 'utf8').matchAll(/^\/\/ (\S+\.ts)$/gm), ([, name]) => name!);

/** What these modules are: our files, the source files in those, and the names of packages. */
export function sortModules(urls: string[]) {
	const paths = urls.map((url) => fileURLToPath(url));
	const files = paths.filter((path) => path.startsWith(DIST));
	const packages = new Set(urls.flatMap((url) => /.*\/node_modules\/([^/]+)/.exec(url)?.[1] ?? []));
	return { files, sources: files.flatMap(sourcesIn), packages: [...packages] };
}

/** What a static build of an export with no theme has no use for. */
export const UNUSED_SOURCES =
	/^content-adapters\/live\/(?:sync|rest|rest-api|graphql|public-pages|pulse)\/|^src\/theme\/php\/library\/|\/(?:dev-server|hosting|connections|markdown)\.ts$|\/frames\/[\w-]+\/index\.ts$/;
export const UNUSED_PACKAGES = /^(?:sharp|php-parser|rehype|yaml|xpath|jiti|sax|hast-util-to-mdast|mdast-.*)$/;
