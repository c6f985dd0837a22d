import { archiveName } from '../../src/core-blocks/query-title/archive-title.ts';
import type { Archive, Pagination } from '../../src/extensions/views.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { label } from '../../src/render/labels.ts';
import type { SiteArchive } from '../../src/site/model.ts';
import type { OpenSite } from './project.ts';
import { authorView, termView } from './summary.ts';
import type { Urls } from './urls.ts';

export type ArchiveHeader = Omit<Archive, 'entries' | 'pagination'>;

const headers = new WeakMap<SiteArchive, ArchiveHeader>();

/** What every page of an archive says of it. */
export function archiveHeader(open: OpenSite, archive: SiteArchive): ArchiveHeader {
	const header = headers.get(archive) ?? headerOf(open, archive);
	headers.set(archive, header);
	return header;
}

function headerOf({ engine, project: { urls } }: OpenSite, archive: SiteArchive): ArchiveHeader {
	const { site, options } = engine;
	const { settings } = site;
	const { kind } = archive;
	const term = kind === 'term' ? site.term(archive.term) : undefined;
	const author = kind === 'author' ? site.author(archive.author) : undefined;
	if (term)
		return { kind, title: term.name, description: plainText(term.descriptionHtml), term: termView(term, site, urls) };
	if (author) {
		return {
			kind,
			title: author.name,
			description: plainText(author.descriptionHtml),
			author: authorView(author, site, urls),
		};
	}
	if (kind === 'date') return { kind, title: archiveName(archive, engine), description: '', period: archive.period };
	if (kind === 'type') return { kind, title: archiveName(archive, engine), description: '', type: archive.type };
	const postsPage = kind === 'home' && archive.post !== undefined ? site.post(archive.post) : undefined;
	const title = postsPage?.title || (archive.path === '/' && settings.title) || label(options, 'Blog');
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
