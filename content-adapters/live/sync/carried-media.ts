/** The media that the library does not give: all of a closed one, and for a visitor what was uploaded to a draft. */
import { siteHostOf } from '../../../src/http/hosts.ts';
import type { SourceEntry, SourceMedia } from '../../../src/site/source.ts';
import { firstFew } from '../../../src/values/collections.ts';
import { asObject } from '../../../src/values/json.ts';
import { ignoreFailure } from '../connection/answer.ts';
import { digest } from '../connection/cache.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { byId, httpUrl, positive, text } from '../connection/values.ts';
import { type ImageFile, shownImages, thumbnailOf, uploadOf, withoutSize } from '../content/shown-images.ts';
import type { Api } from '../rest-api/api.ts';
import { askEach, type Carriers, carriersOf, readDescription, readEmbedded } from '../rest-api/carried.ts';
import type { Connection } from '../rest-api/discover.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { toMedia } from '../rest-api/media.ts';
import { onApiOrigin } from '../rest-api/settings.ts';
import type { RestType } from '../rest-api/types.ts';

const JETPACK_FIELD = 'jetpack_featured_media_url';

export interface CarriedRequest {
	connection: Connection;
	types: readonly RestType[];
	entries: readonly (ListedEntry & SourceEntry)[];
	/** What the library gave. There is none where it is closed. */
	library: readonly SourceMedia[] | undefined;
	/** Changes when all is to be asked for again. */
	epoch: number;
	context: SyncContext;
}

/** An embed has a thumbnail, whose name most often tells that of the full file. */
async function fullFileOf(api: Api, home: string | undefined, thumbnail: ImageFile): Promise<ImageFile> {
	const full = withoutSize(thumbnail.url);
	const url = onApiOrigin(api, home, full);
	if (full === thumbnail.url || !url || !api.session.mayReach(url)) return thumbnail;
	const answer = await api.session.request(url, { method: 'HEAD' }).catch(ignoreFailure);
	return answer?.status === 200 && !answer.headers['content-type']?.includes('html') ? { url: full } : thumbnail;
}

async function readFeatured(request: CarriedRequest, carriers: Carriers): Promise<Map<number, SourceMedia>> {
	const { connection, types, context } = request;
	const { api, index } = connection;
	const found = new Map<number, SourceMedia>();
	for (const [id, { row, record }] of await readEmbedded(api, types, carriers, 'wp:featuredmedia', [JETPACK_FIELD])) {
		const url = uploadOf(row[JETPACK_FIELD], context.extensions)?.href;
		// The CDN is asked to fit the image into its own size.
		const [width, height] = (httpUrl(row[JETPACK_FIELD])?.searchParams.get('fit') ?? '').split(',').map(positive);
		const media = (record && toMedia(record)) ?? (url ? { id, url, width, height } : undefined);
		if (media) found.set(id, media);
	}
	await askEach(carriers, found, async (id, entry) => {
		const data = await readDescription(api, entry);
		const hosted = asObject(data.post_thumbnail);
		const url = uploadOf(hosted.URL ?? data.thumbnail_url, context.extensions)?.href;
		if (!url) return undefined;
		if (hosted.URL)
			return { id, url, width: positive(hosted.width), height: positive(hosted.height), alt: text(hosted.alt) };
		// An SEO plugin may have put the entry's social image in the oEmbed answer, and nothing tells the two apart.
		return { id, ...(await fullFileOf(api, text(index.home), thumbnailOf(url) ?? { url })) };
	});
	return found;
}

/** The hosts that the site's files are known to be on. WordPress.com has one of its own for each site's. */
function hostsOf({ index }: Connection, known: Iterable<SourceMedia>): Set<string> {
	const urls = [index.home, index.url, ...Array.from(known, ({ url }) => url)].flatMap((it) => httpUrl(it) ?? []);
	return new Set(urls.map(siteHostOf).flatMap((it) => [it, it.replace(/^([\w-]+)(?=\.wordpress\.com$)/, '$1.files')]));
}

/** The logo and the icon, where the API's index has their files. */
function inIndex({ index }: Connection, { extensions }: SyncContext): SourceMedia[] {
	return ['site_logo', 'site_icon'].flatMap((name) => {
		const [id, url] = [positive(index[name]), uploadOf(index[`${name}_url`], extensions)?.href];
		return id && url ? { id, url } : [];
	});
}

/** Their records, and the stamps by which the next sync tells which featured images to ask for again. */
export async function readCarriedMedia(
	request: CarriedRequest,
): Promise<{ records: SourceMedia[]; stamps: Record<number, string> }> {
	const { connection, entries, library, epoch, context } = request;
	// What an editor's library lacks has been deleted.
	if (library && connection.api.isSignedIn) return { records: [], stamps: {} };
	const carriers = carriersOf(entries, 'featuredMedia');
	for (const { id } of library ?? []) carriers.delete(id);
	const cached = new Map(context.last?.site.media?.map((item) => [item.id, item]));
	const stamps = Object.fromEntries([...carriers].map(([id, { modifiedGmt }]) => [id, digest([epoch, modifiedGmt])]));
	const isKept = (id: number): boolean => stamps[id] === context.last?.stamps[id] && (cached.has(id) || !!library);
	const fresh = await readFeatured(request, new Map([...carriers].filter(([id]) => !isKept(id))));
	const featured = [...carriers.keys()].flatMap(
		(id) => fresh.get(id) ?? (!library || isKept(id) ? cached.get(id) : undefined) ?? [],
	);
	if (library) return { records: featured, stamps };

	const given = [...inIndex(connection, context), ...featured];
	const records = shownImages(entries, hostsOf(connection, given), context.extensions);
	for (const item of given) {
		const shown = records.get(item.id);
		const own = Object.entries(item).filter(([, value]) => value !== undefined);
		// An image in the content may tell the size and the caption of a file that is known only by its URL.
		records.set(item.id, {
			...(shown?.url === item.url && shown),
			...Object.fromEntries(own),
			id: item.id,
			url: item.url,
		});
	}
	const lost = entries.filter(({ featuredMedia }) => featuredMedia && !records.has(featuredMedia));
	if (lost.length > 0) {
		context.warn(
			`The media library is closed, and nothing else tells the featured image of ${firstFew(
				lost.map(({ link, id }) => link ?? id),
				3,
			)}.`,
			'Let wp/v2/media through, or set credentials.',
		);
	}
	return { records: [...records.values()].sort(byId), stamps };
}
