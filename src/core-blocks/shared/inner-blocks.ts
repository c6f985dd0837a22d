import type { AnyBlock, Attributes, BlockContext } from '../../blocks/block.ts';
import { findTag } from '../../html/tag.ts';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import { withoutGuarded } from '../../render/shortcodes/guarded.ts';
import { childLayout } from '../../render/supports/child-layout.ts';
import { elements } from '../../render/supports/elements.ts';
import { customCss } from '../../render/supports/own-css.ts';
import type { Post } from '../../site/model.ts';
import { asObject } from '../../values/json.ts';
import { textOf } from './attributes.ts';

/** Renders markup that a block brings in from elsewhere, unless the block is inside that very markup. */
export function renderNested({ page }: BlockScope, key: string, render: () => string): string {
	return page.content.unlessInside(key, () => page.loops.nested(render)) ?? '';
}

/** Parses such markup without its members-only text. The other text filters run later, over the whole page. */
export function parseNested(markup: string, page: BlockPage, owner?: Post): readonly AnyBlock[] {
	return page.content.parse(withoutGuarded(markup, page), owner);
}

/** Reports markup that a block names and the source lacks, and renders nothing. */
export function reportMissing(scope: BlockScope, kind: 'pattern' | 'template part'): string {
	const slug = textOf(scope, 'slug');
	if (!slug) return '';
	scope.page.report({
		code: kind === 'pattern' ? 'missing-pattern' : 'missing-template-part',
		subject: slug,
		message: `The source has no ${kind} "${slug}", so it is left out.`,
		hint: `An export lacks what only a theme's files define. Put the ${kind}'s blocks into the entry in the editor, or read the live site with credentials.`,
	});
	return '';
}

/**
 * A template's inner blocks for one entry, term or comment. WordPress renders the template itself again for each,
 * so the classes of its element styles, its place and its own CSS land on the first tag of every item too.
 */
export function templateItem(scope: BlockScope, context: BlockContext): string {
	const html = scope.content(context);
	const style = asObject(scope.attributes.style);
	const tag = style.elements || style.layout || style.css ? findTag(html) : undefined;
	if (tag) for (const support of [elements, childLayout, customCss]) support(tag, style, scope);
	return String(tag ?? html);
}

/** A block that a renderer makes for itself, and that renders as a saved one would. */
export function madeBlock(name: string, attributes: Attributes, content: string | AnyBlock[] = []): AnyBlock {
	const innerBlocks = typeof content === 'string' ? [] : content;
	const innerContent = typeof content === 'string' ? [content] : content.map(() => null);
	return { name, attributes, innerBlocks, innerContent, status: 'current', saved: { name, attributes } };
}
