import { randomUUID } from 'node:crypto';

/**
 * Comments that hold a place in rendered HTML. A comment survives parsing at any depth, in lists and tables too,
 * and the random part keeps content from forging one. None reaches the output.
 */
const PREFIX = `gutenberg${randomUUID().replaceAll('-', '')}`;

/** `open` and `close` enclose a component's children, and `later` waits for HTML. */
export type MarkerKind = 'open' | 'close' | 'later';

export function marker(kind: MarkerKind, index: number): string {
	return `<!--${PREFIX}:${kind}:${index}-->`;
}

/** Whether a comment's text is a marker's. Passes over the tree must keep such a comment in its place. */
export function isMarker(comment: string): boolean {
	return comment.startsWith(PREFIX);
}

/** The index of the component whose children start at this comment, if any do. */
export function openedAt(comment: string): number | undefined {
	return comment.startsWith(`${PREFIX}:open:`) ? Number(comment.slice(PREFIX.length + ':open:'.length)) : undefined;
}

/** Matches each marker, with its kind and index. */
export function markerPattern(): RegExp {
	return new RegExp(`<!--${PREFIX}:(open|close|later):(\\d+)-->`, 'g');
}

const ESCAPED = new RegExp(`&lt;!--${PREFIX}:\\w+:\\d+--&gt;`, 'g');

/** A marker is text where no comment can stand, as after a `<textarea>` that was never closed. */
export function withoutEscapedMarkers(html: string): string {
	return html.replace(ESCAPED, '');
}
