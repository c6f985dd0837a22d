import type { AnyBlock } from '../blocks/block.ts';
import { GutenbergError } from '../errors/error.ts';
import { LOOP_HINT } from '../render/loops.ts';
import type { BlockPage, BlockScope } from '../render/page.ts';
import { withoutGuarded } from '../render/shortcodes/guarded.ts';
import type { Post } from '../site/model.ts';

/** Entries that each list the others in full multiply without bound, though none is inside itself. */
const MAX_NESTED = 1000;

const depths = new WeakMap<BlockPage, number>();

/** Renders markup that a block brings in from elsewhere, unless the block is inside that very markup. */
export function renderNested({ page }: BlockScope, key: string, render: () => string): string {
	const html = page.content.unlessInside(key, () => {
		const depth = depths.get(page) ?? 0;
		if (depth > 0 && page.count('nested-markup') > MAX_NESTED) {
			throw new GutenbergError(
				`The entries, patterns and template parts on its page bring in more than ${MAX_NESTED.toLocaleString('en-US')} others, which is the limit.`,
				LOOP_HINT,
			);
		}
		depths.set(page, depth + 1);
		try {
			return render();
		} finally {
			depths.set(page, depth);
		}
	});
	return html ?? '';
}

/** Parses such markup without its members-only text. The other text filters run later, over the whole page. */
export function parseNested(markup: string, page: BlockPage, owner?: Post): readonly AnyBlock[] {
	return page.content.parse(withoutGuarded(markup, page), owner);
}

/** Reports markup that a block names and the source lacks, and renders nothing. */
export function reportMissing({ page }: BlockScope, kind: 'pattern' | 'template part', slug: string): string {
	page.report({
		code: `missing-${kind.replace(' ', '-')}`,
		subject: slug,
		message: `The source has no ${kind} "${slug}", so it is left out.`,
		hint: `An export lacks what only a theme's files define. Put the ${kind}'s blocks into the entry in the editor, or read the live site with credentials.`,
	});
	return '';
}
