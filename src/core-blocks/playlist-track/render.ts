import { element, escapeHtml } from '../../render/html.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { textOf } from '../saved-attributes.ts';
import { wrap } from '../wrapper.ts';

const CLASS = 'wp-block-playlist-track';
const part = (name: string, html: string): string => html && element('span', { class: `${CLASS}__${name}` }, html);

export const playlistTrack = defineRenderer({
	name: 'core/playlist-track',
	render(scope) {
		const { options, site } = scope.page;
		const { id } = scope.attributes;
		const href = textOf(scope, 'src') || site.media(Number(id))?.url;
		if (!id || !href) return '';
		const [src, length] = [textOf(scope, 'image'), textOf(scope, 'length')];
		const image = { class: `${CLASS}__image`, src, alt: textOf(scope, 'imageAlt') };
		const title = escapeHtml(textOf(scope, 'title') || label(options, 'Unknown title'));
		const duration = element('span', { class: 'screen-reader-text' }, `${labelHtml(options, 'Duration:')} `);
		const html =
			(src && scope.context.showImages !== false ? element('img', image) : '') +
			part('content', part('title', title) + part('artist', escapeHtml(textOf(scope, 'artist')))) +
			part('length', length && duration + escapeHtml(length));
		const style = 'box-sizing:border-box;text-decoration:none';
		return wrap(scope, 'li', element('a', { class: `${CLASS}__button`, href, style, 'data-track': true }, html));
	},
});
