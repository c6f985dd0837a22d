import { scaled, uploadUrl } from './plan.ts';
import { block, heading, type Make, paragraph, together } from './text-blocks.ts';
import { title } from './words.ts';

export const image: Make = (writer) => {
	const { random } = writer;
	const photo = writer.photo();
	const img = `<img src="${uploadUrl(scaled(photo, 1024).file)}" alt="${photo.alt}" class="wp-image-${photo.id}"/>`;
	const isLinked = random.chance(0.2);
	const shown = isLinked ? `<a href="${uploadUrl(`${photo.stem}.jpg`)}">${img}</a>` : img;
	const caption = random.chance(0.4) ? `<figcaption class="wp-element-caption">${title(random)}</figcaption>` : '';
	const attributes = { id: photo.id, sizeSlug: 'large', linkDestination: isLinked ? 'media' : 'none' };
	return block('image', attributes, `<figure class="wp-block-image size-large">${shown}${caption}</figure>`);
};

export const oldImage: Make = (writer) => {
	const photo = writer.photo();
	const img = `<img src="${uploadUrl(scaled(photo, 300).file)}" alt="${photo.alt}" class="wp-image-${photo.id}"/>`;
	const figure = `<figure class="alignright">${img}<figcaption>${title(writer.random)}</figcaption></figure>`;
	return block('image', { id: photo.id, align: 'right' }, `<div class="wp-block-image">${figure}</div>`);
};

export const gallery: Make = (writer) => {
	const images = together(writer.random.several(2, 6, () => image(writer)));
	const classes = 'wp-block-gallery has-nested-images columns-default is-cropped';
	return block('gallery', { linkTo: 'none' }, `<figure class="${classes}">${images}</figure>`);
};

export const cover: Make = (writer) => {
	const { id, stem } = writer.photo();
	const url = uploadUrl(`${stem}.jpg`);
	const parts = [
		`<img class="wp-block-cover__image-background wp-image-${id}" alt="" src="${url}" data-object-fit="cover"/>`,
		'<span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span>',
		`<div class="wp-block-cover__inner-container">${heading(writer)}</div>`,
	];
	const attributes = { url, id, dimRatio: 50, align: 'wide', layout: { type: 'constrained' } };
	return block('cover', attributes, `<div class="wp-block-cover alignwide">${parts.join('')}</div>`);
};

export const mediaText: Make = (writer) => {
	const photo = writer.photo();
	const src = uploadUrl(scaled(photo, 1024).file);
	const parts = [
		`<figure class="wp-block-media-text__media"><img src="${src}" alt="${photo.alt}" class="wp-image-${photo.id} size-full"/></figure>`,
		`<div class="wp-block-media-text__content">${paragraph(writer)}</div>`,
	];
	const html = `<div class="wp-block-media-text is-stacked-on-mobile">${parts.join('')}</div>`;
	return block('media-text', { mediaId: photo.id, mediaType: 'image' }, html);
};

export const video: Make = (writer) => {
	const url = writer.videoUrl();
	const className = 'wp-embed-aspect-16-9 wp-has-aspect-ratio';
	const classes = `wp-block-embed is-type-video is-provider-youtube wp-block-embed-youtube ${className}`;
	return block(
		'embed',
		{ url, type: 'video', providerNameSlug: 'youtube', responsive: true, className },
		`<figure class="${classes}"><div class="wp-block-embed__wrapper">\n${url}\n</div></figure>`,
	);
};
