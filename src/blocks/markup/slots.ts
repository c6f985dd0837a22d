import { parseMarkupElement } from '../../html/html-element.ts';

/** A block's own HTML, with a `null` slot for each inner block. */
export type InnerContent = readonly (string | null)[];

/** Lets `edit` change the HTML as one string, in which each slot is the comment that it is given. */
export function editAroundSlots(content: InnerContent, edit: (html: string, slot: string) => string): InnerContent {
	const html = content.join('');
	// Longer than any run in the HTML, so nothing there can be taken for it.
	const longest = (html.match(/\0+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	const slot = `<!--${'\0'.repeat(longest + 8)}-->`;
	const pieces = edit(content.map((piece) => piece ?? slot).join(''), slot).split(slot);
	return pieces.flatMap((piece, index) => [...(index > 0 ? [null] : []), ...(piece ? [piece] : [])]);
}

const slotsIn = (content: InnerContent): number[] => content.flatMap((piece, at) => (piece === null ? [at] : []));

/** Where the first inner block of an empty container goes. */
function firstSlotOffset(html: string): number {
	const outer = parseMarkupElement(html).children[0];
	if (!outer || outer.isVoid) return html.length;
	const holder = outer.select('[class*="__inner-container"], [class*="__content"]') ?? outer;
	// A quote's citation and a gallery's caption follow the inner blocks.
	return holder.children.find(({ tag }) => tag === 'cite' || tag === 'figcaption')?.start ?? holder.contentEnd;
}

/** The content with more slots, the first of which becomes the slot of this index. */
export function addSlots(content: InnerContent, index: number, count: number): InnerContent {
	const added = Array.from({ length: count * 2 - 1 }, (_, position) => (position % 2 ? '\n\n' : null));
	const slots = slotsIn(content);
	const last = slots.at(-1);
	if (last === undefined) {
		return editAroundSlots(content, (html, slot) => {
			const offset = firstSlotOffset(html);
			return html.slice(0, offset) + added.map((piece) => piece ?? slot).join('') + html.slice(offset);
		});
	}
	const next = slots[index];
	if (next === undefined) return [...content.slice(0, last + 1), '\n\n', ...added, ...content.slice(last + 1)];
	return [...content.slice(0, next), ...added, '\n\n', ...content.slice(next)];
}

/** The content without the slot of this index, and without the blank line that set it apart. */
export function removeSlot(content: InnerContent, index: number): InnerContent {
	const position = slotsIn(content)[index];
	if (position === undefined) return content;
	const isGap = (at: number, beyond: number): boolean => content[at]?.trim() === '' && content[beyond] === null;
	if (isGap(position + 1, position + 2)) return content.toSpliced(position, 2);
	return isGap(position - 1, position - 2) ? content.toSpliced(position - 1, 2) : content.toSpliced(position, 1);
}

/** The content with as many slots as there are inner blocks. It is the same array if it has. */
export function fitSlots(content: InnerContent, wanted: number): InnerContent {
	let count = 0;
	for (const piece of content) if (piece === null) count++;
	if (count === wanted) return content;
	if (count < wanted) return addSlots(content, count, wanted - count);
	let seen = 0;
	return content.filter((piece) => piece !== null || ++seen <= wanted);
}
