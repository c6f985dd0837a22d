/** Each page of a loop is a page of the site, so its links name the loop's element, or a reader would land at the top. */
import type { AnyBlock, BlockContext } from '../../blocks/block.ts';
import { findTag } from '../../html/tag.ts';
import type { BlockScope } from '../shared/index.ts';
import { keyOfLoop } from './loop.ts';

/** In the context of a loop's blocks: what ends the links to its pages. */
export const LOOP_FRAGMENT = 'core/loopFragment';

const mayPage = ({ name, innerBlocks }: AnyBlock): boolean =>
	/^core\/(?:query-pagination.*|pattern|block|template-part)$/.test(name) || innerBlocks.some(mayPage);

/** A loop's HTML, with an id if links lead to it. `render` must give its blocks the context. */
export function withAnchor(scope: BlockScope, queryId: unknown, render: (context: BlockContext) => string): string {
	const { page, block } = scope;
	const saved = findTag(block.innerContent[0] ?? '');
	if (!saved) return render({ [LOOP_FRAGMENT]: '' });
	const id = saved.get('id') || page.loops.anchor(keyOfLoop(queryId));
	const fragment = `#${encodeURIComponent(id)}`;
	const html = render({ [LOOP_FRAGMENT]: fragment });
	// In a template, the loop's inside is rendered later.
	const isLinked = html.includes(fragment) || (page.frame !== undefined && mayPage(block));
	return (isLinked && findTag(html)?.set('id', id).toString()) || html;
}
