import { findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { playlistPlayer } from '../../render/playlist-player.ts';
import { playlistHtml } from '../../render/shortcodes/playlist.ts';
import { asObject, parseJson, scalarText } from '../../values/json.ts';
import { replaceElements } from '../shared/finished-html.ts';
import { type BlockPage, defineCoreBlock } from '../shared/index.ts';
import { leaveOut } from '../shared/left-out.ts';

function playlistBlocks(html: string, page: BlockPage): string {
	const reason = "WordPress's finished HTML does not name its files (set credentials to read the saved block)";
	return replaceElements(html, 'wp-block-playlist', () => leaveOut({ page, name: 'core/playlist' }, reason));
}

/** The shortcode leaves its settings and tracks as JSON, for a script. */
function playlistShortcodes(html: string, page: BlockPage): string {
	const rebuild = (saved: string): string => {
		const json = saved.slice(findTag(saved, 'script')?.end, saved.lastIndexOf('</script>'));
		const { tracks, ...settings } = asObject(parseJson(json));
		if (!Array.isArray(tracks)) return saved;
		const list = tracks.map(asObject).map(({ src, title, caption, meta }) => ({
			url: scalarText(src),
			title: scalarText(title),
			captionHtml: scalarText(caption),
			details: Object.fromEntries(Object.entries(asObject(meta)).map(([key, value]) => [key, scalarText(value)])),
		}));
		const attributes = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, scalarText(value)]));
		return playlistHtml(list, { ...attributes, style: saved.includes('wp-playlist-dark') ? 'dark' : 'light' }, page);
	};
	return replaceElements(html, 'wp-playlist', rebuild, 'wp-playlist-script');
}

/** The browser's own player stands in for WordPress's waveform. */
export const playlist = defineCoreBlock({
	name: 'core/playlist',
	recover: {
		revive: { order: 10, byMarker: { 'wp-block-playlist': playlistBlocks, 'wp-playlist-script': playlistShortcodes } },
	},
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
