import type { Post } from '../../site/model.ts';
import type { Page } from '../page.ts';

/** The filters of WordPress's `the_content`, around the rendering of blocks. */
export function filterContent(
	markup: string,
	_owner: Post | undefined,
	_page: Page,
	renderBlocks: (markup: string) => string,
): string {
	return renderBlocks(markup);
}
