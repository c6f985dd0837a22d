import { lazy } from '../values/collections.ts';

/**
 * Comments that hold a place in rendered HTML. A comment survives parsing at any depth, in lists and tables too,
 * and the random part keeps content from forging one. None reaches the output.
 * Pages import this in workerd too, which gives no random values while a module loads.
 */
const prefix = lazy(() => `gutenberg${crypto.randomUUID().replaceAll('-', '')}`);

/** `open` and `close` enclose a component's children, and `later` waits for HTML. */
export type MarkerKind = 'open' | 'close' | 'later';

export function marker(kind: MarkerKind, index: number): string {
	return `<!--${prefix()}:${kind}:${index}-->`;
}

/** Whether a comment's text is a marker's. Passes over the tree must keep such a comment in its place. */
export function isMarker(comment: string): boolean {
	return comment.startsWith(prefix());
}

/** The index of the component whose children start at this comment, if any do. */
export function openedAt(comment: string): number | undefined {
	return comment.startsWith(`${prefix()}:open:`) ? Number(comment.slice(prefix().length + ':open:'.length)) : undefined;
}

/** Matches each marker, with its kind and index. */
export function markerPattern(): RegExp {
	return new RegExp(`<!--${prefix()}:(open|close|later):(\\d+)-->`, 'g');
}

const escaped = lazy(() => new RegExp(`&lt;!--${prefix()}:\\w+:\\d+--&gt;`, 'g'));

/** A marker is text where no comment can stand, as after a `<textarea>` that was never closed. */
export function withoutEscapedMarkers(html: string): string {
	return html.replace(escaped(), '');
}
