import type { Attributes, BlockContext } from '../../blocks/block.ts';
import type { Slot } from '../../optimize/images/slot.ts';
import type { SearchSlot } from '../../render/frame.ts';
import type { ComponentSegment, Segment } from '../../render/segments.ts';

/** All that a template part's blocks can learn of the place that it stands in. */
export interface PartHole {
	kind: 'part';
	attributes: Attributes;
	area: string;
	context: BlockContext;
	/** The attributes of those blocks around it whose styles it inherits, the outermost first. */
	around: Attributes[];
	slot?: Slot;
}

/** Its children are the content's element, with an `inside` in it. It has a slot only where that is wider than a column. */
export interface ContentHole {
	kind: 'content';
	id: number;
	slot?: Slot;
}

/** What lies inside a template's wrappers. It has no slot where it is in a column. */
export interface MiddleHole {
	kind: 'middle';
	slug: string;
	slot?: Slot;
}

/** A hole that another rendering fills. */
export type OuterHole = PartHole | MiddleHole | ContentHole;

/** A place in a rendered template that is filled when a page is put together. It is plain JSON. */
export type Hole =
	| OuterHole
	| { kind: 'inside' }
	/** Between the header and the footer. */
	| { kind: 'main' }
	| { kind: 'search'; name: SearchSlot };

/** A hole is kept among segments as the call of a component with this key, which no block can have. */
export const HOLE = ':hole';

function holeOf(segment: Segment): Hole | undefined {
	return typeof segment !== 'string' && segment.component === HOLE ? (segment.props as unknown as Hole) : undefined;
}

/** The segments with what `fill` gives for each hole, in their order. `fill` is to deal with a hole's children. */
export function fillHoles(
	segments: readonly Segment[],
	fill: (hole: Hole, segment: ComponentSegment) => readonly Segment[],
): Segment[] {
	const filled: Segment[] = [];
	for (const segment of segments) {
		const hole = holeOf(segment);
		if (typeof segment === 'string') filled.push(segment);
		else if (hole) for (const piece of fill(hole, segment)) filled.push(piece);
		else filled.push({ ...segment, children: fillHoles(segment.children, fill) });
	}
	return filled;
}

export function isOuter(hole: Hole | undefined): hole is OuterHole {
	return hole?.kind === 'part' || hole?.kind === 'middle' || hole?.kind === 'content';
}

/** The outer holes, in the order in which `fillHoles` meets them. */
export function outerHoles(segments: readonly Segment[]): OuterHole[] {
	return segments.flatMap((segment) => {
		const hole = holeOf(segment);
		if (isOuter(hole)) return hole;
		return typeof segment === 'string' ? [] : outerHoles(segment.children);
	});
}

/** What comes before and after the main hole. A component that holds it gives way to its children. */
export function splitAtMain(segments: readonly Segment[]): [before: Segment[], after: Segment[]] | undefined {
	for (const [index, segment] of segments.entries()) {
		if (typeof segment === 'string') continue;
		const inner = holeOf(segment)?.kind === 'main' ? [[], []] : splitAtMain(segment.children);
		if (inner)
			return [
				[...segments.slice(0, index), ...(inner[0] ?? [])],
				[...(inner[1] ?? []), ...segments.slice(index + 1)],
			];
	}
	return undefined;
}
