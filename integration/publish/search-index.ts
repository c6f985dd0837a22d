import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { type Engine, renderPage } from '../../src/engine/engine.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { isAllHtml, staticHtml } from '../../src/render/segments.ts';
import { withoutShortcodeTags } from '../../src/render/shortcodes/summary.ts';
import { splitPages } from '../../src/render/text/split-pages.ts';
import { findLanguage } from '../../src/site/languages.ts';
import type { Post } from '../../src/site/model.ts';
import { isThemed, routesOf } from '../../src/site/options.ts';
import { baseOf } from '../../src/site/read-languages.ts';
import { entryRequest } from '../../src/site/request.ts';
import { hashOf } from '../../src/values/hash.ts';
import { isInShard } from '../options/shard.ts';
import { fragmentUnderPolicy } from './csp/answers.ts';
import { withoutComponents } from './entry-pages.ts';
import type { FileContents } from './files.ts';
import type { Publication } from './publication.ts';
import { type SearchDocument, type SearchRecord, searchedPosts, searchFiles } from './search.ts';
import { searchedPages } from './search-own-pages.ts';
import { indexedPages } from './sitemap/own-pages.ts';
import { languageTags } from './translations.ts';
import { routeOf } from './urls.ts';

export const SEARCH_FOLDER = `${ASSET_FOLDER}/pagefind/`;

/** What a component shows cannot be known here, so the saved HTML of its block stands for it. */
async function savedHtml(engine: Engine, post: Post, part: number): Promise<string> {
	const markup = splitPages(engine.site.content(post.id))[part - 1] ?? '';
	return (await renderPage(withoutComponents(engine), markup, entryRequest(engine.site, post))).rendered;
}

/** The search index, by the names of its files in the output folder. In a build, `folder` has the pages that Astro wrote. */
export async function searchIndex(publication: Publication, folder?: string): Promise<Map<string, FileContents>> {
	const { engine, environment, project } = publication.open;
	if (!environment.hasSearch || !isInShard(SEARCH_FOLDER, project.options.shard)) return new Map();
	const { site } = engine;
	const frames = isThemed(project.options) ? await publication.frames() : undefined;
	const items = new Map<string, FileContents>();
	const languages = languageTags(site);
	const searched = languages.flatMap((language) => searchedPosts(site, language).map((post) => ({ post, language })));
	const hasOwn = routesOf(project.options.pages).search === 'site';
	const own = hasOwn ? await indexedPages(publication, folder) : [];
	const { settings } = site;
	async function* records(): AsyncIterable<SearchRecord | SearchDocument> {
		// An own page may show an entry, or take its place. Its words are those that a reader finds there.
		const taken = new Set<string>();
		for (const { url, html, language = '' } of searchedPages(own)) {
			taken.add(routeOf(url));
			const tag = findLanguage(language, settings) ?? findLanguage(baseOf(language), settings) ?? settings.language;
			yield { url, html, language: tag };
		}
		for (const { post, language } of searched) {
			const item = await frames?.searchResult?.(post, language);
			// Pagefind may search this name too, so it is nothing that a reader would type.
			const result = item && hashOf(`result ${post.id} ${language}`, 12);
			if (item)
				items.set(`results/${result}.html`, await fragmentUnderPolicy(publication, publication.use(item).value));
			const cached = await publication.rendered.pages(post);
			const { pages } = cached.meta;
			for (const [index, { path, part }] of pages.entries()) {
				// The later pages of a list show other entries, which have their own records.
				if (part === pages[index - 1]?.part) continue;
				const url = project.urls.href(path);
				if (taken.has(routeOf(url))) continue;
				const { segments } = publication.rendered.readContent(cached, index);
				const isStatic = isAllHtml(segments);
				const html = isStatic ? staticHtml(segments) : await savedHtml(engine, post, part);
				const text = plainText(withoutShortcodeTags(html, engine, true));
				yield { url, title: post.title, text, language, result };
			}
		}
	}
	const files = await searchFiles(records(), languages);
	return new Map([...files, ...items].map(([name, contents]) => [SEARCH_FOLDER + name, contents]));
}
