import { sanitizeHtmlClass } from '../../render/html-class.ts';
import type { Post, Site, Term } from '../../site/model.ts';
import { toNumber } from '../shared/index.ts';

function termClass({ id, slug, taxonomy }: Term): string {
	const name = sanitizeHtmlClass(slug);
	const isUsable = /[^-]/.test(name) && Number.isNaN(Number(name));
	return `${taxonomy === 'post_tag' ? 'tag' : sanitizeHtmlClass(taxonomy)}-${isUsable ? name : id}`;
}

/** The classes that `post_class` gives an entry in a list, which themes style by. */
export function postClasses(post: Post, site: Site): string[] {
	const taxonomies = site.taxonomies().filter(({ name, isPublic }) => isPublic || name === 'post_format');
	const terms = taxonomies.flatMap(({ name }) => (post.terms[name] ?? []).flatMap((id) => site.term(id) ?? []));
	const format = terms.find(({ taxonomy }) => taxonomy === 'post_format')?.slug.replace('post-format-', '');
	return [
		`post-${post.id}`,
		post.type,
		`type-${post.type}`,
		'status-publish',
		...(format || post.type === 'post' ? [`format-${sanitizeHtmlClass(format ?? 'standard')}`] : []),
		...(post.featuredMedia ? ['has-post-thumbnail'] : []),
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
