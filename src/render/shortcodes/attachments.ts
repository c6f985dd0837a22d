import type { Media } from '../../site/model.ts';
import { sortMedia } from '../media-order.ts';
import { shuffled } from '../shuffle.ts';
import { type BuiltInCall, integerOf } from './built-in.ts';

const idsIn = (list = ''): number[] => [...new Set(list.match(/\d+/g)?.map(Number))];

/** The media that a gallery or a playlist asks for: those listed, else those uploaded to the entry. */
export function attachmentsFor({ attributes, post, page }: BuiltInCall, kind: 'image' | 'audio' | 'video'): Media[] {
	const { site } = page;
	const listed = idsIn(attributes.ids || attributes.include);
	const excluded = new Set(idsIn(attributes.exclude));
	const parent = integerOf(attributes.id, post?.id);
	const missing = listed.filter((id) => !site.media(id));
	if (missing.length > 0) {
		page.report({
			code: 'missing-media',
			subject: missing.join(', '),
			message: `A gallery or playlist lists media that the source does not have (ids ${missing.join(', ')}).`,
			hint: 'If the files still exist, export "All content", which includes the media library.',
		});
	}
	// The uploads of an entry that is not published are as private as it is.
	const uploads = (): Media[] => (site.post(parent) ? site.attachments(parent) : []);
	const found =
		listed.length > 0 ? listed.flatMap((id) => site.media(id) ?? []) : uploads().filter(({ id }) => !excluded.has(id));
	const media = found.filter(({ mimeType }) => mimeType.startsWith(`${kind}/`));

	const orderBy = attributes.orderby || (attributes.ids ? 'post__in' : listed.length > 0 ? 'id' : 'menu_order');
	if (orderBy.toLowerCase() === 'rand') return shuffled(media, `gallery ${post?.id}`, ({ id }) => id);
	return orderBy === 'post__in' ? media : sortMedia(media, orderBy, attributes.order?.toUpperCase() === 'DESC');
}
