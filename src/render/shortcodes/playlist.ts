import { element, escapeHtml } from '../../html/write.ts';
import type { Media } from '../../site/model.ts';
import { sanitizeHtmlClass } from '../html-class.ts';
import type { BlockPage } from '../page.ts';
import { playlistPlayer } from '../playlist-player.ts';
import { attachmentsFor } from './attachments.ts';
import { type BuiltInCall, isOn } from './built-in.ts';

const CSS = `.wp-playlist{box-sizing:border-box;padding:10px;border:1px solid #ccc;font-size:14px;line-height:1.5}
.wp-playlist-dark{color:#fff;background:#000}
.wp-playlist-tracks{margin:10px 0 0;padding:0;list-style-position:inside}
.wp-playlist-item{padding:0 3px;border-top:1px solid #ccc}
.wp-playlist-item a{color:inherit;text-decoration:none}
.wp-playlist-item:has([aria-current]){font-weight:700}
.wp-playlist-item-length{float:inline-end}`;

type Track = Pick<Media, 'url' | 'title' | 'captionHtml' | 'details'>;
type Settings = BuiltInCall['attributes'];

const kindOf = ({ type = 'audio' }: Settings): 'audio' | 'video' => (type === 'audio' ? 'audio' : 'video');

function trackHtml({ url, title, captionHtml, details }: Track, isFirst: boolean, showsArtist: boolean): string {
	const artist = showsArtist && details.artist ? ` — ${details.artist}` : '';
	const link = { class: 'wp-playlist-caption', href: url, 'data-track': true, 'aria-current': isFirst && 'true' };
	const length = details.length_formatted;
	return element(
		'li',
		{ class: 'wp-playlist-item' },
		element('a', link, captionHtml.trim() || escapeHtml((title || url) + artist)) +
			(length ? ` ${element('span', { class: 'wp-playlist-item-length' }, escapeHtml(length))}` : ''),
	);
}

/** The browser's own player and a list of links stand in for WordPress's script. Tracks have no cover images. */
export function playlistHtml(tracks: readonly Track[], attributes: Settings, page: BlockPage): string {
	const kind = kindOf(attributes);
	if (!tracks[0]) return '';
	page.styles.useSheet('playlist-shortcode', CSS);
	const list = element(
		'ol',
		{
			class: 'wp-playlist-tracks',
			hidden: !isOn(attributes.tracklist, true),
			style: isOn(attributes.tracknumbers, true) ? undefined : 'list-style:none',
		},
		tracks.map((track, index) => trackHtml(track, index === 0, isOn(attributes.artists, true))).join(''),
	);
	const className = `wp-playlist wp-${kind}-playlist wp-playlist-${sanitizeHtmlClass(attributes.style ?? 'light')}`;
	return element('div', { class: className, 'data-playlist': true }, playlistPlayer(kind, tracks[0].url, page) + list);
}

export function playlist(call: BuiltInCall): string {
	return playlistHtml(attachmentsFor(call, kindOf(call.attributes)), call.attributes, call.page);
}
