import type { MediaSize, SourceMedia } from '../../src/site/source.ts';
import { setOwn } from '../../src/values/json.ts';
import { asPhpArray, asText, type Meta } from './meta.ts';
import { toId, type XmlRecord } from './xml-record.ts';

const DETAILS = ['artist', 'album', 'length_formatted'];

export function readAttachment(item: XmlRecord, meta: Meta): SourceMedia | undefined {
	const id = item.id('wp:post_id');
	const url = item.get('wp:attachment_url') || item.get('guid');
	if (!id || !url) return undefined;
	const metadata = asPhpArray(meta._wp_attachment_metadata);
	const folder = url.slice(0, url.lastIndexOf('/') + 1);
	const beside = (file: unknown): string | undefined => (asText(file) ? folder + asText(file) : undefined);
	const sizes: Record<string, MediaSize> = {};
	const stored = asPhpArray(metadata.sizes);
	for (const name of Object.keys(stored)) {
		const { file, width, height } = asPhpArray(stored[name]);
		const size = { url: beside(file) ?? '', width: toId(width) ?? 0, height: toId(height) ?? 0 };
		if (size.url && size.width && size.height) setOwn(sizes, name, size);
	}
	const details: Record<string, string> = {};
	for (const key of DETAILS) if (asText(metadata[key])) details[key] = asText(metadata[key]);
	return {
		id,
		url,
		originalUrl: beside(metadata.original_image),
		mimeType: asText(metadata.mime_type) || undefined,
		status: item.raw('wp:post_password') ? 'private' : item.get('wp:status') || undefined,
		slug: item.get('wp:post_name'),
		link: item.get('link'),
		title: item.get('title'),
		alt: asText(meta._wp_attachment_image_alt),
		caption: item.raw('excerpt:encoded'),
		description: item.raw('content:encoded'),
		width: toId(metadata.width),
		height: toId(metadata.height),
		sizes,
		modifiedGmt: item.get('wp:post_modified_gmt').replace(' ', 'T') || undefined,
		parent: item.id('wp:post_parent'),
		menuOrder: Number(item.get('wp:menu_order')) || 0,
		details,
	};
}
