import { findTag } from '../../html/tag.ts';
import { classNames, element } from '../../html/write.ts';
import { sanitizeHtmlClass } from '../html-class.ts';
import type { BlockPage } from '../page.ts';
import { type BuiltInCall, integerOf, useClassicStyles } from './built-in.ts';

/** Since WordPress 3.4 the caption is the text after the image and its link. */
function splitAtImage(content: string): [imageHtml: string, captionHtml: string] {
	const image = findTag(content, 'img');
	if (!image) return [content, ''];
	const end = image.end + (/^\s*<\/a>/i.exec(content.slice(image.end))?.[0].length ?? 0);
	return [content.slice(0, end), content.slice(end).trim()];
}

function uniqueId(wanted: string | undefined, page: BlockPage): string | undefined {
	const id = sanitizeHtmlClass(wanted ?? '');
	if (!id) return undefined;
	const count = page.count(`caption:${id}`);
	return count > 1 ? `${id}-${count}` : id;
}

export function caption({ attributes, content, page }: BuiltInCall): string {
	const [imageHtml, captionHtml] =
		attributes.caption === undefined ? splitAtImage(content) : [content, attributes.caption];
	const width = integerOf(attributes.width);
	if (width < 1 || !captionHtml) return imageHtml;

	useClassicStyles(page);
	const id = uniqueId(attributes.id, page);
	const captionId = uniqueId(attributes.caption_id, page) ?? (id && `caption-${id.replaceAll('_', '-')}`);
	const className = classNames('wp-caption', attributes.align ?? 'alignnone', attributes.class);
	return element(
		'figure',
		{ id, 'aria-describedby': captionId, style: `width: ${width}px`, class: className },
		imageHtml + element('figcaption', { id: captionId, class: 'wp-caption-text' }, captionHtml),
	);
}
