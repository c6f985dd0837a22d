/** A plugin's head says `Page 2 of 9`, which is true only if lists are cut where WordPress cuts them. */
import { tagsIn } from '../../html/tag.ts';
import { isPublished } from '../privacy.ts';
import type { PublicAnswer, PublicSite } from '../public-site.ts';
import type { SourceSite } from '../source.ts';
import { compareValues } from '../text.ts';

/** The ids of the posts that a page lists, as `post_class` tells them. */
function listedIds(answer: PublicAnswer): Set<number> {
	const tags = typeof answer === 'string' ? [] : [...tagsIn(answer.body().toString())];
	const names = tags.filter((tag) => tag.hasClass('type-post')).flatMap(({ classes }) => classes);
	return new Set(names.flatMap((name) => (/^post-\d+$/.test(name) ? Number(name.slice('post-'.length)) : [])));
}

/** How many posts WordPress shows on a page, which its API tells only an administrator. The list of posts shows it. */
export async function shownPageSize(
	{ settings = {}, entries }: SourceSite,
	site: PublicSite,
): Promise<number | undefined> {
	const { home, frontPage, postsPage } = settings;
	const link = postsPage ? entries.find(({ id }) => id === postsPage)?.link : !frontPage && `${home}/`;
	if (!link) return undefined;
	const later = link.includes('?') ? `${link}&paged=2` : `${link.replace(/\/?$/, '/')}?paged=2`;
	const second = listedIds(await site.page(later));
	// What both pages show is in a sidebar, or sticky.
	const first = second.size > 0 ? [...listedIds(await site.page(link))].filter((id) => !second.has(id)) : [];
	const posts = entries
		.filter((it) => it.type === 'post' && isPublished(it))
		.sort((one, other) => compareValues(other.date ?? '', one.date ?? ''));
	// A sticky post is on the first page besides its share, unless its date puts it there.
	const last = posts.findLastIndex(({ id = 0, sticky }) => !sticky && first.includes(id));
	const cut = posts.findIndex(({ id = 0 }, index) => index > last && second.has(id));
	const moved = new Set(posts.slice(cut).flatMap(({ id, sticky }) => (sticky ? id : [])));
	return (cut >= 0 && first.filter((id) => !moved.has(id)).length) || undefined;
}
