import { type AnyBlock, copyBlock } from '../blocks/block.ts';
import { checkBlockDepth } from '../blocks/limits.ts';
import { BLANK_LINE, parseMarkup } from '../blocks/parse.ts';
import { GutenbergError } from '../errors/error.ts';
import type { Post } from '../site/model.ts';
import { isIncluded } from './filter.ts';
import { insertHookedBlocks } from './hooks.ts';
import type { ReferencePage } from './page.ts';
import { blockPreparer } from './prepare.ts';

/** What synced patterns may add to one entry. Ten patterns that each use the next ten times would add billions of blocks. */
const LIMITS = { blocks: 100_000, characters: 16_000_000 };

/** One walk over an entry's blocks and the patterns in them. */
class Expansion {
	readonly #page: ReferencePage;
	readonly #added = { blocks: 0, characters: 0 };
	readonly #patterns = new Map<number, { size: number; blocks: readonly AnyBlock[] }>();
	/** The patterns that the walk is inside. */
	readonly #open = new Set<number>();
	readonly #path: number[] = [];
	readonly #presentTypes = new Set<string>();
	readonly #prepare: (block: AnyBlock) => AnyBlock;

	constructor(page: ReferencePage, owner: Post | undefined) {
		this.#page = page;
		this.#prepare = blockPreparer(owner, page);
		if (owner?.type === 'wp_block') this.#open.add(owner.id);
	}

	content(blocks: readonly AnyBlock[], owner: Post | undefined): readonly AnyBlock[] {
		return this.#list(insertHookedBlocks(blocks, owner, this.#page, this.#presentTypes));
	}

	#list(blocks: readonly AnyBlock[]): readonly AnyBlock[] {
		let changed: AnyBlock[] | undefined;
		for (let index = 0; index < blocks.length; index++) {
			const block = blocks[index] as AnyBlock;
			this.#path.push(index);
			const result = this.#block(block);
			this.#path.pop();
			if (result === block) continue;
			changed ??= [...blocks];
			changed[index] = result;
		}
		return changed ?? blocks;
	}

	#block(saved: AnyBlock): AnyBlock {
		if (this.#open.size > 0) {
			this.#spend('blocks', 1);
			checkBlockDepth(this.#path.length, saved.name);
		}
		if (this.#page.registry.get(saved.name)?.core?.isReference) return this.#pattern(saved);
		const block = this.#prepare(saved);
		const innerBlocks = block.innerBlocks.length > 0 ? this.#list(block.innerBlocks) : block.innerBlocks;
		return innerBlocks === block.innerBlocks ? block : copyBlock(block, { innerBlocks });
	}

	/** As in WordPress, the pattern's blocks take the place of whatever the reference itself holds. */
	#pattern(reference: AnyBlock): AnyBlock {
		const ref = reference.saved?.attributes.ref;
		const pattern = typeof ref !== 'object' && isIncluded(reference, this.#page) ? this.#find(Number(ref)) : undefined;
		if (!pattern) return copyBlock(reference, { innerBlocks: [], innerContent: [] });
		const { size, blocks } = this.#patterns.get(pattern.id) ?? this.#parse(pattern);
		this.#spend('characters', size);
		this.#open.add(pattern.id);
		const innerBlocks = this.content(blocks, pattern);
		this.#open.delete(pattern.id);
		return copyBlock(reference, {
			innerBlocks,
			innerContent: innerBlocks.flatMap((_, index) => (index > 0 ? [BLANK_LINE, null] : [null])),
		});
	}

	#find(id: number): Post | undefined {
		if (!(id > 0)) return undefined;
		const pattern = this.#page.site.post(id);
		const isCircular = this.#open.has(id);
		if (pattern?.type === 'wp_block' && !isCircular) return pattern;
		this.#page.report({
			code: isCircular ? 'circular-pattern' : 'missing-pattern',
			subject: String(id),
			message: isCircular
				? `The synced pattern ${id}, ${JSON.stringify(pattern?.title)}, contains itself, so it is left out there.`
				: `The synced pattern ${id} is missing or not published, so it is left out.`,
			hint: isCircular
				? 'Edit the pattern, and remove it from itself and from the patterns in it.'
				: 'Publish the pattern or remove the block. An export has patterns only if it is of all content.',
			blockPath: [...this.#path],
		});
		return undefined;
	}

	#parse({ id }: Post): { size: number; blocks: readonly AnyBlock[] } {
		const markup = this.#page.withoutGuarded(this.#page.site.content(id));
		const parsed = { size: markup.length, blocks: parseMarkup(markup, this.#page.registry) };
		this.#patterns.set(id, parsed);
		return parsed;
	}

	#spend(kind: keyof typeof LIMITS, amount: number): void {
		this.#added[kind] += amount;
		if (this.#added[kind] <= LIMITS[kind]) return;
		throw new GutenbergError(
			`Synced patterns add more than ${LIMITS[kind].toLocaleString('en-US')} ${kind} to the content, which is the limit.`,
			`Look for patterns that repeat other patterns many times${this.#open.size > 0 ? `, starting with ${[...this.#open][0]}` : ''}.`,
		);
	}
}

/** Puts hooked blocks and synced patterns in place, and lets extensions prepare each block. `owner` is the entry that the blocks belong to. */
export function expandReferences(
	blocks: readonly AnyBlock[],
	owner: Post | undefined,
	page: ReferencePage,
): readonly AnyBlock[] {
	return new Expansion(page, owner).content(blocks, owner);
}
