import type { Attributes } from '../../blocks/block.ts';
import { labelHtml } from '../../render/labels.ts';
import { groupBy } from '../../values/collections.ts';
import type { MenuLink } from '../navigation/item.ts';
import { type BlockPage, toNumber } from '../shared/index.ts';

export interface PageLink extends MenuLink {
	id: number;
	children: PageLink[];
}

/** The site's pages as a tree, by menu order and then by title. A page whose parent is not published is not in it. */
export function pageLinksOf({ parentPageID }: Readonly<Attributes>, { site, post, options }: BlockPage): PageLink[] {
	const root = toNumber(parentPageID) ?? 0;
	const { posts } = site.query({ type: 'page', orderBy: 'title', order: 'asc' });
	const sorted = posts.toSorted((a, b) => a.menuOrder - b.menuOrder);
	// Parents that form a ring would lead back to the root.
	const byParent = groupBy(sorted, ({ id, parent }) => (id === root ? [] : [parent ?? 0]));
	const below = (parent: number): PageLink[] =>
		(byParent.get(parent) ?? []).map(({ id, titleHtml, path }) => ({
			id,
			labelHtml: titleHtml || labelHtml(options, '(no title)'),
			url: site.url(path),
			isCurrent: id === post?.id,
			children: below(id),
		}));
	return below(root);
}
