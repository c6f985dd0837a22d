/** Content that WordPress has rendered: whole entries for a visitor, and single blocks that only it can render. */

import { recoveryOf } from '../core-blocks/definitions.ts';
import { expandReferences } from '../references/index.ts';
import type { ContentPage, Recovery, VisitorContent } from '../render/content-page.ts';
import { applyMore } from '../render/text/more.ts';
import { splitPages } from '../render/text/split-pages.ts';
import type { Post } from '../site/model.ts';
import { hiddenFromVisitors } from './hidden.ts';
import { withListPages } from './lists.ts';
import { mergeRenderedHtml, withoutWithheld } from './merge.ts';
import { recoverBlocks } from './recover.ts';
import { renderFinished, withBehaviour } from './render.ts';

/** `markup` is all of the owner's content, or one part between page breaks. */
function shownByWordPress(markup: string, owner: Post | undefined, page: ContentPage): VisitorContent | undefined {
	const rendering = owner && page.site.rendering(owner.id);
	if (!owner || (!owner.isRendered && rendering?.html === undefined)) return undefined;
	if (rendering?.html === null) return { blocks: (saved) => withoutWithheld(saved(), page), isDecided: false };

	const parts = splitPages(page.site.content(owner.id));
	const index = parts.length > 1 ? parts.indexOf(markup) : -1;
	const partOf = (whole: string): string => (index < 0 ? whole : (splitPages(whole)[index] ?? ''));
	const paged = withListPages(owner.isRendered ? markup : partOf(rendering?.html ?? ''), owner, page, partOf);
	const html = applyMore(paged, { ...owner, isRendered: true }, page);
	const pageCss = (index < 0 ? rendering?.looks : rendering?.looks?.slice(index, index + 1)) ?? [];
	const use = (used: string): void => page.styles.useRenderedHtml(used, pageCss);
	if (!owner.isRendered)
		return { blocks: (saved) => mergeRenderedHtml(saved(), html, owner, page, use), isDecided: true };
	use(html);
	// The source's own list of blocks covers the whole entry, of which only this part's are wanted.
	let breaks = 0;
	const known = rendering?.blocks?.filter((block) => {
		if (recoveryOf(block).isPageBreak) breaks++;
		return index < 0 || breaks === index;
	});
	return { blocks: () => expandReferences(recoverBlocks(html, page.registry, known), owner, page), isDecided: true };
}

export const recovery: Recovery = {
	contentOf: shownByWordPress,
	renderBlock: renderFinished,
	withBehaviour,
	hiddenFromVisitors,
};
