import type { BlockContext } from '../../blocks/block.ts';
import { findPart, type Template } from '../../theme/templates.ts';
import { type BlockScope, defineCoreBlock, textOf, wrap } from '../shared/index.ts';
import { parseNested, renderNested, reportMissing } from '../shared/inner-blocks.ts';
import { dataFrom } from '../shared/summaries.ts';

export function renderPart(
	scope: BlockScope,
	slug: string,
	{ markup, post }: Template,
	context?: BlockContext,
): string {
	return renderNested(scope, `part:${slug}`, () => scope.render(parseNested(markup, scope.page, post), context));
}

function partOf(scope: BlockScope): Template | undefined {
	const slug = textOf(scope, 'slug');
	return slug ? findPart(slug, textOf(scope, 'theme'), scope.page) : undefined;
}

/** What lies inside the block's element. */
export function partContent(scope: BlockScope): string {
	const part = partOf(scope);
	return part ? renderPart(scope, textOf(scope, 'slug'), part) : '';
}

function content(scope: BlockScope, part: { slug: string; area: string } | null): string {
	return part ? (scope.page.frame?.part(scope, part.area) ?? partContent(scope)) : '';
}

export const templatePart = defineCoreBlock({
	name: 'core/template-part',
	mayAddPages: true,
	recover: { slot: '.wp-block-template-part', isLoop: true, loadsBlocks: true },
	data: dataFrom(partOf, ({ area }, scope) => ({
		slug: textOf(scope, 'slug'),
		area: area ?? (textOf(scope, 'area') || 'uncategorized'),
	})),
	render(scope, part) {
		const html = content(scope, part);
		const areaTag = scope.page.theme.areaTag(part.area);
		return html && wrap(scope, textOf(scope, 'tagName') || areaTag, html);
	},
	renderEmpty: (scope) => reportMissing(scope, 'template part'),
	children: content,
});
