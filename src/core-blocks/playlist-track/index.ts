import { element, escapeHtml } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { defineCoreBlock, plainTextOf, screenReaderHtml, toNumber, wrap } from '../shared/index.ts';

const CLASS = 'wp-block-playlist-track';
const part = (name: string, html: string): string => html && element('span', { class: `${CLASS}__${name}` }, html);

export const playlistTrack = defineCoreBlock({
	name: 'core/playlist-track',
	render(scope) {
		const { options, site } = scope.page;
		const { id } = scope.attributes;
		const href = plainTextOf(scope, 'src') || site.media(toNumber(id) ?? 0)?.url;
		if (!id || !href) return '';
		const [src, length] = [plainTextOf(scope, 'image'), plainTextOf(scope, 'length')];
		const image = { class: `${CLASS}__image`, src, alt: plainTextOf(scope, 'imageAlt') };
		const title = escapeHtml(plainTextOf(scope, 'title') || label(options, 'Unknown title'));
		const duration = screenReaderHtml(`${labelHtml(options, 'Duration:')} `);
		const html =
			(src && scope.context.showImages !== false ? element('img', image) : '') +
			part('content', part('title', title) + part('artist', escapeHtml(plainTextOf(scope, 'artist')))) +
			part('length', length && duration + escapeHtml(length));
		const style = 'box-sizing:border-box;text-decoration:none';
		return wrap(scope, 'li', element('a', { class: `${CLASS}__button`, href, style, 'data-track': true }, html));
	},
});
