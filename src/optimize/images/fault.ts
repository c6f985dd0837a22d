import type { Diagnostic } from '../../errors/diagnostic.ts';
import { GutenbergError } from '../../errors/error.ts';
import { HttpError } from '../../http/error.ts';

const HINTS = {
	offline: "Point images.uploads at a copy of wp-content/uploads, or build once with network: 'all'.",
	'not-allowed': "Add the host to Astro's image.domains or image.remotePatterns, or upload the file to WordPress.",
	unavailable: 'Upload the file again, or remove it from the content.',
	corrupt: 'Open the file to check it, and upload it again as JPEG, PNG, GIF, WebP, AVIF or SVG.',
	'too-large': 'Make the file smaller, or raise images.maxBytes, images.maxPixels or images.maxFileBytes.',
	'unsafe-type': "Put the file in Astro's public folder if you trust it, and link to it there.",
};

type Fault = keyof typeof HINTS;

/** Why one file cannot be served from the new site. Any other error, such as a full disk, ends the build. */
export class MediaError extends GutenbergError {
	readonly fault: Fault;
	/** A decoder gave up on the file, of which a part may be missing. */
	mayBeCut = false;

	constructor(fault: Fault, reason: string) {
		super(`media-${fault}`, reason, HINTS[fault]);
		this.fault = fault;
	}
}

export function toMediaError(error: unknown): MediaError {
	if (error instanceof MediaError) return error;
	if (!(error instanceof HttpError)) throw error;
	return new MediaError(error.fault === 'too-large' ? 'too-large' : 'unavailable', error.message);
}

/** A fault of a whole host is told once for that host, and not for each of its files. */
export function diagnosticOf({ code, fault, message, advice }: MediaError, url: URL): Diagnostic {
	const isOfHost = fault === 'offline' || fault === 'not-allowed';
	return {
		code,
		subject: isOfHost ? url.origin : url.href,
		message: `${isOfHost ? `Files on ${url.origin} keep their URLs` : `${url.href} keeps its URL`}. ${message}`,
		hint: advice,
	};
}

/** The result of the first try that has one. If none has, the most telling fault is thrown. */
export async function firstThatWorks<Item, Result>(
	items: readonly Item[],
	attempt: (item: Item) => Promise<Result>,
): Promise<Result> {
	const faults: MediaError[] = [];
	for (const item of items) {
		try {
			return await attempt(item);
		} catch (error) {
			faults.push(toMediaError(error));
		}
	}
	throw faults.find(({ fault }) => fault === 'corrupt' || fault === 'too-large') ?? faults[0];
}
