import type { Media, Site } from '../../site/model.ts';
import type { Hosts } from './hosts.ts';
import type { Size } from './inspect.ts';

/** A file from which the image at some URL can be made. */
export interface Candidate {
	url: URL;
	/** The size of the image that the content names, if that is not this file's. A height of 0 keeps the proportions. */
	shown?: Size;
	/** Only its name says that it is the original, so it must also have the right proportions. */
	isGuess?: boolean;
}

const THUMBNAIL = /-([1-9]\d{0,4})x([1-9]\d{0,4})(?=\.\w+$)/;
/** WordPress's image editor puts the time of the edit in the name of the file that it saves. */
const EDIT = /-e\d{13}(?=[-.])/;

/** The files to try for an image's URL, best first. */
export function candidatesFor(url: URL, site: Site, hosts: Hosts): Candidate[] {
	if (!hosts.isLibrary(url)) return [{ url }];
	const plain = new URL(url.pathname, url);
	const found = site.mediaByUrl(plain.href);
	// A PDF has thumbnails too.
	const media = found?.mimeType === 'application/pdf' ? undefined : found;
	const full = media && hosts.resolve(media.url);
	const isFull = full?.pathname === url.pathname;
	const shown = sizeInQuery(url, media) ?? (isFull ? sizeOf(media) : sizeInName(url));
	const itself = { url: isFull && full && !url.search ? full : url };

	// An edit may apply to the thumbnail alone, or come after the post was written.
	if (media && full && editOf(full) === editOf(url)) {
		const upload = media.originalUrl && !editOf(full) ? hosts.resolve(media.originalUrl) : undefined;
		// The size of an unscaled file is read from the file, since the attachment's metadata may be stale.
		const fullShown = isFull && !url.search ? undefined : shown;
		const others = full.href === itself.url.href ? [] : [itself];
		return [...(upload ? [{ url: upload, shown }] : []), { url: full, shown: fullShown }, ...others];
	}
	if (!THUMBNAIL.test(url.pathname)) return [itself];
	const original = new URL(plain.href.replace(THUMBNAIL, ''));
	return [{ url: original, shown, isGuess: true }, itself, { url: original, shown }];
}

/** The same for a link, which gets the very file that it names, unless that is a thumbnail. */
export function candidatesForLink(url: URL, site: Site, hosts: Hosts): Candidate[] {
	const isThumbnail = THUMBNAIL.test(url.pathname) || sizeInQuery(url, undefined);
	return [...(isThumbnail ? [] : [{ url }]), ...candidatesFor(url, site, hosts)];
}

function editOf(url: URL): string | undefined {
	return EDIT.exec(url.pathname)?.[0];
}

function sizeOf(media: Media | undefined): Size | undefined {
	return media?.width && media.height ? { width: media.width, height: media.height } : undefined;
}

export function sizeInName(url: URL): Size | undefined {
	const match = THUMBNAIL.exec(url.pathname);
	return match ? { width: Number(match[1]), height: Number(match[2]) } : undefined;
}

/** WordPress.com and Jetpack ask for a thumbnail by `?w=300`, `?fit=300,200`, or with a crop by `?resize=300,200`. */
function sizeInQuery({ searchParams: query }: URL, media: Media | undefined): Size | undefined {
	const box = query.get('resize') ?? query.get('fit') ?? `${query.get('w')},${query.get('h')}`;
	const [width = 0, height = 0] = box.split(',').map((side) => (/^\d{1,5}$/.test(side) ? Number(side) : 0));
	if (width && height && (query.has('resize') || query.get('crop') === '1')) return { width, height };
	const byHeight = height && media?.width && media.height ? Math.round((height * media.width) / media.height) : 0;
	if (!width && !byHeight) return undefined;
	return { width: Math.min(...[width, byHeight, media?.width ?? 0].filter(Boolean)), height: 0 };
}
