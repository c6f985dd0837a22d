import type { BlockContext } from '../blocks/block.ts';
import { findTag } from '../html/tag.ts';
import type { BlockScope } from '../render/page.ts';
import { childLayout } from '../render/supports/child-layout.ts';
import { elements } from '../render/supports/elements.ts';
import { customCss } from '../render/supports/own-css.ts';
import { recordOf } from './saved-attributes.ts';

/**
 * A template's inner blocks for one entry, term or comment. WordPress renders the template itself again for each,
 * so the classes of its element styles, its place and its own CSS land on the first tag of every item too.
 */
export function templateItem(scope: BlockScope, context: BlockContext): string {
	const html = scope.content(context);
	const style = recordOf(scope.attributes.style);
	const tag = style.elements || style.layout || style.css ? findTag(html) : undefined;
	if (tag) for (const support of [elements, childLayout, customCss]) support(tag, style, scope);
	return String(tag ?? html);
}
