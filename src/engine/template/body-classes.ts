import { formatName, termName } from '../../core-blocks/post-template/post-classes.ts';
import { sanitizeHtmlClass } from '../../render/html-class.ts';
import { conditionsOf } from '../../site/conditions.ts';
import type { Post, Site, SiteArchive } from '../../site/model.ts';
import type { PageRequest } from '../../site/request.ts';
import { builtInName, customTemplateOf } from '../../theme/hierarchy.ts';
import type { Theme } from '../../theme/theme.ts';

function templateClasses(post: Post, site: Site): string[] {
	const stem = `${post.type}-template`;
	const name = customTemplateOf(post, site);
	if (!name) return [`${stem}-default`];
	const steps = name.split('/').map((step) => step.replace(/\.php$/, ''));
	return [stem, ...[...steps, name].map((it) => `${stem}-${sanitizeHtmlClass(it.replaceAll('.', '-'))}`)];
}

function ofEntry(post: Post, site: Site): string[] {
	const { id, type, parent } = post;
	const classes = ['wp-singular', ...templateClasses(post, site)];
	if (type !== 'page') {
		const format = formatName(post, site);
		return [
			...classes,
			'single',
			`single-${sanitizeHtmlClass(type)}`,
			`postid-${id}`,
			...(format ? [`single-format-${format}`] : []),
		];
	}
	const isParent = site.query({ type, parents: [id], limit: 1 }).total > 0;
	return [
		...classes,
		'page',
		`page-id-${id}`,
		...(isParent ? ['page-parent'] : []),
		...(parent ? ['page-child', `parent-pageid-${parent}`] : []),
	];
}

/** The first class also names the archive's later pages, where WordPress has a class for them. */
function ofArchive(archive: SiteArchive, site: Site): string[] {
	if (archive.kind === 'home') return [];
	if (archive.kind === 'date') return ['date'];
	if (archive.kind === 'type') return ['post-type-archive', `post-type-archive-${sanitizeHtmlClass(archive.type)}`];
	if (archive.kind === 'author') {
		const name = sanitizeHtmlClass(site.author(archive.author)?.slug ?? '') || archive.author;
		return ['author', `author-${name}`, `author-${archive.author}`];
	}
	const term = site.term(archive.term);
	if (!term) return [];
	const builtIn = builtInName(term.taxonomy);
	const stem = builtIn ?? 'term';
	return [builtIn ?? `tax-${sanitizeHtmlClass(term.taxonomy)}`, `${stem}-${termName(term)}`, `${stem}-${term.id}`];
}

function ofRequest(request: PageRequest, site: Site): string[] {
	const { kind, page } = request;
	if (kind === 'not-found') return ['error404'];
	if (kind === 'search') return ['search', 'search-results'];
	if (kind !== 'entry' && kind !== 'archive') return ['wp-singular', 'page-template-default', 'page'];
	const paged = (name: string | undefined): string[] =>
		page > 1 ? [`paged-${page}`, ...(name ? [`${name}-paged-${page}`] : [])] : [];
	if (kind === 'entry')
		return [...ofEntry(request.object, site), ...paged(request.object.type === 'page' ? 'page' : 'single')];
	const own = ofArchive(request.object, site);
	const name = own[0]?.startsWith('tax-') ? undefined : own[0]?.replace('-archive', '');
	return [request.object.kind === 'home' ? 'blog' : 'archive', ...(page > 1 ? ['paged'] : []), ...own, ...paged(name)];
}

/** As `get_body_class` under a block theme. */
export function bodyClasses(request: PageRequest, { site, theme }: { site: Site; theme: Theme }): string {
	const { slug, parentSlug, isRtl } = theme;
	const classes = [
		isRtl && 'rtl',
		conditionsOf(request).includes('front-page') && 'home',
		...ofRequest(request, site),
		site.settings.logo && 'wp-custom-logo',
		'wp-embed-responsive',
		slug && `wp-theme-${sanitizeHtmlClass(parentSlug ?? slug)}`,
		slug && parentSlug && `wp-child-theme-${sanitizeHtmlClass(slug)}`,
	];
	return [...new Set(theme.bodyClasses(classes.filter((name): name is string => Boolean(name))))].join(' ');
}
