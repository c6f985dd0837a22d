import type { AnyBlock } from '../../blocks/block.ts';
import { findTag, type Tag } from '../../html/tag.ts';
import { isIncluded } from '../../references/index.ts';
import { withoutShortcodes } from '../../render/shortcodes/strip.ts';
import { isHidden } from '../../render/supports/index.ts';
import type { Post } from '../../site/model.ts';
import type { BlockPage } from '../shared/index.ts';

const CAPTION_TAGS = /\[\/?(?:wp_)?caption\b[^[\]]*\]/g;

/** The first image in an entry's content. Unlike WordPress, it passes over those that the entry's own page withholds. */
export function firstImageOf(post: Post, page: BlockPage): Tag | undefined {
	// In an entry that needed WordPress to render it, a plugin's block may keep what it holds from visitors.
	const isGuarded = page.site.rendering(post.id)?.html !== undefined;
	const shownHtml = (block: AnyBlock | undefined): string => {
		if (!block || isHidden(block) || !isIncluded(block, page)) return '';
		if (isGuarded && !block.name.startsWith('core/')) return '';
		let index = 0;
		return block.innerContent.map((piece) => piece ?? shownHtml(block.innerBlocks[index++])).join('');
	};
	const html = page.content.parse(page.site.content(post.id), post).map(shownHtml);
	return findTag(withoutShortcodes(html.join('').replace(CAPTION_TAGS, ''), page), 'img');
}
