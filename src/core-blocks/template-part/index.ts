import { type BlockScope, defineCoreBlock, textOf, wrap } from '../shared/index.ts';
import { reportMissing } from '../shared/inner-blocks.ts';
import { dataFrom } from '../shared/summaries.ts';
import { findPart, renderPart } from './find-part.ts';

function partOf(scope: BlockScope): ReturnType<typeof findPart> {
	const slug = textOf(scope, 'slug');
	return slug ? findPart(slug, textOf(scope, 'theme'), scope.page) : undefined;
}

function content(scope: BlockScope): string {
	const part = partOf(scope);
	return part ? renderPart(scope, textOf(scope, 'slug'), part) : '';
}

export const templatePart = defineCoreBlock({
	name: 'core/template-part',
	recover: { slot: '.wp-block-template-part', isLoop: true, loadsBlocks: true },
	data: dataFrom(partOf, ({ area }, scope) => ({
		slug: textOf(scope, 'slug'),
		area: area ?? (textOf(scope, 'area') || 'uncategorized'),
	})),
	render(scope, part) {
		const html = content(scope);
		const areaTag = part.area === 'header' || part.area === 'footer' ? part.area : 'div';
		return html && wrap(scope, textOf(scope, 'tagName') || areaTag, html);
	},
	renderEmpty: (scope) => reportMissing(scope, 'template part'),
	children: content,
});
