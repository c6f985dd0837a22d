/**
 * UTF-8 held in a string, one character for each byte. An export is parsed in this form, which costs only a copy to
 * make, and a field is decoded when it is wanted. Mind that `trim` and `\s` take the byte A0 for a space.
 */
export type ByteText = string;

/** V8 copies a piece of a string that is shorter than this. A longer one keeps the whole string in memory. */
const SHORTEST_SLICE = 13;
const BEYOND_ASCII = /[\x80-\xff]/;

const scratch = Buffer.allocUnsafe(16 * 1024);

/** The text, in a string of its own. */
export function fromBytes(bytes: ByteText): string {
	if (bytes.length < SHORTEST_SLICE && !BEYOND_ASCII.test(bytes)) return bytes;
	if (bytes.length > scratch.length) return Buffer.from(bytes, 'latin1').toString();
	return scratch.toString(undefined, 0, scratch.write(bytes, 'latin1'));
}

export function toBytes(text: string): ByteText {
	return Buffer.from(text).toString('latin1');
}

export function editBytes(bytes: Buffer, edit: (text: ByteText) => ByteText): Buffer {
	return Buffer.from(edit(bytes.toString('latin1')), 'latin1');
}
