import { element } from '../../html/write.ts';
import { formatNumber, label, labelHtml } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { homePath } from '../../site/languages.ts';
import type { Post, SiteArchive } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { formatDate } from '../../site/php-date.ts';
import { findPeriod } from '../../site/post-index.ts';
import { lineage } from '../../values/collections.ts';
import { archiveName } from '../query-title/archive-title.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, flagOf, straightHtml, textOf } from '../shared/index.ts';
import { postOf } from '../shared/summaries.ts';

export interface Crumb {
	label: string;
	labelHtml: string;
	/** The current page has none. */
	url?: string;
}

function textCrumb(text: string, path: string | undefined, { site }: SitePage): Crumb {
	return { label: text, labelHtml: straightHtml(text), ...(path && { url: site.url(path) }) };
}

function postCrumb({ title, titleHtml }: Post, path: string | undefined, page: BlockPage): Crumb {
	return {
		...textCrumb(title || label(page.options, '(no title)'), path, page),
		labelHtml: titleHtml || labelHtml(page.options, '(no title)'),
	};
}

function archiveCrumbs({ type }: Post, page: BlockPage): Crumb[] {
	const { site } = page;
	if (type === 'post') {
		const postsPage = site.settings.postsPage ? site.post(site.settings.postsPage) : undefined;
		return postsPage ? [postCrumb(postsPage, postsPage.path, page)] : [];
	}
	const known = site.postTypes().find(({ name }) => name === type);
	return known?.archivePath ? [textCrumb(known.label, known.archivePath, page)] : [];
}

/** The entry's first term in the first taxonomy where it has one, under that term's ancestors. */
function termCrumbs(post: Post, page: BlockPage): Crumb[] {
	const { site } = page;
	const custom = site.taxonomies().filter(({ name, isPublic }) => isPublic && name !== 'post_format');
	const [id] = ['category', 'post_tag', ...custom.map(({ name }) => name)].flatMap((name) => post.terms[name] ?? []);
	const term = id === undefined ? undefined : site.term(id);
	const terms = term ? lineage(term, { get: site.term }) : [];
	return terms.map(({ name, path }) => textCrumb(name, path, page));
}

/** What lies between the home page and an entry. */
function trailTo(post: Post, scope: BlockScope): Crumb[] {
	const { page } = scope;
	const { site } = page;
	const isHierarchical = ({ type }: Post): boolean =>
		site.postTypes().some((known) => known.name === type && known.isHierarchical);
	// An entry of a non-hierarchical type that has a parent gets its parent's trail.
	const subject = (!isHierarchical(post) && post.parent && site.post(post.parent)) || post;
	const prefersTerms =
		flagOf(scope, 'prefersTaxonomy') && (subject.type !== 'page' || Object.keys(subject.terms).length > 0);
	const above =
		prefersTerms || !(isHierarchical(subject) || subject.parent)
			? termCrumbs(subject, page)
			: lineage(subject, { get: site.post })
					.slice(0, -1)
					.map((ancestor) => postCrumb(ancestor, ancestor.path, page));
	return [...archiveCrumbs(subject, page), ...above];
}

/** A day comes after its month, and that after its year. */
function periodCrumbs(period: string, page: BlockPage): Crumb[] {
	const { site } = page;
	const month = formatDate(`${period.slice(0, 7)}-01`, 'F', site.settings);
	const steps = [
		['year', period.slice(0, 4), 4],
		['month', month, 7],
		['day', String(Number(period.slice(8))), 10],
	] as const;
	return steps
		.filter(([, , length]) => length <= period.length)
		.map(([kind, text, length]) =>
			textCrumb(text, findPeriod(site.dateArchives(kind), period.slice(0, length))?.path, page),
		);
}

function listCrumbs(archive: SiteArchive, page: BlockPage): Crumb[] {
	const { site } = page;
	if (archive.kind === 'date') return periodCrumbs(archive.period, page);
	const term = archive.kind === 'term' ? site.term(archive.term) : undefined;
	if (term) return lineage(term, { get: site.term }).map(({ name, path }) => textCrumb(name, path, page));
	const name = archiveName(archive, page);
	return name ? [textCrumb(name, archive.path, page)] : [];
}

/** What follows the home page, each with its link. Markup that belongs to no page has nothing. */
function trailOf(scope: BlockScope): Crumb[] | undefined {
	const { page } = scope;
	const { request, options } = page;
	if (request.kind === 'archive') return listCrumbs(request.object, page);
	if (page.is('front-page')) return [];
	if (request.kind === 'search') return [textCrumb(label(options, 'Search results'), undefined, page)];
	if (request.kind === 'not-found') return [textCrumb(label(options, 'Page not found'), undefined, page)];
	const post = postOf(scope);
	return post && [...trailTo(post, scope), postCrumb(post, post.path, page)];
}

function crumbsOf(scope: BlockScope): Crumb[] {
	const { page } = scope;
	const { options, request } = page;
	const trail = page.is('front-page') && !flagOf(scope, 'showOnHomePage') ? undefined : trailOf(scope);
	if (!trail) return [];
	const crumbs = [
		...(flagOf(scope, 'showHomeItem') ? [textCrumb(label(options, 'Home'), homePath(page.site.settings), page)] : []),
		...trail,
		...(request.page > 1
			? [textCrumb(label(options, 'Page %s', formatNumber(request.page, page)), undefined, page)]
			: []),
	];
	const current = crumbs.pop();
	if (current && flagOf(scope, 'showCurrentItem')) crumbs.push({ label: current.label, labelHtml: current.labelHtml });
	return crumbs;
}

/** A CSS string that nothing in the text can end. */
function cssString(text: string): string {
	return `"${text.replace(/[\p{Cc}"\\<>&;{}()]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

export const breadcrumbs = defineCoreBlock({
	name: 'core/breadcrumbs',
	recover: { needsSettings: true },
	data: (scope) => ({ items: crumbsOf(scope) }),
	render(scope, { items }) {
		if (items.length === 0) return '';
		const list = items.map(({ url, labelHtml: html }) =>
			element('li', {}, url ? element('a', { href: url }, html) : element('span', { 'aria-current': 'page' }, html)),
		);
		const attributes = wrapperAttributes(scope, { 'aria-label': label(scope.page.options, 'Breadcrumbs') });
		const style = `--separator: ${cssString(textOf(scope, 'separator'))};${attributes.style ?? ''}`;
		return element('nav', { ...attributes, style }, element('ol', {}, list.join('')));
	},
});
