import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { parseNested, renderNested, reportMissing } from '../nested.ts';
import { textOf } from '../saved-attributes.ts';

function render(scope: BlockScope, { slug }: { slug: string }): string {
	const markup = scope.page.site.pattern(slug) ?? scope.page.theme.pattern(slug, scope.page);
	if (markup === undefined) return slug && reportMissing(scope, 'pattern', slug);
	return renderNested(scope, `pattern:${slug}`, () => scope.render(parseNested(markup, scope.page)));
}

export const pattern = defineRenderer({
	name: 'core/pattern',
	data: (scope) => ({ slug: textOf(scope, 'slug') }),
	render,
	children: render,
});
