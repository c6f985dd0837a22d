/**
 * Gives the saved blocks that only WordPress can render their piece of the HTML that it shows a visitor. The blocks that
 * are found again in that HTML stay ours, and what lies between two of them belongs to the blocks between them.
 */

import { type AnyBlock, copyBlock } from '../blocks/block.ts';
import { FREEFORM, readLooseHtml } from '../blocks/parse.ts';
import { HtmlElement } from '../html/html-element.ts';
import { parseMarkupElement } from '../html/html-tree.ts';
import { isIncluded } from '../references/index.ts';
import type { BlockPage } from '../render/page.ts';
import type { Post } from '../site/model.ts';
import { align, contentKey, likenessOf } from './align.ts';
import { isDynamicPluginBlock, Judge } from './foreign.ts';
import { recoverBlocks } from './recover.ts';

/** Where a block's inner blocks lie in the finished HTML. */
interface Slot {
	elements: HtmlElement[];
	start: number;
	end: number;
}

const isPattern = ({ name }: AnyBlock): boolean => name === 'core/block';
const flatten = (blocks: readonly AnyBlock[]): AnyBlock[] =>
	blocks.flatMap((block) => (isPattern(block) ? flatten(block.innerBlocks) : block));

/** Puts the blocks of a flattened list back in their synced patterns. */
function refill(blocks: readonly AnyBlock[], flat: Iterator<AnyBlock, undefined>): AnyBlock[] {
	return blocks.map((block) =>
		isPattern(block)
			? copyBlock(block, { innerBlocks: refill(block.innerBlocks, flat) })
			: (flat.next().value ?? block),
	);
}

/** A block that holds finished HTML and nothing of what was saved, which may be for members only. */
function shell(name: string, innerBlocks: readonly AnyBlock[], page: BlockPage): AnyBlock {
	const innerContent = innerBlocks.flatMap((_, index) => (index > 0 ? ['\n', null] : [null]));
	const saved = { name, attributes: {}, rendered: { isShell: true } };
	return copyBlock(readLooseHtml('', page.registry), { name, attributes: {}, innerBlocks, innerContent, saved });
}

/** The element of the finished HTML that stands where the saved HTML has its inner blocks. */
function slotOf(block: AnyBlock, outer: HtmlElement): Slot {
	const saved = parseMarkupElement(block.innerContent.map((piece) => piece ?? '<slot></slot>').join(''));
	const savedHolder = saved.select('slot')?.parent;
	const name = savedHolder?.parent?.parent ? savedHolder.classes[0] : undefined;
	let holder = (name && outer.selectAll('[class]').find(({ classes }) => classes.includes(name))) || outer;
	// A classic theme's groups, and many plugins, put a plain box around the inner blocks.
	const isBox = (it: HtmlElement): boolean =>
		it.tag === 'div' && !it.classes.some((each) => /^wp-block-[a-z\d-]+$/.test(each));
	const mayBeBoxed = !savedHolder?.parent || block.name === 'core/group';
	const [only, second] = holder.children;
	if (mayBeBoxed && only && !second && isBox(only) && (!savedHolder?.parent || only.matches('[class*=__inner]')))
		holder = only;
	const own = new Set(savedHolder?.children.filter(({ tag }) => tag !== 'slot').map(contentKey));
	const elements = holder.children.filter((it) => !own.has(contentKey(it)));
	const hasText = savedHolder?.nodes.some((node) => typeof node === 'string' && node.trim());
	if (own.size === 0 && !hasText) return { elements, start: holder.contentStart, end: holder.contentEnd };
	return { elements, start: elements[0]?.start ?? 0, end: elements.at(-1)?.end ?? 0 };
}

class Borrowing {
	/** The pieces of finished HTML that were used. */
	readonly used: string[] = [];
	readonly #html: string;
	readonly #page: BlockPage;
	readonly #judge: Judge;

	constructor(html: string, page: BlockPage, judge: Judge) {
		this.#html = html;
		this.#page = page;
		this.#judge = judge;
	}

	#replace(block: AnyBlock, start: number, end: number, known: readonly AnyBlock[] = [block]): AnyBlock {
		const page = this.#page;
		if (!isIncluded(block, page)) return block;
		const html = this.#html.slice(start, end);
		this.used.push(html);
		const isPlugin = !block.name.startsWith('core/');
		// Only the attributes of what is inside a plugin's block are taken from the saved one.
		const bare = known.map((it) => (isDynamicPluginBlock(it, page) ? { ...it, attributes: {} } : it));
		const recovered = recoverBlocks(html, page.registry, bare);
		const isCounted = (isPlugin || block.name === 'core/shortcode') && !recovered.some((it) => it.name === block.name);
		return shell(isCounted ? block.name : FREEFORM, recovered, page);
	}

	/** Blocks side by side share what WordPress made of them, unless it is one element each. */
	#gap(blocks: readonly AnyBlock[], { elements, start, end }: Slot): AnyBlock[] {
		const isBare = (from: number, index: number): boolean =>
			!this.#html.slice(from, elements[index]?.start ?? end).trim();
		const hasNoText = [start, ...elements.map((it) => it.end)].every(isBare);
		if (hasNoText && elements.length === blocks.length) {
			return blocks.map((block, index) => this.#replace(block, elements[index]?.start ?? 0, elements[index]?.end ?? 0));
		}
		const excluded = blocks.find((block) => !isIncluded(block, this.#page));
		const carrier = excluded ?? blocks.find((block) => this.#judge.of(block) === 'wordpress') ?? blocks[0];
		return blocks.map((block) =>
			block === carrier ? this.#replace(block, start, end, blocks) : this.#replace(block, 0, 0),
		);
	}

	#paired(block: AnyBlock, element: HtmlElement, isSame: boolean): AnyBlock {
		const isWrapper = block.innerBlocks.some(({ saved }) => saved) && !this.#judge.isOpaque(block);
		if (!isWrapper || (isSame && this.#judge.of(block) === 'ours')) return block;
		return copyBlock(block, { innerBlocks: this.list(block.innerBlocks, slotOf(block, element)) });
	}

	list(siblings: readonly AnyBlock[], slot: Slot): AnyBlock[] {
		const blocks = flatten(siblings);
		const { elements } = slot;
		const enclosed = this.#judge.enclosed(blocks);
		const isTheirs = blocks.map((block, index) => enclosed[index] || this.#judge.of(block) === 'wordpress');
		const likenesses = blocks.map((block, index) =>
			enclosed[index] ? undefined : likenessOf(block, isTheirs[index] ?? false),
		);
		// A block that WordPress does not show as it was saved may be hidden from visitors.
		const isMissed = (index: number): boolean => {
			const block = blocks[index] as AnyBlock;
			const isWritten =
				!likenesses[index]?.isChanging || (block.innerBlocks.length > 0 && !this.#judge.isOpaque(block));
			return isTheirs[index] || isWritten || this.#judge.of(block) === 'mixed';
		};
		const pairs = align(likenesses, elements);
		const result: AnyBlock[] = [];
		let next = { block: 0, element: 0, offset: slot.start };
		for (const [at, pair] of [...pairs, undefined].entries()) {
			const element = pair && elements[pair.element];
			const between = blocks.slice(next.block, pair?.block);
			const [start, end] = [next.offset, element?.start ?? slot.end];
			const gap = { elements: elements.slice(next.element, pair?.element), start, end };
			const isBorrowed = between.some((_, index) => isMissed(next.block + index));
			for (const block of isBorrowed ? this.#gap(between, gap) : between) result.push(block);
			const block = pair && blocks[pair.block];
			if (!pair || !element || !block) break;
			let last = element.end;
			if (isTheirs[pair.block]) {
				// It may have printed more than its one element, such as a <style>.
				const following = pairs[at + 1];
				const isLast = (following?.block ?? blocks.length) === pair.block + 1;
				if (isLast) last = following ? (elements[following.element]?.start ?? last) : slot.end;
				result.push(this.#replace(block, between.length === 0 ? start : element.start, last));
			} else result.push(this.#paired(block, element, pair.isSame));
			next = { block: pair.block + 1, element: pair.element + 1, offset: last };
		}
		return refill(siblings, result.values());
	}
}

/** Classic content is one block, of which only some paragraphs may need WordPress. */
function splitLoose(block: AnyBlock, page: BlockPage): AnyBlock[] {
	const html = block.saved ? undefined : block.innerContent[0];
	if (!html) return [block];
	const { nodes } = parseMarkupElement(html);
	if (nodes.some((node) => typeof node === 'string' && node.trim())) return [block];
	const ends = nodes.flatMap((node) => (node instanceof HtmlElement ? node.end : []));
	const starts = [0, ...ends.slice(0, -1)];
	return starts.map((start, index) => readLooseHtml(html.slice(start, starts[index + 1]).trim(), page.registry));
}

/** `use` hears of the finished HTML that is used, if any is. */
export function borrowBlocks(
	saved: readonly AnyBlock[],
	html: string,
	owner: Post,
	page: BlockPage,
	use: (html: string) => void,
): readonly AnyBlock[] {
	const judge = new Judge(saved, html, owner, page);
	if (saved.every((block) => judge.of(block) === 'ours')) return saved;
	const borrowing = new Borrowing(html, page, judge);
	const blocks = saved.flatMap((block) => splitLoose(block, page));
	const result = borrowing.list(blocks, { elements: parseMarkupElement(html).children, start: 0, end: html.length });
	use(borrowing.used.join(''));
	return result;
}

/** Where WordPress would not say what a visitor sees of a plugin's dynamic blocks, what they saved is not shown. */
export function withoutWithheld(blocks: readonly AnyBlock[], page: BlockPage): AnyBlock[] {
	return blocks.map((block) => {
		if (!isDynamicPluginBlock(block, page) || !isIncluded(block, page)) {
			return block.innerBlocks.length > 0
				? copyBlock(block, { innerBlocks: withoutWithheld(block.innerBlocks, page) })
				: block;
		}
		page.report({
			code: 'missing-block',
			subject: block.name,
			message: `The block ${block.name} is left out, because WordPress shows the entry to a visitor neither in its API nor on a page.`,
			hint: `Register it with defineBlock({ name: '${block.name}', component }), or open the REST API to visitors.`,
		});
		return shell(FREEFORM, [], page);
	});
}
