/** Readers for a server's JSON, in which a plugin can leave anything in any place. */

import { readAsUtc } from '../../../src/site/dates.ts';
import { parseUrl } from '../../../src/site/paths.ts';
import { asList, type JsonObject } from '../../../src/values/json.ts';

/** A record with a usable id. */
export type Row = JsonObject & { id: number };

export function text(value: unknown): string | undefined {
	return typeof value === 'string' && value !== '' ? value : undefined;
}

export function texts(value: unknown): string[] {
	return asList(value).flatMap((item) => text(item) ?? []);
}

/** WordPress gives many numbers as strings. */
export function number(value: unknown): number | undefined {
	const found = typeof value === 'number' ? value : Number(text(value));
	return Number.isFinite(found) ? found : undefined;
}

/** An id or a size. WordPress writes 0 for none. */
export function positive(value: unknown): number | undefined {
	const found = number(value);
	return found !== undefined && found > 0 && Number.isSafeInteger(found) ? found : undefined;
}

export function ids(value: unknown): number[] {
	return asList(value).flatMap((item) => positive(item) ?? []);
}

/** A date as `YYYY-MM-DDTHH:mm:ss`. */
export function dateTime(value: unknown): string | undefined {
	const found = /^[1-9]\d{3}-\d\d-\d\d[T ]\d\d:\d\d:\d\d/.exec(text(value) ?? '')?.[0].replace(' ', 'T');
	return found !== undefined && readAsUtc(found) !== undefined ? found : undefined;
}

export function httpUrl(value: unknown, base?: URL): URL | undefined {
	const found = text(value);
	const url = found && parseUrl(found, base?.href);
	return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** A decoded slug or link, percent-encoded in small letters as by `utf8_uri_encode`. */
export function encodedUrl(value: unknown): string | undefined {
	return text(value)?.replace(/(?:%|[^\x21-\x7e])+/g, (run) => Buffer.from(run).toString('hex').replace(/../g, '%$&'));
}

/** Of a term, an author or a menu. */
export function slugAndName({ id, slug, name }: Row): { slug: string; name: string } {
	return { slug: text(slug) ?? String(id), name: text(name) ?? '' };
}

/** The hash in a Gravatar URL. It is empty where the URL was not asked for. */
export function avatarHash(url: unknown): string | undefined {
	if (url === undefined) return '';
	return /\/avatar\/([\da-f]{32,64})\b/.exec(text(url) ?? '')?.[1];
}

export function byId(first: { id?: number }, second: { id?: number }): number {
	return (first.id ?? 0) - (second.id ?? 0);
}

export async function flat<T>(lists: Promise<T[]>[]): Promise<T[]> {
	return (await Promise.all(lists)).flat();
}

/** The folder that WordPress names, on the origin that answers. */
export function folderOn({ origin }: URL, named: unknown): URL {
	return new URL(origin + (httpUrl(named)?.pathname ?? '').replace(/\/?$/, '/'));
}
