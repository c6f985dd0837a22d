/** Finds saved blocks again among the elements that WordPress made of them. */
import { blockClass } from '../blocks/attributes/generated-classes.ts';
import type { AnyBlock } from '../blocks/block.ts';
import { recoveryOf } from '../core-blocks/definitions.ts';
import { type HtmlElement, parseMarkupElement } from '../html/html-element.ts';
import { lettersOfHtml } from '../html/strip-tags.ts';
import { bindingsOf, wholeHtml } from './server-side.ts';

/** The search takes time and memory in proportion to this. Past it, only the ends of a list are paired. */
const MAX_CELLS = 4_000_000;

/** The letters and digits, which `wptexturize` leaves alone. The x goes too, as it becomes × between numbers. */
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+|x/gu, '');

export function lettersIn(html: string): string {
	return lettersOf(lettersOfHtml(html));
}

/** Equal for two elements that show the same words and files. An image CDN keeps a file's name. */
export function contentKey(element: HtmlElement): string {
	const files = [element, ...element.selectAll('[src]')].map((it) =>
		it.attribute('src')?.split('?')[0]?.split('/').at(-1),
	);
	return `${element.tag} ${lettersOf(element.text)} ${files.join(' ')}`;
}

/** What a saved block is recognised by among WordPress's elements. */
export interface Fingerprint {
	/** The `contentKey` of its outer element, if it has just one. */
	key?: string;
	/** Rendering changes what it says, so its element may have another key. */
	isChanging: boolean;
	tag?: string;
	className: string;
	/** Its words before the first shortcode. */
	opening: string;
}

export function fingerprintOf(block: AnyBlock, isWordPress: boolean): Fingerprint {
	const html = wholeHtml(block);
	const { children, text } = parseMarkupElement(html);
	const outer = children.length === 1 && children[0]?.text.trim() === text.trim() ? children[0] : undefined;
	const bracket = html.indexOf('[');
	const isFilled = recoveryOf(block).isFilledIn || bindingsOf(block).length > 0 || /^\s*https?:\S+\s*$/.test(text);
	return {
		key: outer && contentKey(outer),
		isChanging: isWordPress || isFilled || !outer || bracket >= 0 || block.innerBlocks.length > 0,
		tag: outer?.tag,
		className: blockClass(block.saved ?? block),
		opening: bracket < 0 ? '' : lettersIn(html.slice(0, bracket)),
	};
}

/** The score of equal content. A like opening scores 2, and the block's class alone 1. */
const SAME = 4;

interface Candidate {
	key: string;
	classes: readonly string[];
}

function score(block: Fingerprint | undefined, { key, classes }: Candidate): number {
	if (block?.key === key) return SAME;
	if (!block?.isChanging) return 0;
	if (block.opening && key.startsWith(`${block.tag} ${block.opening}`)) return 2;
	return classes.includes(block.className) ? 1 : 0;
}

interface Pair {
	block: number;
	element: number;
	isSame: boolean;
}

/** The best pairs in order, as a weighted longest common subsequence. A block with no fingerprint is never paired. */
export function align(blocks: readonly (Fingerprint | undefined)[], elements: readonly HtmlElement[]): Pair[] {
	const candidates = elements.map((element) => ({ key: contentKey(element), classes: element.classes }));
	const scoreAt = (block: number, element: number): number => score(blocks[block], candidates[element] as Candidate);
	const pair = (block: number, element: number): Pair => ({ block, element, isSame: scoreAt(block, element) === SAME });
	const [head, tail]: [Pair[], Pair[]] = [[], []];
	let [start, rows, columns] = [0, blocks.length, elements.length];
	for (; start < rows && start < columns && scoreAt(start, start) === SAME; start++) head.push(pair(start, start));
	while (rows > start && columns > start && scoreAt(rows - 1, columns - 1) === SAME) tail.push(pair(--rows, --columns));
	tail.reverse();
	if ((rows - start) * (columns - start) > MAX_CELLS) return [...head, ...tail];

	const width = columns - start + 1;
	const table = new Uint32Array((rows - start + 1) * width);
	const best = (block: number, element: number): number => table[(block - start) * width + element - start] ?? 0;
	for (let block = rows - 1; block >= start; block--) {
		for (let element = columns - 1; element >= start; element--) {
			const paired = scoreAt(block, element) + best(block + 1, element + 1);
			const unpaired = Math.max(best(block + 1, element), best(block, element + 1));
			table[(block - start) * width + element - start] = Math.max(paired, unpaired);
		}
	}
	for (let [block, element] = [start, start]; block < rows && element < columns; ) {
		const own = scoreAt(block, element);
		if (own > 0 && best(block, element) === own + best(block + 1, element + 1)) head.push(pair(block++, element++));
		else if (best(block + 1, element) >= best(block, element + 1)) block++;
		else element++;
	}
	return [...head, ...tail];
}
