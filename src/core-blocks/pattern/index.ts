import { type BlockScope, defineCoreBlock, textOf } from '../shared/index.ts';
import { parseNested, renderNested, reportMissing } from '../shared/inner-blocks.ts';

function render(scope: BlockScope, { slug }: { slug: string }): string {
	const markup = scope.page.site.pattern(slug) ?? scope.page.theme.pattern(slug, scope.page);
	if (markup === undefined) return reportMissing(scope, 'pattern');
	return renderNested(scope, `pattern:${slug}`, () => scope.render(parseNested(markup, scope.page)));
}

export const pattern = defineCoreBlock({
	name: 'core/pattern',
	recover: { loadsBlocks: true },
	data: (scope) => ({ slug: textOf(scope, 'slug') }),
	render,
	children: render,
});
