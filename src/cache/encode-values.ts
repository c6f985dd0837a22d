import { lazy } from '../values/collections.ts';

/** To take new memory for each value would cost more than to encode it. */
const scratch = lazy(() => Buffer.allocUnsafe(1_000_000));

/** The values end to end as UTF-8: a string as it is, and others as JSON. The next call writes over the bytes. */
export function encodeValues(values: readonly unknown[]): { body: Buffer; ends: number[] } {
	const texts = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
	const fits = 3 * texts.reduce((sum, { length }) => sum + length, 0) <= scratch().length;
	const bytes = fits ? scratch() : Buffer.allocUnsafe(texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0));
	let end = 0;
	const ends = texts.map((text) => {
		end += bytes.write(text, end);
		return end;
	});
	return { body: bytes.subarray(0, end), ends };
}
