import { buttons, columns, group, separator, spacer } from './layout-blocks.ts';
import { cover, gallery, image, mediaText, oldImage, video } from './media-blocks.ts';
import { PATTERNS, scaled, uploadUrl } from './plan.ts';
import type { Weighted } from './random.ts';
import * as text from './text-blocks.ts';
import { block, type Make, together } from './text-blocks.ts';
import { title } from './words.ts';
import type { Writer } from './writer.ts';

const syncedPattern: Make = ({ plan, random }) => block('block', { ref: plan.patternId(random.between(1, PATTERNS)) });

const latestPosts: Make = ({ random }) =>
	block('latest-posts', { postsToShow: random.between(3, 6), displayPostDate: true });

const relatedPosts: Make = ({ plan, random }) => {
	const taxQuery = { category: [random.skewed(1, plan.categories)] };
	const query = { perPage: 3, postType: 'post', order: 'desc', orderBy: 'date', inherit: false, taxQuery };
	const item = together([block('post-title', { isLink: true }), block('post-date', {}), block('post-excerpt', {})]);
	return block('query', { queryId: 1, query }, `<div class="wp-block-query">${block('post-template', {}, item)}</div>`);
};

const CURRENT_BLOCKS: Weighted<Make> = [
	[540, text.paragraph],
	[30, text.styledParagraph],
	[130, text.heading],
	[80, image],
	[50, text.list],
	[20, text.quote],
	[20, group],
	[15, separator],
	[15, spacer],
	[12, buttons],
	[12, columns],
	[10, text.code],
	[10, video],
	[10, syncedPattern],
	[8, gallery],
	[8, text.table],
	[5, cover],
	[5, mediaText],
	[5, text.details],
	[5, text.customHtml],
	[2, latestPosts],
	[1, relatedPosts],
	[1, () => block('categories', { showPostCounts: true })],
];

/** As WordPress 5 saved them. */
const OLD_BLOCKS: Weighted<Make> = [
	[60, text.paragraph],
	[14, text.oldHeading],
	[10, oldImage],
	[8, text.oldList],
	[4, text.oldQuote],
	[2, () => block('separator', {}, '<hr class="wp-block-separator"/>')],
];

function classicImage(writer: Writer, hasCaption: boolean): string {
	const photo = writer.photo();
	const { file, width, height } = scaled(photo, 300);
	const img = `<img class="size-medium wp-image-${photo.id}" src="${uploadUrl(file)}" alt="${photo.alt}" width="${width}" height="${height}" />`;
	return hasCaption
		? `[caption id="attachment_${photo.id}" align="alignleft" width="${width}"]${img} ${title(writer.random)}[/caption]`
		: `<a href="${uploadUrl(`${photo.stem}.jpg`)}">${img}</a>`;
}

const CLASSIC_PARTS: Weighted<Make> = [
	[70, (writer) => writer.sentences(1, 5)],
	[10, ({ random }) => `<h2>${title(random)}</h2>`],
	[5, (writer) => classicImage(writer, false)],
	[4, (writer) => classicImage(writer, true)],
	[5, ({ random }) => `<ul>\n${random.several(2, 7, () => `\t<li>${title(random)}</li>\n`).join('')}</ul>`],
	[3, (writer) => `<blockquote>${writer.sentences(1, 3)}</blockquote>`],
	[1, (writer) => `[gallery ids="${writer.random.several(2, 6, () => writer.photo().id).join()}"]`],
	[1, (writer) => writer.videoUrl()],
];

const ERAS: Weighted<Weighted<Make>> = [
	[75, CURRENT_BLOCKS],
	[12, OLD_BLOCKS],
	[13, CLASSIC_PARTS],
];

export const postContent: Make = (writer) => {
	const { random } = writer;
	const parts = random.weighted(ERAS);
	return together(Array.from({ length: random.skewed(6, 70) }, () => random.weighted(parts)(writer)));
};

export const patternContent: Make = (writer) => together([separator(writer), group(writer), buttons(writer)]);
