import { sanitizeHtmlClass } from '../../render/html-class.ts';
import type { Post, Site, Term } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { toNumber } from '../shared/index.ts';

/** A term's slug as part of a class, or its id where the slug will not do. */
export function termName({ id, slug }: Term): string {
	const name = sanitizeHtmlClass(slug);
	return /[^-]/.test(name) && Number.isNaN(Number(name)) ? name : String(id);
}

function termClass(term: Term): string {
	return `${term.taxonomy === 'post_tag' ? 'tag' : sanitizeHtmlClass(term.taxonomy)}-${termName(term)}`;
}

/** An entry's post format, as part of a class. Only posts are known to have one where none is set. */
export function formatName({ terms, type }: Post, site: Site): string | undefined {
	const [id] = terms.post_format ?? [];
	const format = id === undefined ? undefined : site.term(id)?.slug.replace('post-format-', '');
	return format ? sanitizeHtmlClass(format) : type === 'post' ? 'standard' : undefined;
}

/** The classes that `post_class` gives an entry in a list, which themes style by. */
export function postClasses(post: Post, page: SitePage): string[] {
	const { site } = page;
	const taxonomies = site.taxonomies().filter(({ name, isPublic }) => isPublic || name === 'post_format');
	const terms = taxonomies.flatMap(({ name }) => (post.terms[name] ?? []).flatMap((id) => site.term(id) ?? []));
	const format = formatName(post, site);
	return [
		`post-${post.id}`,
		post.type,
		`type-${post.type}`,
		'status-publish',
		...(format ? [`format-${format}`] : []),
		...(post.featuredMedia ? ['has-post-thumbnail'] : []),
		...(post.sticky && page.is('home') && !page.is('paged') ? ['sticky'] : []),
		'hentry',
		...terms.map(termClass),
	];
}

/** The classes by which the stylesheets of lists of posts know a grid's columns. */
export function gridClasses({ type, columnCount, minimumColumnWidth }: Readonly<Record<string, unknown>>): string[] {
	const columns = type === 'grid' && toNumber(columnCount);
	if (!columns) return [];
	return minimumColumnWidth ? [`columns-${columns}`, 'has-native-responsive-grid'] : [`columns-${columns}`];
}
