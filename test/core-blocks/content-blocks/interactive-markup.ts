import { block, paragraph, renderPost } from '../../support/content.ts';

const link = (label: string) => block('navigation-link', { label, url: `#${label}` });
export const menu = (attributes = {}) =>
	block(
		'navigation',
		attributes,
		link('One') + block('navigation-submenu', { label: 'More', url: '#More' }, link('Two')),
	) + paragraph('<a href="#after">After</a>');

const item = (title: string, attributes = {}) => {
	const toggle = `<button type="button" class="wp-block-accordion-heading__toggle"><span class="wp-block-accordion-heading__toggle-title">${title}</span><span class="wp-block-accordion-heading__toggle-icon" aria-hidden="true">+</span></button>`;
	const heading = block('accordion-heading', {}, `<h2 class="wp-block-accordion-heading">${toggle}</h2>`);
	const text = paragraph(`<span id="in-${title}">Text ${title}</span>`);
	const panel = block('accordion-panel', {}, `<div role="region" class="wp-block-accordion-panel">${text}</div>`);
	return block('accordion-item', attributes, `<div class="wp-block-accordion-item">${heading}${panel}</div>`);
};
export const accordion = (attributes = {}) =>
	block(
		'accordion',
		attributes,
		`<div role="group" class="wp-block-accordion">${item('A', { openByDefault: true })}${item('B')}</div>`,
	);

export const tabs = (attributes: Record<string, object> = {}) => {
	const names = ['A', 'B', 'C'];
	const buttons = names.map((name) => `<button type="button" role="tab">${name}</button>`).join('');
	const panels = names.map((name) => {
		const text = paragraph(`<span id="in-${name}">Text ${name}</span>`);
		return block(
			'tab-panel',
			attributes[name],
			`<section role="tabpanel" tabindex="0" class="wp-block-tab-panel">${text}</section>`,
		);
	});
	const list = block('tab-list', {}, `<div role="tablist" class="wp-block-tab-list">${buttons}</div>`);
	const body = block('tab-panels', {}, `<div class="wp-block-tab-panels">${panels.join('')}</div>`);
	return block('tabs', {}, `<div class="wp-block-tabs">${list}${body}</div>`);
};

const image = (name: string) =>
	block(
		'image',
		{ lightbox: { enabled: true } },
		`<figure class="wp-block-image"><img src="${name}.png" alt="${name}"/></figure>`,
	);
export const gallery = block(
	'gallery',
	{},
	`<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${image('red')}${image('blue')}</figure>`,
);

const tracks = [1, 2].map((id) =>
	block('playlist-track', { id, src: `${id}.wav`, title: `Track ${id}`, length: '0:01' }),
);
export const playlist = block(
	'playlist',
	{},
	`<figure class="wp-block-playlist"><ol class="wp-block-playlist__tracklist">${tracks.join('')}</ol></figure>`,
);
export const search = block('search', { buttonPosition: 'button-only', buttonUseIcon: true });

export const render = (markup: string) => renderPost(markup, {}, {}, { hasSearch: true });
