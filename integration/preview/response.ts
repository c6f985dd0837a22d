import { openAsBlob } from 'node:fs';
import { lookup } from 'mrmime';

export const PRIVATE_HEADERS: Readonly<Record<string, string>> = {
	'cache-control': 'private, no-store',
	'x-robots-tag': 'noindex, nofollow',
	// Other sites learn the origin, without which video players refuse to play, but never the link.
	'referrer-policy': 'strict-origin',
	'x-content-type-options': 'nosniff',
};

export function textResponse({ status, text }: { status: number; text: string }): Response {
	return new Response(text, { status, headers: { ...PRIVATE_HEADERS, 'content-type': 'text/plain; charset=utf-8' } });
}

/** A file, or the part of it that a `Range` header asks for, without which Safari plays no video. */
export async function fileResponse(file: string, range: string | null): Promise<Response> {
	const blob = await openAsBlob(file);
	const type = lookup(file) ?? 'application/octet-stream';
	const headers = {
		...PRIVATE_HEADERS,
		'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
		'accept-ranges': 'bytes',
	};
	const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range ?? '') ?? [];
	const [first, last] = [Number(from), Math.min(to ? Number(to) : blob.size, blob.size - 1)];
	if (!(first <= last)) return new Response(blob, { headers });
	const part = { 'content-range': `bytes ${first}-${last}/${blob.size}` };
	return new Response(blob.slice(first, last + 1), { status: 206, headers: { ...headers, ...part } });
}
