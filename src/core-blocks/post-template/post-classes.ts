import type { Post, Site, Term } from '../../site/model.ts';

/** What is left of a slug in a class name. */
export function slugClass(slug: string): string {
	return slug.replace(/%[\da-f]{2}|[^\w-]/gi, '');
}

function termClass({ id, slug, taxonomy }: Term): string {
	const name = slugClass(slug);
	const isUsable = /[^-]/.test(name) && Number.isNaN(Number(name));
	return `${taxonomy === 'post_tag' ? 'tag' : slugClass(taxonomy)}-${isUsable ? name : id}`;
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
		...(format || post.type === 'post' ? [`format-${slugClass(format ?? 'standard')}`] : []),
		...(post.featuredMedia ? ['has-post-thumbnail'] : []),
		'hentry',
		...terms.map(termClass),
	];
}
