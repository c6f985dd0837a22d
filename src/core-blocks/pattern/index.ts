import { type BlockPage, type BlockScope, defineCoreBlock, textOf } from '../shared/index.ts';
import { parseNested, renderNested, reportMissing } from '../shared/inner-blocks.ts';

/** A pattern's markup: the one that the site has registered, else the theme's file. */
export function findPattern(slug: string, page: BlockPage): string | undefined {
	return page.site.pattern(slug) ?? page.theme.pattern(slug, page);
}

function render(scope: BlockScope, { slug }: { slug: string }): string {
	const markup = findPattern(slug, scope.page);
	if (markup === undefined) return reportMissing(scope, 'pattern');
	return renderNested(scope, `pattern:${slug}`, () => scope.render(parseNested(markup, scope.page)));
}

export const pattern = defineCoreBlock({
	name: 'core/pattern',
	mayAddPages: true,
	recover: { loadsBlocks: true },
	data: (scope) => ({ slug: textOf(scope, 'slug') }),
	render,
	children: render,
});
