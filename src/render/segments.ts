import { markerPattern, withoutEscapedMarkers } from '../html/markers.ts';

/** A run of finished HTML, or a call of the user's component. The runs around a call need not be balanced. */
export type Segment = string | ComponentSegment;

export interface ComponentSegment {
	/** The key that the component is registered under. */
	component: string;
	props: ComponentProps;
	children: Segment[];
}

export type ComponentCall = Omit<ComponentSegment, 'children'>;

/** Cuts HTML at the markers of its component calls. */
export function toSegments(marked: string, calls: readonly ComponentCall[]): Segment[] {
	const html = calls.length > 0 ? withoutEscapedMarkers(marked) : marked;
	const top: Segment[] = [];
	const open: { index: number; children: Segment[] }[] = [];
	const add = (segment: Segment): void => {
		if (segment !== '') (open.at(-1)?.children ?? top).push(segment);
	};
	let done = 0;
	for (const match of calls.length > 0 ? html.matchAll(markerPattern()) : []) {
		add(html.slice(done, match.index));
		done = match.index + match[0].length;
		const index = Number(match[2]);
		const call = calls[index];
		if (match[1] === 'open' && call) {
			const children: Segment[] = [];
			add({ ...call, children });
			open.push({ index, children });
		} else if (match[1] === 'close') {
			const depth = open.findLastIndex((other) => other.index === index);
			if (depth >= 0) open.length = depth;
		}
	}
	add(html.slice(done));
	return top;
}

/** Makes one run of HTML of each that follow one another. */
export function joinRuns(segments: readonly Segment[]): Segment[] {
	const joined: Segment[] = [];
	for (const segment of segments) {
		const last = joined.at(-1);
		if (typeof segment === 'string' && typeof last === 'string') joined[joined.length - 1] = last + segment;
		else joined.push(segment);
	}
	return joined;
}

/** Content without its components, but with their children. */
export function staticHtml(segments: readonly Segment[]): string {
	return segments.map((segment) => (typeof segment === 'string' ? segment : staticHtml(segment.children))).join('');
}

/** Whether no component is among them. */
export function isAllHtml(segments: readonly Segment[]): boolean {
	return segments.every((segment) => typeof segment === 'string');
}

export type ComponentProps = Record<string, unknown>;
