import type { MediaSize, SourceMedia } from '../../src/site/source.ts';
import { asMeta, asText, type Meta } from './meta.ts';
import { toId, type XmlRecord } from './xml-record.ts';

const DETAILS = ['artist', 'album', 'length_formatted'];

export function readAttachment(item: XmlRecord, meta: Meta): SourceMedia | undefined {
	const id = item.id('wp:post_id');
	const url = item.get('wp:attachment_url') || item.get('guid');
	if (!id || !url) return undefined;
	const metadata = asMeta(meta._wp_attachment_metadata);
	const beside = (file: unknown): string | undefined =>
		asText(file) ? url.slice(0, url.lastIndexOf('/') + 1) + asText(file) : undefined;
	const sizes = Object.entries(asMeta(metadata.sizes)).flatMap(([name, value]): [string, MediaSize][] => {
		const size = asMeta(value);
		const [file, width, height] = [beside(size.file), toId(size.width), toId(size.height)];
		return file && width && height ? [[name, { url: file, width, height }]] : [];
	});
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
		sizes: Object.fromEntries(sizes),
		parent: item.id('wp:post_parent'),
		menuOrder: Number(item.get('wp:menu_order')) || 0,
		details: Object.fromEntries(DETAILS.map((key) => [key, asText(metadata[key])]).filter(([, text]) => text)),
	};
}
