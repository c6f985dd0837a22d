import type { JsonObject } from '../values/json.ts';
import { setOwn } from '../values/json.ts';
import type { Post } from './model.ts';
import type { SourceEntry, SourceMedia } from './source.ts';

export function isPublished({ status = 'publish', hasPassword }: Pick<SourceEntry, 'status' | 'hasPassword'>): boolean {
	return status === 'publish' && !hasPassword;
}

export function isPublishedMedia({ status = 'inherit' }: SourceMedia): boolean {
	return status === 'inherit' || status === 'publish';
}

export function isProtectedKey(key: string): boolean {
	// WordPress ignores unprintable characters before the underscore.
	return /^[^\x20-\x7e\p{L}]*_/u.test(key);
}

/** The name of a commenter who gave none, or an address. */
export const ANONYMOUS = 'Anonymous';

/** People type their email address as a name or login, and a pingback may be named by its server's IP address. */
export function hasAddress(text: string): boolean {
	return /[^\s@](?:@|%40)[^\s@.]{1,63}\.[^\s@]|\b(?:\d{1,3}\.){3}\d{1,3}\b|\b(?:[\da-f]{1,4}::?){2,7}[\da-f]{1,4}\b/i.test(
		text,
	);
}

/** Someone's website, unless they typed an address in its place. `https://social.example/@name` is a website. */
export function websiteOf(url: string | undefined): string | undefined {
	const [, rest] = /^https?:\/\/(\S+)$/i.exec(url?.trim() ?? '') ?? [];
	return rest && !rest.split('/').some(hasAddress) ? url?.trim() : undefined;
}

export function isInLists(post: Post): boolean {
	return !post.hiddenFrom?.includes('lists');
}

/** Meta without its protected keys, but for those `named`. An adapter may keep the values of the others on disk, unread. */
export function publicMeta(meta: JsonObject = {}, named: readonly string[] = []): JsonObject {
	const kept: JsonObject = {};
	for (const key of Object.keys(meta)) if (!isProtectedKey(key) || named.includes(key)) setOwn(kept, key, meta[key]);
	return kept;
}
