import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { parseNested, renderNested, reportMissing } from '../nested.ts';
import { textOf } from '../saved-attributes.ts';
import { wrap } from '../wrapper.ts';
import { findPart } from './find-part.ts';

function partOf(scope: BlockScope): ReturnType<typeof findPart> {
	const slug = textOf(scope, 'slug');
	return slug ? findPart(slug, textOf(scope, 'theme'), scope.page) : undefined;
}

function content(scope: BlockScope): string {
	const part = partOf(scope);
	if (!part) return '';
	return renderNested(scope, `part:${textOf(scope, 'slug')}`, () =>
		scope.render(parseNested(part.markup, scope.page, part.post)),
	);
}

export const templatePart = defineRenderer({
	name: 'core/template-part',
	data(scope) {
		const part = partOf(scope);
		if (!part) return null;
		return { slug: textOf(scope, 'slug'), area: part.area ?? (textOf(scope, 'area') || 'uncategorized') };
	},
	render(scope, part) {
		const slug = textOf(scope, 'slug');
		if (!part) return slug && reportMissing(scope, 'template part', slug);
		const html = content(scope);
		const areaTag = part.area === 'header' || part.area === 'footer' ? part.area : 'div';
		return html && wrap(scope, textOf(scope, 'tagName') || areaTag, html);
	},
	children: content,
});
