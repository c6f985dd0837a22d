/** Content that WordPress has rendered: whole entries for a visitor, and single blocks that only it can render. */
import type { AnyBlock } from '../blocks/block.ts';
import { expandReferences } from '../references/index.ts';
import type { Page } from '../render/page.ts';
import { applyMore } from '../render/text/more.ts';
import { splitPages } from '../render/text/split-pages.ts';
import type { Post } from '../site/model.ts';
import { borrowBlocks, withoutWithheld } from './borrow.ts';
import { withListPages } from './lists.ts';
import { recoverBlocks } from './recover.ts';

/** What WordPress shows a visitor in the place of some of an entry's content. */
export interface Shown {
	/** The blocks to render, from those that the markup was saved with. */
	blocks(saved: () => readonly AnyBlock[]): readonly AnyBlock[];
	/** WordPress has decided what becomes of each shortcode. */
	isDecided: boolean;
}

/** `markup` is all of the owner's content, or one part between page breaks. */
export function shownByWordPress(markup: string, owner: Post | undefined, page: Page): Shown | undefined {
	const rendering = owner && page.site.rendering(owner.id);
	if (!owner || (!owner.isRendered && rendering?.html === undefined)) return undefined;
	if (rendering?.html === null) return { blocks: (saved) => withoutWithheld(saved(), page), isDecided: false };

	const parts = splitPages(page.site.content(owner.id));
	const index = parts.length > 1 ? parts.indexOf(markup) : -1;
	const partOf = (whole: string): string => (index < 0 ? whole : (splitPages(whole)[index] ?? ''));
	const paged = withListPages(owner.isRendered ? markup : partOf(rendering?.html ?? ''), owner, page, partOf);
	const html = applyMore(paged, { ...owner, isRendered: true }, page);
	const looks = (index < 0 ? rendering?.looks : rendering?.looks?.slice(index, index + 1)) ?? [];
	const use = (used: string): void => page.styles.useRenderedHtml(used, looks);
	if (!owner.isRendered) return { blocks: (saved) => borrowBlocks(saved(), html, owner, page, use), isDecided: true };
	use(html);
	let breaks = 0;
	const known = rendering?.blocks?.filter(({ name }) => {
		if (name === 'core/nextpage') breaks++;
		return index < 0 || breaks === index;
	});
	return { blocks: () => expandReferences(recoverBlocks(html, page.registry, known), owner, page), isDecided: true };
}
