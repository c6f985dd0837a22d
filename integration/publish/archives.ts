import { archiveName } from '../../src/core-blocks/query-title/archive-title.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { forLanguage } from '../../src/engine/for-language.ts';
import type { Archive, InLanguage, Pagination } from '../../src/extensions/views.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { label } from '../../src/render/labels.ts';
import { summaryHtml } from '../../src/render/shortcodes/summary.ts';
import { homePath } from '../../src/site/languages.ts';
import type { SiteArchive } from '../../src/site/model.ts';
import { archiveRequest } from '../../src/site/request.ts';
import { remembered } from '../../src/values/collections.ts';
import type { OpenSite } from './project.ts';
import { authorView, termView } from './summary.ts';
import { languageView } from './translations.ts';
import type { Urls } from './urls.ts';

export type ArchiveHeader = Omit<Archive, 'entries' | 'pagination' | 'seo'>;

const headers = new WeakMap<SiteArchive, ArchiveHeader>();

/** What every page of an archive says of it. */
export function archiveHeader(open: OpenSite, archive: SiteArchive): ArchiveHeader {
	const {
		engine,
		project: { urls },
	} = open;
	return remembered(headers, archive, () => ({
		...headerOf(forLanguage(engine, archive.language), urls, archive),
		...languageView(engine.site, archiveRequest(engine.site, archive, 1), urls),
	}));
}

/** A term's or an author's, as plain text. */
export function descriptionOf({ descriptionHtml }: { descriptionHtml: string }, engine: Engine): string {
	return plainText(summaryHtml(descriptionHtml, engine));
}

function headerOf(engine: Engine, urls: Urls, archive: SiteArchive): Omit<ArchiveHeader, keyof InLanguage> {
	const { site, options } = engine;
	const { settings } = site;
	const { kind } = archive;
	const term = kind === 'term' ? site.term(archive.term) : undefined;
	const author = kind === 'author' ? site.author(archive.author) : undefined;
	if (term)
		return { kind, title: term.name, description: descriptionOf(term, engine), term: termView(term, site, urls) };
	if (author) {
		return {
			kind,
			title: author.name,
			description: descriptionOf(author, engine),
			author: authorView(author, site, urls),
		};
	}
	if (kind === 'date') return { kind, title: archiveName(archive, engine), description: '', period: archive.period };
	if (kind === 'type') return { kind, title: archiveName(archive, engine), description: '', type: archive.type };
	const postsPage = kind === 'home' && archive.post !== undefined ? site.post(archive.post) : undefined;
	const title = postsPage?.title || (archive.path === homePath(settings) && settings.title) || label(options, 'Blog');
	return { kind, title, description: settings.tagline };
}

export function paginationOf(
	current: number,
	total: number,
	pathOf: (number: number) => string,
	urls: Urls,
): Pagination {
	return {
		current,
		total,
		...(current > 1 && { previous: urls.href(pathOf(current - 1)) }),
		...(current < total && { next: urls.href(pathOf(current + 1)) }),
	};
}
