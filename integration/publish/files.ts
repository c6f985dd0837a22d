import { ASSET_FOLDER } from '../../src/assets.ts';
import { type Engine, renderPage } from '../../src/engine.ts';
import { staticHtml } from '../../src/render/segments.ts';
import { splitPages } from '../../src/render/text/split-pages.ts';
import type { Post } from '../../src/site/model.ts';
import { feedPath } from '../../src/site/options.ts';
import { withoutComponents } from './entry-pages.ts';
import { FEED_LENGTH, feedXml } from './feed.ts';
import { plainText } from './plain-text.ts';
import type { Publication } from './publication.ts';
import { redirectHtml } from './redirect.ts';
import { type SearchRecord, searchFiles } from './search.ts';
import { isInShard } from './shard.ts';
import { formatPath, OLD_FEED_PATH } from './urls.ts';

export const SEARCH_FOLDER = `${ASSET_FOLDER}/pagefind/`;

export type FileContents = string | Uint8Array;

/** The files that need no layout, by their name in the output folder: formats, the feed and the redirects. */
export async function plainFiles(publication: Publication): Promise<Map<string, () => Promise<FileContents>>> {
	const { engine, project } = publication.open;
	const { options, urls } = project;
	const { pages, isTaken } = await publication.plan();
	const files = new Map<string, () => Promise<FileContents>>();
	if (!options.pages) return files;
	const add = (path: string, file: string, make: () => Promise<FileContents>): void => {
		if (!isTaken(path) && isInShard(path, options.shard) && !files.has(file)) files.set(file, make);
	};
	const redirect = (from: string, href: () => string | Promise<string>): void =>
		add(from, urls.file(from), async () => redirectHtml(await href(), urls.origin));

	for (const page of options.formats.length > 0 ? pages.values() : []) {
		if (page.kind !== 'entry' || page.index > 0) continue;
		const kept = await publication.rendered.pages(page.post);
		for (const [index, { name, extension }] of options.formats.entries()) {
			const file = formatPath(page.path, extension).slice(1);
			if (name !== 'jsonld') files.set(file, async () => publication.rendered.readFormat(kept, index));
		}
	}
	const path = feedPath(options.pages);
	if (path) {
		add(path, path.slice(1).replace(/(^|\/)$/, '$1index.xml'), () => feed(publication, path));
		if (options.pages.redirects && path !== OLD_FEED_PATH) redirect(OLD_FEED_PATH, () => urls.href(path));
	}
	for (const { from, to } of engine.site.redirects()) {
		if (to.startsWith('/')) redirect(from, () => urls.href(to));
		else if (/^https?:\/\//i.test(to) && URL.canParse(to)) redirect(from, () => publication.upload(to));
	}
	return files;
}

async function feed(publication: Publication, path: string): Promise<string> {
	const { engine, project } = publication.open;
	const items = [];
	for (const entry of await publication.entries({ type: 'post', limit: FEED_LENGTH })) {
		items.push({ entry, html: staticHtml((await publication.staticContent(entry.id)).segments) });
	}
	return feedXml(items, engine.site.settings, project.urls, path);
}

/** What a component shows cannot be known here, so the saved HTML of its block stands for it. */
async function savedHtml(engine: Engine, post: Post, part: number): Promise<string> {
	const markup = splitPages(engine.site.content(post.id))[part - 1] ?? '';
	return (await renderPage(withoutComponents(engine), markup, post)).rendered;
}

/** The search index, by the names of its files in the output folder. */
export async function searchIndex(publication: Publication): Promise<Map<string, FileContents>> {
	const { engine, environment, project } = publication.open;
	if (!environment.hasSearch || !isInShard(SEARCH_FOLDER, project.options.shard)) return new Map();
	const { site } = engine;
	async function* records(): AsyncIterable<SearchRecord> {
		for (const post of site.entryPages()) {
			const kept = await publication.rendered.pages(post);
			const { pages } = kept.meta;
			for (const [index, { path, part }] of pages.entries()) {
				// The later pages of a list show other entries, which have their own records.
				if (part === pages[index - 1]?.part) continue;
				const { segments } = publication.rendered.readContent(kept, index);
				const isStatic = segments.every((segment) => typeof segment === 'string');
				const html = isStatic ? staticHtml(segments) : await savedHtml(engine, post, part);
				yield { url: project.urls.href(path), title: post.title, text: plainText(html) };
			}
		}
	}
	const files = await searchFiles(records(), site.settings.language);
	return new Map([...files].map(([name, contents]) => [SEARCH_FOLDER + name, contents]));
}
