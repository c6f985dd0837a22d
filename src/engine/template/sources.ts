import { madeBlock, parseNested } from '../../core-blocks/shared/inner-blocks.ts';
import { partContent } from '../../core-blocks/template-part/index.ts';
import { element } from '../../html/write.ts';
import { slotFromJson, VIEWPORT } from '../../optimize/images/slot.ts';
import type { BlockScope } from '../../render/page.ts';
import { scopeOn } from '../../render/render-blocks.ts';
import type { Post } from '../../site/model.ts';
import { findTemplate } from '../../theme/templates.ts';
import { oncePer } from '../../values/collections.ts';
import { cutTemplate } from './cut-template.ts';
import type { MiddleHole, PartHole } from './holes.ts';
import { withMiddle, wrappersOf } from './middle.ts';
import type { Piece, PieceSource } from './pieces.ts';

/** What the user puts between header and footer gets the theme's column, but for content, which brings its own. */
const MAIN_CSS =
	'.gb-main{margin-block-end:var(--wp--style--block-gap,1.5rem)}' +
	'.gb-main>:where(:not(.wp-block-post-content,.alignfull,.gb-column,.gb-wide,script,style)){box-sizing:border-box;margin-inline:auto;' +
	'width:min(100% - 2*max(var(--wp--style--root--padding-left,0px),1rem),var(--gb-main,var(--wp--style--global--content-size,100%)))}' +
	'.gb-main>.alignwide{--gb-main:var(--wp--style--global--wide-size,100%)}';

/** One of the theme's templates. Unless it `isWhole`, it has a hole between its header and its footer. */
export function templateSource(slug: string, isWhole: boolean): PieceSource {
	return {
		kind: 'template',
		name: `template ${slug} ${isWhole}`,
		slot: VIEWPORT,
		render(page, markers) {
			const blocks = parseNested(findTemplate(slug, page) ?? '', page);
			if (isWhole) {
				const wrappers = wrappersOf(blocks, page);
				const middle = wrappers.length > 0 ? markers.hole({ kind: 'middle', slug }) : '';
				return page.content.render(withMiddle(blocks, wrappers, middle), {});
			}
			page.styles.useSheet('main', MAIN_CSS);
			const main = element('main', { class: 'gb-main is-layout-flow' }, markers.hole({ kind: 'main' }));
			return page.content.render(cutTemplate(blocks, main, page), {});
		},
	};
}

/** A template that is nothing but one part. */
export function lonePartSource(slug: string): PieceSource {
	const block = madeBlock('core/template-part', { slug });
	return { kind: 'template', name: `lone ${slug}`, slot: VIEWPORT, render: (page) => page.content.render([block], {}) };
}

/** What fills a hole of a template. Most holes are in a piece that many pages share. */
export const sourceOf = oncePer(
	(hole: PartHole | MiddleHole): PieceSource => (hole.kind === 'part' ? partSource(hole) : middleSource(hole)),
);

function middleSource(hole: MiddleHole): PieceSource {
	return {
		kind: 'template',
		name: JSON.stringify(hole),
		slot: hole.slot && slotFromJson(hole.slot),
		render(page) {
			const wrappers = wrappersOf(parseNested(findTemplate(hole.slug, page) ?? '', page), page);
			let scope: BlockScope | undefined;
			for (const { block } of wrappers) scope = scopeOn(page, { block, context: {}, parent: scope });
			const { opening = '', closing = '' } = wrappers.at(-1) ?? {};
			return scope?.content().slice(opening.length, -closing.length) ?? '';
		},
	};
}

function partSource(hole: PartHole): PieceSource {
	const { attributes, context, around, slot, area } = hole;
	return {
		kind: 'part',
		name: JSON.stringify(hole),
		slot: slot && slotFromJson(slot),
		place: area === 'header' ? area : area === 'footer' ? 'below' : 'content',
		render(page) {
			let parent: BlockScope | undefined;
			for (const styled of around) parent = scopeOn(page, { block: madeBlock('core/group', styled), context, parent });
			return partContent(scopeOn(page, { block: madeBlock('core/template-part', attributes), context, parent }));
		},
	};
}

/** An entry as the search page lists it. */
export function resultSource({ scope, render, slot }: NonNullable<Piece['results']>, post: Post): PieceSource {
	return { kind: 'item', name: `result ${post.id}`, slot, render: (page) => render(scopeOn(page, scope), post) };
}
