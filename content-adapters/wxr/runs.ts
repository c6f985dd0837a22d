const ITEM_END = Buffer.from('</item>');
/** How many items a run has on average. */
const ITEMS = 32;
/** In bytes. A run ends with the item that makes it longer than this. */
const LONG = 1024 * 1024;
/** With more than this, a run ends anywhere, so that memory stays flat. */
const TOO_LONG = 8 * LONG;

/**
 * An export's text again, cut after some of its items. An item's own length decides whether it ends a run, so an item
 * that is edited, added or removed leaves the other runs as they were. The first run has the header and one item.
 * Each run is overwritten by the next.
 */
export async function* inRuns(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
	let buffer = Buffer.allocUnsafe(LONG);
	let text = buffer.subarray(0, 0);
	/** In `text`, the end of the last whole item. */
	let done = 0;
	let isFirst = true;
	for await (const piece of pieces) {
		const from = Math.max(done, text.length - ITEM_END.length);
		const length = text.length + piece.length;
		if (length > buffer.length) buffer = Buffer.allocUnsafe(length * 2);
		if (text.buffer !== buffer.buffer || text.byteOffset > 0) text.copy(buffer);
		piece.copy(buffer, text.length);
		text = buffer.subarray(0, length);
		for (let found = text.indexOf(ITEM_END, from); found >= 0; found = text.indexOf(ITEM_END, done)) {
			const end = found + ITEM_END.length;
			const isLast = isFirst || (end - done) % ITEMS === 0 || end > LONG;
			done = isLast ? 0 : end;
			if (!isLast) continue;
			yield text.subarray(0, end);
			text = text.subarray(end);
			isFirst = false;
		}
		if (text.length <= TOO_LONG) continue;
		yield text;
		[text, done] = [buffer.subarray(0, 0), 0];
	}
	if (done > 0) yield text.subarray(0, done);
	yield text.subarray(done);
}
