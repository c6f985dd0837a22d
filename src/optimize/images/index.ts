import type { Root } from 'hast';
import { openRecords } from '../../cache/store.ts';
import type { Report } from '../../errors/diagnostic.ts';
import type { ComponentProps } from '../../render/segments.ts';
import type { Environment } from '../../site/environment.ts';
import type { Site } from '../../site/model.ts';
import type { OptimizePage } from '../page.ts';
import { localizeCss } from './css.ts';
import { createHosts } from './hosts.ts';
import { createLibrary } from './library.ts';
import { setLoading } from './loading.ts';
import type { FindFile } from './originals.ts';
import { PageMedia } from './page-media.ts';
import { localizeProps } from './props.ts';
import { localizeTree } from './tree.ts';

/** An image as the attributes of an `<img>`. */
export interface Image {
	/** The URL of the image's file. */
	src: string;
	/** Its files in other widths, if it was optimised. */
	srcset?: string;
	/** Its width in pixels. */
	width?: number;
	/** Its height in pixels. */
	height?: number;
	/** Its text alternative, which may be empty. */
	alt: string;
}

export interface Images {
	/** Optimises the images in a page's tree, and copies the uploads that it links to. */
	tree(tree: Root, page: OptimizePage): Promise<void>;
	/** The same for the `url()`s in CSS. */
	css(css: string, page: OptimizePage): Promise<string>;
	/** The same for a component's props. */
	props(props: ComponentProps, component: string, page: OptimizePage): Promise<ComponentProps>;
	/** One image, by its media id or URL. One that cannot be optimised keeps its URL; an unknown id gives nothing. */
	image(source: number | string, page: OptimizePage): Promise<Image | undefined>;
	/** A self-hosted copy of an embed provider's thumbnail, or nothing. */
	poster(url: string, page: OptimizePage): Promise<Image | undefined>;
	/** The URL of a copy of an upload, or the given one if there can be none. */
	file(url: string, page: OptimizePage): Promise<string>;
	/** A copy of one of the site's files that only a script would load, such as a lightbox's image, or nothing. */
	forScript(url: string, page: OptimizePage): Promise<string | undefined>;
}

/** A poster is as wide as the content, or a little wider. */
const POSTER_WIDTH = 800;

export function createImages(
	environment: Environment,
	{ images: settings, extensions }: OptimizePage['options'],
	themeFile: FindFile,
): Images {
	const { site, assets } = environment;
	if (!settings) return untouched(site);
	const hosts = createHosts(environment, extensions);
	const services = { assets, hosts, settings, library: createLibrary(environment, settings, hosts, themeFile) };
	// The source of each asset in props: a component may pass the asset's URL on to `image`, in a later build too.
	const references = openRecords<string>(environment.cacheDir, 'imageSources');

	async function onPage<Result>(page: OptimizePage, work: (media: PageMedia) => Promise<Result>, report = page.report) {
		const media = new PageMedia(services, page);
		const result = await work(media);
		media.finish(report);
		return result;
	}

	async function responsive(url: string, widest: number, alt: string, page: OptimizePage, report?: Report) {
		const made = await onPage(page, (media) => media.responsive(url, () => widest), report);
		if (!made) return undefined;
		const { src, srcset, picture } = made;
		return { src, srcset, width: picture.width || undefined, height: picture.height || undefined, alt };
	}

	return {
		tree: (tree, page) =>
			onPage(page, async (media) => setLoading(await localizeTree(tree, media), page.place ?? 'content')),
		css: (css, page) => onPage(page, (media) => localizeCss(css, media)),
		props: (props, component, page) =>
			onPage(page, (media) => localizeProps(props, page.registry.get(component), media, references.set)),
		async image(source, page) {
			const isAsset = typeof source === 'string' && assets.isAssetUrl(source);
			const saved = savedImage(site, (isAsset && references.get(source)) || source);
			return saved && ((await responsive(saved.src, Number.POSITIVE_INFINITY, saved.alt, page)) ?? saved);
		},
		// An embed is whole without its poster, so a missing one is not reported.
		poster: (url, page) => responsive(url, POSTER_WIDTH, '', page, () => {}),
		file: async (url, page) => (await onPage(page, (media) => media.upload(url))) ?? url,
		// The page is whole without it too.
		forScript: (url, page) =>
			onPage(
				page,
				(media) => media.ofSite(url),
				() => {},
			),
	};
}

/** The image as WordPress serves it. */
function savedImage(site: Site, source: number | string): Image | undefined {
	const media = typeof source === 'number' ? site.media(source) : site.mediaByUrl(source);
	const src = typeof source === 'number' ? media?.url : source;
	if (!src) return undefined;
	const size = media && [media, ...Object.values(media.sizes)].find(({ url }) => url === src);
	return { src, width: size?.width, height: size?.height, alt: media?.alt ?? '' };
}

function untouched(site: Site): Images {
	return {
		tree: async () => {},
		css: async (css) => css,
		props: async (props) => props,
		image: async (source) => savedImage(site, source),
		poster: async () => undefined,
		file: async (url) => url,
		forScript: async () => undefined,
	};
}
