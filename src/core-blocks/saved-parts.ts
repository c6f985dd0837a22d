import type { Attributes } from '../blocks/block.ts';
import { cssUrl } from '../css/write.ts';
import type { HtmlElement } from '../html/html-element.ts';
import { parseMarkupElement } from '../html/html-tree.ts';
import { editTags } from '../html/tag.ts';
import { element, escapeHtml } from '../html/write.ts';

type Rearrange = (html: string, attributes: Attributes) => string;

const text = (value: unknown): string | undefined => (value ? String(value) : undefined);

function replaced(html: string, { start, end }: Pick<HtmlElement, 'start' | 'end'>, replacement: string): string {
	return html.slice(0, start) + replacement + html.slice(end);
}

const unlinked: Rearrange = (html, { href }) => {
	const link = href ? undefined : parseMarkupElement(html).select('figure > a:has(img)');
	return link ? replaced(html, link, link.html) : html;
};

/** Media on the right comes after its text. */
const mediaInPlace: Rearrange = (html, { mediaPosition }) => {
	const [first, second] = parseMarkupElement(html).children[0]?.children ?? [];
	if (!first || !second || (second.tag === 'figure') === (mediaPosition === 'right')) return html;
	const swapped = html.slice(second.start, second.end) + html.slice(first.start, second.start);
	return replaced(html, { start: first.start, end: second.end }, swapped);
};

const mediaOfType: Rearrange = (html, { mediaType, mediaUrl, mediaAlt }) => {
	const figure = parseMarkupElement(html).select('figure.wp-block-media-text__media');
	const src = text(mediaUrl);
	if (!figure || !src || figure.select(mediaType === 'video' ? 'video' : 'img')) return html;
	const media =
		mediaType === 'video'
			? element('video', { controls: true, src })
			: element('img', { src, alt: text(mediaAlt) ?? true });
	return replaced(html, { start: figure.contentStart, end: figure.contentEnd }, media);
};

/** A cell's alignment is read from `data-align`, and shown by a class. A section with no rows is not saved. */
const tableParts: Rearrange = (html) =>
	editTags(html.replace(/<(thead|tbody|tfoot)>\s*<\/\1>/g, ''), (tag) => {
		if (tag.name !== 'td' && tag.name !== 'th') return;
		const wanted = tag.get('data-align') ? [`has-text-align-${tag.get('data-align')}`] : [];
		const others = tag.classes.filter((name) => !name.startsWith('has-text-align-'));
		if (tag.classes.length === others.length + wanted.length && wanted.every((name) => tag.hasClass(name))) return;
		tag.set('class', text([...others, ...wanted].join(' ')));
	});

function backgroundOf({ url, backgroundType, useFeaturedImage, hasParallax, isRepeated }: Attributes): string {
	const src = text(url);
	const fitted = { src, 'data-object-fit': 'cover' };
	if (src && backgroundType === 'video') {
		const playing = { autoplay: true, muted: true, loop: true, playsinline: true };
		return element('video', { class: 'wp-block-cover__video-background intrinsic-ignore', ...playing, ...fitted });
	}
	if (!src || useFeaturedImage) return '';
	const image = { class: 'wp-block-cover__image-background' };
	if (!hasParallax && !isRepeated) return element('img', { ...image, ...fitted });
	return element('div', {
		...image,
		style: `background-image:${/^[^\s"'()\\]+$/.test(src) ? `url(${src})` : cssUrl(src)}`,
	});
}

const coverBackground: Rearrange = (html, attributes) => {
	const root = parseMarkupElement(html);
	const overlay = root.select('span.wp-block-cover__background');
	if (!overlay || attributes.backgroundType === 'embed-video') return html;
	const saved = root.select('.wp-block-cover__image-background, .wp-block-cover__video-background');
	const wanted = backgroundOf(attributes);
	if (saved && wanted.startsWith(`<${saved.tag} `)) return html;
	return replaced(html, saved ?? { start: overlay.start, end: overlay.start }, wanted);
};

/** WordPress embeds an address that is alone on its line. */
const embedAddress: Rearrange = (html, { url }) => {
	const wrapper = parseMarkupElement(html).select('.wp-block-embed__wrapper:empty');
	if (!wrapper || !url) return html;
	return replaced(html, { start: wrapper.contentStart, end: wrapper.contentEnd }, `\n${escapeHtml(String(url))}\n`);
};

const fileParts: Rearrange = (html, it) => {
	const [outer] = parseMarkupElement(html).children;
	const [href, name] = [text(it.href), text(it.fileName)];
	const id = name && text(it.fileId);
	const button = { href, class: 'wp-block-file__button wp-element-button', download: true, 'aria-describedby': id };
	const parts = [
		it.displayPreview &&
			element('object', { class: 'wp-block-file__embed', data: href, type: 'application/pdf', style: 'width:100%' }),
		name && element('a', { id, href: text(it.textLinkHref), target: text(it.textLinkTarget) }, name),
		it.showDownloadButton && element('a', button, text(it.downloadButtonText)),
	];
	return outer
		? replaced(html, { start: outer.contentStart, end: outer.contentEnd }, parts.filter(Boolean).join(''))
		: html;
};

/** The attributes that decide which elements a core block saves, and in which order. Their looks come afterwards. */
export const SAVED_PARTS: Readonly<Record<string, readonly (readonly [keys: string[], rearrange: Rearrange])[]>> = {
	'core/cover': [[['url', 'backgroundType', 'useFeaturedImage', 'hasParallax', 'isRepeated'], coverBackground]],
	'core/embed': [[['url'], embedAddress]],
	'core/file': [[['href', 'fileName', 'fileId', 'displayPreview', 'showDownloadButton'], fileParts]],
	'core/image': [[['href'], unlinked]],
	'core/media-text': [
		[['href'], unlinked],
		[['mediaPosition'], mediaInPlace],
		[['mediaType'], mediaOfType],
	],
	'core/table': [[['head', 'body', 'foot'], tableParts]],
};
