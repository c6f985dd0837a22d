import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { type FileContents, siteFiles } from '../publish/files.ts';
import type { Publication } from '../publish/publication.ts';
import { SEARCH_FOLDER, searchIndex } from '../publish/search-index.ts';

import { crawlerFiles } from '../publish/sitemap/files.ts';

const FOR_CRAWLERS = /^robots\.txt$|sitemap.*\.xml$/;

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;

/** Serves, in `astro dev`, the files that a build writes beside Astro's pages. Each is made when it is asked for. */
export function devFiles(current: () => Promise<Publication>, base: string): Middleware {
	const search = memoize(searchIndex);
	const forCrawlers = memoize(crawlerFiles);

	async function serve(
		request: IncomingMessage & { originalUrl?: string },
		response: ServerResponse,
	): Promise<boolean> {
		const path = decodedPath(request.originalUrl ?? request.url ?? '');
		if (!path?.startsWith(base) || /^(@|node_modules\/|src\/)/.test(path.slice(base.length))) return false;
		const name = path.slice(base.length);
		// The page that is asked for shows why the source could not be read.
		const publication = await current().catch(() => undefined);
		if (!publication) return false;
		const send = (file: string, contents: FileContents | undefined): boolean => {
			if (contents !== undefined)
				response.writeHead(200, headersFor(isFeed(contents) ? 'feed.xml' : file)).end(contents);
			return contents !== undefined;
		};
		if (name.startsWith(SEARCH_FOLDER)) return send(name, (await search(publication)).get(name));
		if (name.startsWith(`${ASSET_FOLDER}/`)) {
			const file = await publication.open.environment.assets.ensure(name.slice(ASSET_FOLDER.length + 1));
			if (!file || !statSync(file).isFile()) return false;
			createReadStream(file).pipe(response.writeHead(200, headersFor(name)));
			return true;
		}
		if (FOR_CRAWLERS.test(name) && send(name, (await forCrawlers(publication)).get(name))) return true;
		const files = (await siteFiles(publication).catch(() => undefined))?.files;
		// A feed is in its folder, whatever `build.format` is.
		const names = [name, publication.open.outer.urls.file(`/${name}`), name.replace(/\/?$/, '/index.html')];
		const file = names.find((it) => files?.has(it)) ?? name;
		return send(file, await files?.get(file)?.());
	}
	return (request, response, next) => void serve(request, response).then((isServed) => isServed || next(), next);
}

const isFeed = (contents: FileContents): boolean => typeof contents === 'string' && /^<\?xml.*\n<rss /.test(contents);

function headersFor(file: string): Record<string, string> {
	const type = lookup(file) ?? 'application/octet-stream';
	return { 'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type };
}

function decodedPath(url: string): string | undefined {
	try {
		return decodeURIComponent(url.replace(/\?.*/s, ''));
	} catch {
		return undefined;
	}
}

export function memoize<Value>(make: (publication: Publication) => Value): (publication: Publication) => Value {
	const known = new WeakMap<Publication, Value>();
	return (publication) => {
		const value = known.get(publication) ?? make(publication);
		known.set(publication, value);
		return value;
	};
}
