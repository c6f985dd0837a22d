import type { Post, Site, SiteArchive, Term } from '../site/model.ts';
import type { PageRequest } from '../site/request.ts';

/** The template that an entry's author chose. A classic theme's, which an old entry may still name, is a PHP file. */
export function customTemplateOf({ id }: Post, site: Site): string | undefined {
	const name = site.protectedMeta(id, '_wp_page_template');
	return typeof name === 'string' && name !== '' && name !== 'default' ? name : undefined;
}

function ofEntry(post: Post, site: Site): string[] {
	const { id, type, slug } = post;
	const custom = customTemplateOf(post, site)?.replace(/\.(?:php|html)$/, '');
	const own =
		type === 'page' ? [`page-${slug}`, `page-${id}`, 'page'] : [`single-${type}-${slug}`, `single-${type}`, 'single'];
	const isPolicy = type === 'page' && slug === 'privacy-policy';
	return [...(isPolicy ? ['privacy-policy'] : []), ...(custom === undefined ? [] : [custom]), ...own, 'singular'];
}

/** What templates and body classes call WordPress's own two taxonomies. */
export function builtInName(taxonomy: string): string | undefined {
	return taxonomy === 'category' ? 'category' : taxonomy === 'post_tag' ? 'tag' : undefined;
}

function ofTerm({ id, slug, taxonomy }: Term): string[] {
	const builtIn = builtInName(taxonomy);
	const stem = builtIn ?? `taxonomy-${taxonomy}`;
	return [`${stem}-${slug}`, `${stem}-${id}`, stem, ...(builtIn ? [] : ['taxonomy'])];
}

function ofArchive(archive: SiteArchive, site: Site): string[] {
	if (archive.kind === 'home') return ['home'];
	if (archive.kind === 'type') return [`archive-${archive.type}`, 'archive'];
	if (archive.kind === 'date') return ['date', 'archive'];
	if (archive.kind === 'author') {
		return [`author-${site.author(archive.author)?.slug}`, `author-${archive.author}`, 'author', 'archive'];
	}
	const term = site.term(archive.term);
	return [...(term ? ofTerm(term) : []), 'archive'];
}

/** WordPress's template hierarchy: the templates that could show a request, the most specific first. */
export function templateHierarchy(request: PageRequest, site: Site): string[] {
	if (request.kind === 'not-found') return ['404', 'index'];
	if (request.kind === 'search') return ['search', 'index'];
	if (request.kind !== 'entry' && request.kind !== 'archive') return ['page', 'singular', 'index'];
	const own = request.kind === 'entry' ? ofEntry(request.object, site) : ofArchive(request.object, site);
	return [...(request.isFront ? ['front-page'] : []), ...own, 'index'];
}
