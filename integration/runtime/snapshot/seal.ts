// A snapshot's files may lie among the static ones. They hold more than pages show, such as all of an entry's custom
// fields, so only the server's code has the key. This runs in Node and in workerd.

const IV_BYTES = 12;

export type Bytes = Uint8Array<ArrayBuffer>;

function importKey(key: string): Promise<CryptoKey> {
	return crypto.subtle.importKey('raw', new TextEncoder().encode(key), 'AES-GCM', false, ['encrypt', 'decrypt']);
}

const piped = (data: BlobPart, through: CompressionStream | DecompressionStream): Response =>
	new Response(new Blob([data]).stream().pipeThrough(through));

/** `key` has 32 characters. The same text gives the same bytes, so that a build can be repeated. */
export async function seal(text: string, key: string): Promise<Bytes> {
	const packed = await piped(text, new CompressionStream('gzip')).arrayBuffer();
	const digest = await crypto.subtle.digest('SHA-256', await new Blob([key, packed]).arrayBuffer());
	const iv = digest.slice(0, IV_BYTES);
	const sealed = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, await importKey(key), packed);
	return new Uint8Array(await new Blob([iv, sealed]).arrayBuffer());
}

export async function unseal(bytes: Bytes, key: string): Promise<string> {
	const how = { name: 'AES-GCM', iv: bytes.subarray(0, IV_BYTES) };
	const packed = await crypto.subtle.decrypt(how, await importKey(key), bytes.subarray(IV_BYTES));
	return piped(packed, new DecompressionStream('gzip')).text();
}
