import { HtmlElement } from '../html/html-element.ts';
import { groupBy } from '../values/collections.ts';
import { cloneJson } from '../values/json.ts';
import { readerOf } from './attributes/read.ts';
import { type AnyBlock, type Attributes, makeBlock, originOf } from './block.ts';
import type { Registry } from './block-type.ts';
import type { NewBlock } from './deprecation.ts';
import type { BlockMarkup } from './markup/block-markup.ts';
import { buildContent } from './markup/build-content.ts';
import { fitSlots } from './markup/slots.ts';
import type { SavedBlock } from './migrate.ts';

/** A stretch of the migrated block's own HTML. A saved inner block takes up none of it. */
interface Range {
	readonly start: number;
	readonly end: number;
}

function span(ranges: readonly Range[]): Range | undefined {
	if (ranges.length === 0) return undefined;
	return ranges.reduce((all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }));
}

/** Finds the range of the saved HTML that each inner block from a migration stands for. That HTML stays as it is. */
export class InnerBlockRanges {
	readonly #markup: BlockMarkup;
	readonly #registry: Registry;
	/** By `innerContent`, which a changed copy of a block shares. */
	readonly #ranges = new Map<object, Range>();
	#unclaimed: Map<string, HtmlElement[]> | undefined;

	constructor({ markup, innerBlocks, innerContent }: SavedBlock, registry: Registry) {
		this.#markup = markup;
		this.#registry = registry;
		let [offset, index] = [0, 0];
		for (const piece of innerContent) {
			if (piece !== null) offset += piece.length;
			else this.#ranges.set(innerBlocks[index++]?.innerContent ?? [], { start: offset, end: offset });
		}
	}

	adopt(blocks: readonly (AnyBlock | NewBlock)[]): AnyBlock[] {
		return blocks.map((block) => {
			if (typeof block?.name !== 'string') throw new Error('an inner block must be an object with a name');
			return 'innerContent' in block ? this.#keep(block) : this.#create(block);
		});
	}

	contentAround(blocks: readonly AnyBlock[]): (string | null)[] {
		return this.#cut({ start: 0, end: this.#markup.html.length }, blocks);
	}

	/** A saved block that the migration changed, or changed something inside, counts as migrated too. */
	#keep(block: AnyBlock): AnyBlock {
		if (originOf(block)?.block === block) return block;
		const innerBlocks = this.adopt(block.innerBlocks);
		const innerContent = [...fitSlots(block.innerContent, innerBlocks.length)];
		const range = this.#ranges.get(block.innerContent);
		if (range) this.#ranges.set(innerContent, range);
		const { name, saved, attributes } = block;
		const isRead = block.status === 'current' || block.status === 'migrated';
		const status = isRead ? 'migrated' : block.status;
		const reason = isRead ? `the old shape of a ${this.#markup.name} block around it changed it.` : block.reason;
		const origin = {
			...originOf(block),
			registry: this.#registry,
			read: () => cloneJson(attributes),
			isByAncestor: true,
		};
		return makeBlock({ name, saved, innerBlocks, innerContent, status, reason }, origin);
	}

	#create({ name, attributes = {}, innerBlocks: given = [], element }: NewBlock): AnyBlock {
		const registry = this.#registry;
		const type = registry.get(name);
		const innerBlocks = this.adopt(given);
		const elements = [element].flat().filter((one) => one instanceof HtmlElement);
		// A new wrapper lies where the blocks that it wraps do.
		const inner = innerBlocks.flatMap((block) => this.#ranges.get(block.innerContent) ?? []);
		const range = span(elements) ?? span(inner) ?? this.#find(name, attributes);
		const innerContent = range ? this.#cut(range, innerBlocks) : buildContent(type, attributes, innerBlocks.length);
		if (range) this.#ranges.set(innerContent, { start: range.start, end: range.end });

		const read = readerOf(type, innerContent.join(''), cloneJson(attributes), new Set(Object.keys(attributes)));
		const reason = `it was made from the old shape of a ${this.#markup.name} block.`;
		return makeBlock(
			{ name, innerBlocks, innerContent, status: 'migrated', reason, isAdded: !range },
			{ registry, read },
		);
	}

	/** A migration written for the editor names no element. The block then lies where its text was saved. */
	#find(name: string, attributes: Attributes): Range | undefined {
		this.#unclaimed ??= groupBy(this.#markup.selectAll('*').reverse(), ({ html }) => [html]);
		for (const [key, { source }] of Object.entries(this.#registry.get(name)?.attributes ?? {})) {
			const value = source === 'rich-text' || source === 'html' || source === 'text' ? attributes[key] : undefined;
			const element = typeof value === 'string' && value ? this.#unclaimed.get(value)?.pop() : undefined;
			if (element) return element;
		}
		return undefined;
	}

	#cut({ start, end }: Range, blocks: readonly AnyBlock[]): (string | null)[] {
		const { html } = this.#markup;
		const content: (string | null)[] = [];
		let done = start;
		for (const block of blocks) {
			const range = this.#ranges.get(block.innerContent);
			if (range && range.start < range.end && (range.start < done || range.end > end)) {
				throw new Error('the elements of new inner blocks must be in the order of the markup, and cannot overlap');
			}
			if (range && range.start >= done && range.end <= end) {
				if (range.start > done) content.push(html.slice(done, range.start));
				done = range.end;
			}
			content.push(null);
		}
		if (end > done) content.push(html.slice(done, end));
		return content;
	}
}
