import { type AnyBlock, copyBlock } from '../blocks/block.ts';
import { checkBlockDepth } from '../blocks/limits.ts';
import { BLANK_LINE, parseMarkup } from '../blocks/parse.ts';
import { GutenbergError } from '../errors/error.ts';
import type { Post } from '../site/model.ts';
import { remembered } from '../values/collections.ts';
import { isIncluded } from './filter.ts';
import { insertHookedBlocks } from './hooks.ts';
import type { ReferencePage } from './page.ts';
import { blockPreparer } from './prepare.ts';

/** What synced patterns may add to one entry. Ten patterns that each use the next ten times would add billions of blocks. */
const LIMITS = { blocks: 100_000, characters: 16_000_000 };

export interface ExpandOptions {
	/** Leaves unknown shortcodes in synced patterns, for a caller that puts WordPress's output in their place. */
	keepsShortcodes?: boolean;
}

/** Puts hooked blocks and synced patterns in place, and lets extensions prepare each block of the entry `owner`. */
export function expandReferences(
	content: readonly AnyBlock[],
	owner: Post | undefined,
	page: ReferencePage,
	{ keepsShortcodes }: ExpandOptions = {},
): readonly AnyBlock[] {
	const prepare = blockPreparer(owner, page);
	const added = { blocks: 0, characters: 0 };
	const parsed = new Map<number, { size: number; blocks: readonly AnyBlock[] }>();
	/** The patterns that the walk is inside. */
	const open = new Set(owner?.type === 'wp_block' ? [owner.id] : []);
	const path: number[] = [];
	const presentTypes = new Set<string>();

	function spend(kind: keyof typeof LIMITS, amount: number): void {
		added[kind] += amount;
		if (added[kind] <= LIMITS[kind]) return;
		throw new GutenbergError(
			'content-too-large',
			`Synced patterns add more than ${LIMITS[kind].toLocaleString('en-US')} ${kind} to the content, which is the limit.`,
			`Look for patterns that repeat other patterns many times${open.size > 0 ? `, starting with ${[...open][0]}` : ''}.`,
		);
	}

	function findPattern(id: number): Post | undefined {
		if (!(id > 0)) return undefined;
		const pattern = page.site.post(id);
		const isCircular = open.has(id);
		if (pattern?.type === 'wp_block' && !isCircular) return pattern;
		page.report({
			code: isCircular ? 'circular-pattern' : 'missing-pattern',
			subject: String(id),
			message: isCircular
				? `The synced pattern ${id}, ${JSON.stringify(pattern?.title)}, contains itself, so it is left out there.`
				: `The synced pattern ${id} is missing or not published, so it is left out.`,
			hint: isCircular
				? 'Edit the pattern, and remove it from itself and from the patterns in it.'
				: 'Publish the pattern or remove the block. An export has patterns only if it is of all content.',
			blockPath: [...path],
		});
		return undefined;
	}

	/** As in WordPress, the pattern's blocks take the place of whatever the reference itself holds. */
	function expandPattern(reference: AnyBlock): AnyBlock {
		const ref = reference.saved?.attributes.ref;
		const pattern = typeof ref !== 'object' && isIncluded(reference, page) && findPattern(Number(ref));
		if (!pattern) return copyBlock(reference, { innerBlocks: [], innerContent: [] });
		const { size, blocks } = remembered(parsed, pattern.id, (id) => {
			const saved = page.site.content(id);
			const markup = keepsShortcodes ? saved : page.withoutGuarded(saved);
			return { size: markup.length, blocks: parseMarkup(markup, page.registry) };
		});
		spend('characters', size);
		open.add(pattern.id);
		const innerBlocks = expandList(insertHookedBlocks(blocks, pattern, page, presentTypes));
		open.delete(pattern.id);
		const innerContent = innerBlocks.flatMap((_, index) => (index > 0 ? [BLANK_LINE, null] : [null]));
		return copyBlock(reference, { innerBlocks, innerContent });
	}

	function expandBlock(saved: AnyBlock): AnyBlock {
		if (open.size > 0) {
			spend('blocks', 1);
			checkBlockDepth(path.length, saved.name);
		}
		if (page.registry.get(saved.name)?.core?.isReference) return expandPattern(saved);
		const block = prepare(saved);
		const innerBlocks = expandList(block.innerBlocks);
		return innerBlocks === block.innerBlocks ? block : copyBlock(block, { innerBlocks });
	}

	/** This visits every block of the site, so a list is copied only when one of its blocks changes. */
	function expandList(blocks: readonly AnyBlock[]): readonly AnyBlock[] {
		let changed: AnyBlock[] | undefined;
		for (let index = 0; index < blocks.length; index++) {
			path.push(index);
			const result = expandBlock(blocks[index] as AnyBlock);
			path.pop();
			if (result === blocks[index]) continue;
			changed ??= [...blocks];
			changed[index] = result;
		}
		return changed ?? blocks;
	}

	return expandList(insertHookedBlocks(content, owner, page, presentTypes));
}
