import type { AnyBlock } from '../../blocks/block.ts';
import { isIncluded } from '../../references/index.ts';
import type { Page } from '../../render/page.ts';
import { withoutShortcodes } from '../../render/shortcodes/strip.ts';
import { isHidden } from '../../render/supports/index.ts';
import { findTag, type Tag } from '../../render/tag.ts';
import type { Post } from '../../site/model.ts';

const CAPTION_TAGS = /\[\/?(?:wp_)?caption\b[^[\]]*\]/g;

function shownHtml(block: AnyBlock | undefined, page: Page): string {
	if (!block || isHidden(block) || !isIncluded(block, page)) return '';
	let index = 0;
	return block.innerContent.map((piece) => piece ?? shownHtml(block.innerBlocks[index++], page)).join('');
}

/** The first image in an entry's content. Unlike WordPress, it passes over those that the entry's own page withholds. */
export function firstImageOf(post: Post, page: Page): Tag | undefined {
	const html = page.parse(page.site.content(post.id), post).map((block) => shownHtml(block, page));
	return findTag(withoutShortcodes(html.join('').replace(CAPTION_TAGS, ''), page), 'img');
}
