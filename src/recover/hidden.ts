import { type AnyBlock, ownHtml } from '../blocks/block.ts';
import type { Post } from '../site/model.ts';
import type { SitePage } from '../site/page.ts';
import { lettersIn } from './align.ts';
import { bindingsOf } from './server-side.ts';

/** So many of a block's first letters are looked for. */
const ENOUGH_LETTERS = 60;

/** Tells which of an entry's saved blocks WordPress is known to keep from a visitor, as their words are not in its HTML. */
export function hiddenFromVisitors(post: Post, { site }: SitePage): (block: AnyBlock) => boolean {
	const html = site.rendering(post.id)?.html;
	if (typeof html !== 'string') return () => false;
	const shown = lettersIn(html);
	return (block) => {
		if (!block.saved || block.innerBlocks.length > 0 || bindingsOf(block).length > 0) return false;
		const [beforeShortcode = ''] = ownHtml(block).split('[', 1);
		return !shown.includes(lettersIn(beforeShortcode).slice(0, ENOUGH_LETTERS));
	};
}
