import type { AnyBlock } from '../../blocks/block.ts';
import { classNames, type HtmlAttributes } from '../html.ts';
import type { BlockScope, Page } from '../page.ts';

/** Whether the author hid the block everywhere. */
export function isHidden(_block: AnyBlock): boolean {
	return false;
}

/** What WordPress adds to every block after it has rendered: layout, element styles and the like. */
export function applySupports(html: string, _scope: BlockScope): string {
	return html;
}

/** The attributes of a dynamic block's outer element, as `get_block_wrapper_attributes` gives them. */
export function wrapperAttributes(scope: BlockScope, extra: HtmlAttributes = {}): HtmlAttributes {
	return { ...extra, class: classNames(String(extra.class ?? ''), `wp-block-${scope.name.replace('core/', '')}`) };
}

/** The classes of the element that holds an entry's content. */
export function contentClasses(_page: Page): string {
	return 'entry-content wp-block-post-content is-layout-constrained wp-block-post-content-is-layout-constrained';
}
