import type { BlockType } from '../../blocks/block-type.ts';
import { parseHtml } from '../../html/parse.ts';
import { serializeHtml } from '../../html/serialize.ts';
import { tagsIn } from '../../html/tag.ts';
import type { ComponentProps } from '../../render/segments.ts';
import { editStrings, type StringKind } from '../props.ts';
import { extensionOf, IMAGE_EXTENSIONS } from './file-types.ts';
import { setLoading } from './loading.ts';
import type { PageMedia } from './page-media.ts';
import { localizeSrcset, localizeTree } from './tree.ts';

const MARKUP_WITH_MEDIA = /<(?:img|a|audio|video|source|object)\s|url\(/i;
const LONE_URL = /^(?:https?:\/)?\/\S+$/i;
const LINK_KEY = /href|link/i;

/** A string of unknown kind may be a sample of code, but one whose tags name an upload is meant as markup. */
function showsUpload(value: string, media: PageMedia): boolean {
	if (!MARKUP_WITH_MEDIA.test(value)) return false;
	return [...tagsIn(value)].some((tag) => media.isUpload(tag.get('src') ?? tag.get('href') ?? ''));
}

/** A copy of a component's props, in which the URLs of images and uploads are those of the new site. */
export async function localizeProps(
	props: ComponentProps,
	type: BlockType | undefined,
	media: PageMedia,
	onImage: (url: string, reference: string) => void,
): Promise<ComponentProps> {
	async function localize(value: string, kind: StringKind, key: string): Promise<string | undefined> {
		if (kind === 'text') return undefined;
		if (kind === 'html' || (kind === 'unknown' && showsUpload(value, media))) {
			if (!MARKUP_WITH_MEDIA.test(value)) return undefined;
			const tree = parseHtml(value);
			setLoading(await localizeTree(tree, media), 'below');
			return serializeHtml(tree);
		}
		if (/^srcset$/i.test(key)) return localizeSrcset(value, media);
		if (!LONE_URL.test(value)) return undefined;
		const extension = extensionOf(value.replace(/[?#].*/, ''));
		if (LINK_KEY.test(key) || !IMAGE_EXTENSIONS.has(extension)) return media.upload(value);
		const url = await media.single(value, true);
		if (url) onImage(url, value);
		return url ?? media.fallbackUrl(value);
	}

	// Strings are visited in the same order both times.
	const tasks: Promise<string | undefined>[] = [];
	editStrings(props, type, (value, kind, key) => {
		tasks.push(localize(value, kind, key));
		return value;
	});
	const results = await Promise.all(tasks);
	let index = 0;
	return editStrings(props, type, (value) => results[index++] ?? value);
}
