/** A width that follows the viewport's: `share` of it, but from `min` to `max` pixels. */
interface Span {
	share: number;
	min: number;
	max: number;
}

/** An image's slot, as `sizes` describes it: its greatest width in each range between WordPress's breakpoints. */
export type Slot = readonly Span[];

/** Galleries and media and text change at 600 px, and columns at 782 px. */
const RANGE_ENDS = [599, 600, 781, Number.POSITIVE_INFINITY];

export const VIEWPORT: Slot = RANGE_ENDS.map(() => ({ share: 1, min: 0, max: Number.POSITIVE_INFINITY }));

/** JSON writes a width with no limit as `null`. */
export function slotFromJson(slot: Slot): Slot {
	return slot.map((span) => ({ ...span, max: span.max ?? Number.POSITIVE_INFINITY }));
}

export function exactly(pixels: number): Slot {
	return RANGE_ENDS.map(() => ({ share: 1, min: pixels, max: pixels }));
}

/** Changes both bounds, and scales the share, on viewports wider than `above`. */
function change(slot: Slot, above: number, edit: (pixels: number) => number, factor = 1): Slot {
	return slot.map((span, index) =>
		(RANGE_ENDS[index] ?? 0) > above ? { share: span.share * factor, min: edit(span.min), max: edit(span.max) } : span,
	);
}

export function atMost(slot: Slot, pixels: number, above = 0): Slot {
	return change(slot, above, (bound) => Math.min(bound, pixels));
}

export function atLeast(slot: Slot, pixels: number): Slot {
	return change(slot, 0, (bound) => Math.max(bound, pixels));
}

export function times(slot: Slot, factor: number, above = 0): Slot {
	return change(slot, above, (bound) => bound * factor, factor);
}

export function widest(slot: Slot): number {
	return Math.max(
		...slot.map(({ share, min, max }, at) => Math.max(min, Math.min(max, share * (RANGE_ENDS[at] ?? 0)))),
	);
}

/** The value of a `sizes` attribute. */
export function toSizes(slot: Slot): string {
	const steps: { until: number; length: string }[] = [];
	const add = (until: number, length: string): void => {
		const last = steps.at(-1);
		if (last && until <= last.until) return;
		if (last?.length === length) last.until = until;
		else if (until > 0) steps.push({ until, length });
	};
	for (const [index, { share, min, max }] of slot.entries()) {
		const end = RANGE_ENDS[index] ?? 0;
		add(Math.min(end, Math.floor(min / share)), `${Math.ceil(min)}px`);
		add(Math.min(end, Math.floor(max / share)), `${Math.ceil(share * 100 - 1e-6)}vw`);
		add(end, `${Math.ceil(max)}px`);
	}
	return steps
		.map(({ until, length }) => (Number.isFinite(until) ? `(max-width: ${until}px) ${length}` : length))
		.join(', ');
}
