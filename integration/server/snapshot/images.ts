import type { Content } from '../../../src/engine/engine.ts';
import type { Segment } from '../../../src/render/segments.ts';
import type { Media } from '../../../src/site/model.ts';
import { type OpenSite, publishedPosts } from '../../publish/project.ts';
import type { Publication } from '../../publish/publication.ts';
import type { OnDemandUse } from '../on-demand-use.ts';
import type { Ask } from './index.ts';
import type { Row } from './write-table.ts';

/**
 * What `<Image>` may be given on request. Its files are published, so the library's uploads count only if something
 * public shows them or they have a page in WordPress: those of a draft stay private.
 */
export class ImageSources {
	readonly #open: OpenSite;
	readonly #use: OnDemandUse;
	/** The assets in the props of components, which may hand them on. */
	readonly #inProps = new Set<string>();

	constructor(open: OpenSite, use: OnDemandUse) {
		this.#open = open;
		this.#use = use;
	}

	note(content: Content): Content {
		const visit = (segments: readonly Segment[]): void => {
			for (const segment of segments) {
				if (typeof segment === 'string') continue;
				for (const value of leavesOf(segment.props)) {
					if (typeof value === 'string' && this.#open.environment.assets.isAssetUrl(value)) this.#inProps.add(value);
				}
				visit(segment.children);
			}
		};
		if (this.#use.hasAnyImage) visit(content.segments);
		return content;
	}

	async rows(publication: Publication, ask: Ask): Promise<Row[]> {
		const sources = new Set(this.#use.images);
		if (this.#use.hasAnyImage) {
			// A server island gets the props of a prerendered page.
			for (const { id } of this.#use.hasContent ? [] : publishedPosts(this.#open))
				this.note(await publication.content(id));
			for (const { id, url, sizes } of this.#publicMedia(publication.uploads)) {
				for (const source of [id, url, ...Object.values(sizes).map((it) => it.url)]) sources.add(source);
			}
			for (const url of this.#inProps) if (!/\.(?:pdf|mp[34])$/.test(url)) sources.add(url);
		}
		return [...sources]
			.map((source): Row => [JSON.stringify(source), () => ask('image', source)])
			.sort(([a], [b]) => (a < b ? -1 : 1));
	}

	#publicMedia(uploads: ReadonlySet<string>): Media[] {
		const { site } = this.#open.engine;
		const media = [
			...(this.#open.source.media ?? []).map(({ id }) => site.media(id)).filter((it) => it?.path),
			...[...uploads].map((url) => site.mediaByUrl(url)),
			...publishedPosts(this.#open).flatMap(({ id, featuredMedia = 0 }) => [
				site.media(featuredMedia),
				...site.attachments(id),
			]),
		];
		return [...new Set(media)].flatMap((it) => (it?.mimeType.startsWith('image/') ? it : []));
	}
}

function leavesOf(value: unknown): unknown[] {
	return typeof value === 'object' && value !== null ? Object.values(value).flatMap(leavesOf) : [value];
}
