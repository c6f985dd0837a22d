import { createPage } from '../../src/engine/page-state.ts';
import { extendEntry } from '../../src/extensions/hooks.ts';
import type { EntryAuthor, EntrySummary, EntryTerm } from '../../src/extensions/views.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { NO_DATE } from '../../src/site/dates.ts';
import { inLanguage } from '../../src/site/languages.ts';
import type { Author, Post, Site, Term } from '../../src/site/model.ts';
import { formatDate } from '../../src/site/php-date.ts';
import { entryRequest } from '../../src/site/request.ts';
import type { OpenSite } from './project.ts';
import type { Rendering } from './render-cache.ts';
import { languageView } from './translations.ts';
import type { Urls } from './urls.ts';

/** A path stays set when the option `pages` drops its route. */
export function hasPage(site: Site, path: string): boolean {
	const found = path === '' ? undefined : site.locate(site.url(path));
	return found?.kind === 'page' && !found.rule;
}

export function authorView({ id, slug, name, path }: Author | Term, site: Site, urls: Urls): EntryAuthor {
	return { id, slug, name, ...(hasPage(site, path) && { href: urls.href(path) }) };
}

export function termView(term: Term, site: Site, urls: Urls): EntryTerm {
	return { ...authorView(term, site, urls), taxonomy: term.taxonomy };
}

/** What a list shows of an entry, which needs none of its blocks rendered. */
export async function renderSummary({ engine, project, mount }: OpenSite, post: Post): Promise<Rendering<null>> {
	const site = inLanguage(engine.site, post.language);
	const { urls } = project;
	const { id, type, slug, path, date, modified, meta, parent, menuOrder, sticky } = post;
	const request = entryRequest(site, post);
	const page = createPage(engine, request);
	const author = post.author === undefined ? undefined : site.author(post.author);
	const image = post.featuredMedia === undefined ? undefined : await engine.images.image(post.featuredMedia, page);
	const extensions: EntrySummary['extensions'] = {};
	for (const { name, entryFields } of engine.options.extensions) {
		const fields = entryFields?.(post, page);
		if (fields) extensions[name] = await engine.optimizer.props(fields, name, page);
	}
	// Reading the excerpt meets the faults of the content, which its own rendering reports with their places.
	const diagnostics = [...page.diagnostics];
	const terms = Object.entries(post.terms).map(([taxonomy, ids]) => [
		taxonomy,
		ids.flatMap((term) => site.term(term) ?? []).map((term) => termView(term, site, urls)),
	]);
	const value: EntrySummary = {
		id,
		type,
		slug,
		path: mount.place(path),
		href: urls.href(path),
		title: post.title,
		excerpt: plainText(await page.awaitExcerpt(post, undefined, '&hellip;')),
		date,
		modified,
		formattedDate: date === NO_DATE ? '' : formatDate(date, site.settings.dateFormat, site.settings),
		author: author && authorView(author, site, urls),
		terms: Object.fromEntries(terms),
		featuredImage: image,
		meta,
		parent,
		menuOrder,
		sticky,
		...languageView(site, request, urls),
		extensions,
	};
	await extendEntry(value, engine.options.extensions, site);
	return { meta: null, values: [value], assets: [...page.assets.names], diagnostics };
}
