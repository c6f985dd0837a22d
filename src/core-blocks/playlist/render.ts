import { findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { playlistPlayer } from '../../render/playlist-player.ts';
import { defineRenderer } from '../../render/renderer.ts';

/** The browser's own player stands in for WordPress's waveform. */
export const playlist = defineRenderer({
	name: 'core/playlist',
	render(scope) {
		const first = findTag(scope.content(), (tag) => tag.get('data-track') !== undefined);
		if (!first) return '';
		const html = first.set('aria-current', 'true').toString();
		const figure = findTag(html)?.set('data-playlist', true);
		if (!figure) return html;
		const player = playlistPlayer('audio', first.get('href') ?? '', scope.page);
		const box = element('div', { class: 'wp-block-playlist__waveform-player' }, player);
		return html.slice(0, figure.start) + figure.opening + box + html.slice(figure.end);
	},
});
