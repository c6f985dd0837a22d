import { classNames, element } from '../../html/write.ts';
import { localeIn } from '../../site/languages.ts';
import type { Media } from '../../site/model.ts';
import { attachmentImage, boxOfSize, imageInSize } from '../attachment-image.ts';
import { sanitizeHtmlClass } from '../html-class.ts';
import { texturize } from '../text/texturize.ts';
import { attachmentsFor } from './attachments.ts';
import { type BuiltInCall, integerOf, useClassicStyles } from './built-in.ts';

const ITEM_TAGS = new Set('article dd div dl dt figcaption figure h2 h3 h4 h5 h6 li p section span'.split(' '));

function tagOr(wanted: string | undefined, byDefault: string): string {
	return wanted && ITEM_TAGS.has(wanted.toLowerCase()) ? wanted.toLowerCase() : byDefault;
}

function itemHtml(media: Media, galleryId: string, size: string, { attributes, page }: BuiltInCall): string {
	const { site } = page;
	const { width, height } = media;
	const captionId = media.captionHtml.trim() ? `${galleryId}-${media.id}` : undefined;
	const image = attachmentImage(media, size, page, { 'aria-describedby': captionId });
	const href = attributes.link === 'file' || !media.path ? media.url : site.url(media.path);
	const orientation = width && height ? (height > width ? 'portrait' : 'landscape') : undefined;
	let html = element(
		tagOr(attributes.icontag, 'div'),
		{ class: classNames('gallery-icon', orientation) },
		attributes.link === 'none' ? image : element('a', { href }, image),
	);
	if (captionId) {
		html += element(
			tagOr(attributes.captiontag, 'figcaption'),
			{ class: 'wp-caption-text gallery-caption', id: captionId },
			texturize(media.captionHtml, localeIn(site.settings)),
		);
	}
	return element(tagOr(attributes.itemtag, 'figure'), { class: 'gallery-item' }, html);
}

/** A picture of this width fits a phone, and so needs no rule that WordPress lacks. */
const NARROW = 300;

/** Keeps pictures inside the content, and in their size where neither the source nor the file tells their dimensions. */
function limitSizes(images: readonly Media[], size: string, { styles }: BuiltInCall['page']): void {
	const [box] = boxOfSize(size) ?? [];
	const isNarrow = box !== undefined && box <= NARROW;
	const widths = images.map((media) => imageInSize(media, size).width);
	const pictures = `:where(.gallery-size-${size} .gallery-icon) img`;
	if (widths.some((width) => (width ? width > NARROW : !isNarrow)))
		styles.addRule(pictures, { 'max-width': '100%', height: 'auto' });
	if (box === undefined || widths.every(Boolean)) return;
	// Nearly every upload is larger than a narrow size, and many are smaller than a wide one.
	styles.addRule(`${pictures}:not([width])`, { [isNarrow ? 'width' : 'max-width']: `min(100%,${box}px)` });
}

export function gallery(call: BuiltInCall): string {
	const { attributes, post, page } = call;
	const id = `gallery-${page.uniqueNumber('gallery')}`;
	const images = attachmentsFor(call, 'image');
	if (images.length === 0) return '';
	useClassicStyles(page);
	const size = sanitizeHtmlClass(attributes.size ?? 'thumbnail');
	limitSizes(images, size, page);
	const className = classNames(
		'gallery',
		`galleryid-${integerOf(attributes.id, post?.id)}`,
		`gallery-columns-${integerOf(attributes.columns, 3)}`,
		`gallery-size-${size}`,
	);
	return `${element('div', { id, class: className }, images.map((it) => itemHtml(it, id, size, call)).join('\n'))}\n`;
}
