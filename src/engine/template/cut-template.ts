import { type AnyBlock, copyBlock, withInnerRuns } from '../../blocks/block.ts';
import { findPattern } from '../../core-blocks/pattern/index.ts';
import { parseNested } from '../../core-blocks/shared/inner-blocks.ts';
import { textOf } from '../../css/write.ts';
import type { BlockPage } from '../../render/page.ts';
import { findPart } from '../../theme/templates.ts';

type Role = 'header' | 'footer' | 'body';

/** Patterns inside patterns are followed this far. */
const MAX_DEPTH = 5;
const SHOWS_REQUEST = new Set(['core/post-content', 'core/query']);

const loose = (innerContent: (string | null)[], innerBlocks: readonly AnyBlock[] = []): AnyBlock => ({
	name: 'core/freeform',
	attributes: {},
	innerBlocks,
	innerContent,
	status: 'current',
});

/** The blocks with each pattern's own inside it, since a template may be nothing but one pattern. */
function withPatterns(blocks: readonly AnyBlock[], page: BlockPage, depth = 0): AnyBlock[] {
	return blocks.map((block) => {
		const slug = block.name === 'core/pattern' && depth < MAX_DEPTH && textOf(block.attributes.slug);
		const markup = slug && findPattern(slug, page);
		if (!markup) return copyBlock(block, { innerBlocks: withPatterns(block.innerBlocks, page, depth) });
		const inner = withPatterns(parseNested(markup, page), page, depth + 1);
		return loose(
			inner.map(() => null),
			inner,
		);
	});
}

function roleOf({ name, attributes }: AnyBlock, page: BlockPage): Role | undefined {
	const { tagName, slug, area } = attributes;
	if (tagName === 'main' || SHOWS_REQUEST.has(name)) return 'body';
	const part = name === 'core/template-part' ? findPart(String(slug), '', page) : undefined;
	const names = part ? [part.area, tagName, area, /^(?:site-)?(header|footer)\b/.exec(String(slug))?.[1]] : [];
	return names.find((it): it is Role => it === 'header' || it === 'footer');
}

/** For each block of one level, those that take its place. */
function cutLevel(blocks: readonly AnyBlock[], main: AnyBlock, page: BlockPage): AnyBlock[][] {
	const holds = (block: AnyBlock, role: Role): boolean =>
		roleOf(block, page) === role || block.innerBlocks.some((inner) => holds(inner, role));
	const hasFrame = (block: AnyBlock): boolean => holds(block, 'header') || holds(block, 'footer');
	const afterHeader = (end: number): number => blocks.slice(0, end).findLastIndex((it) => holds(it, 'header')) + 1;
	const first = blocks.findIndex((block) => holds(block, 'body'));
	const holder = blocks[first];
	// A header inside `<main>` is an entry's, unless the page has no other.
	if (
		holder &&
		hasFrame(holder) &&
		(roleOf(holder, page) !== 'body' || !blocks.some((it) => it !== holder && hasFrame(it)))
	) {
		const runs = cutLevel(holder.innerBlocks, main, page);
		return blocks.map((block) => [block === holder ? withInnerRuns(block, runs) : block]);
	}
	// Where no part is the header or the footer, whatever stands in their places is taken for them.
	const start = holder ? afterHeader(first) || first : afterHeader(blocks.length);
	const footer = blocks.findIndex((block, index) => index >= Math.max(start, first + 1) && holds(block, 'footer'));
	const end = footer >= 0 ? footer : holder ? blocks.findLastIndex((block) => holds(block, 'body')) + 1 : blocks.length;
	const runs = blocks.map((block, index) => (index < start || index >= end ? [block] : []));
	if (start < runs.length) runs[start]?.unshift(main);
	else runs.push([...(runs.pop() ?? []), main]);
	return runs;
}

/** A template with `mainHtml` in the place of all that lies between its header and its footer. */
export function cutTemplate(blocks: readonly AnyBlock[], mainHtml: string, page: BlockPage): AnyBlock[] {
	return cutLevel(withPatterns(blocks, page), loose([mainHtml]), page).flat();
}
