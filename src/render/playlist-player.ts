import { element } from '../html/write.ts';
import type { BlockPage } from './page.ts';
import { compactScript } from './script.ts';

/** Each track is a link to its file, which this plays in the list's player instead, going on to the next at its end. */
const SCRIPT = compactScript(`const play = (track) => {
	const list = track.closest('[data-playlist]');
	const player = list.querySelector('audio,video');
	if (track.ariaCurrent) return player.paused ? player.play() : player.pause();
	list.querySelector('[aria-current]').ariaCurrent = null;
	track.ariaCurrent = true;
	player.src = track.href;
	player.play();
};
addEventListener('click', (event) => {
	const track = event.target.closest('[data-playlist] [data-track]');
	if (!track || event.ctrlKey || event.metaKey) return;
	event.preventDefault();
	play(track);
});
addEventListener('ended', ({ target }) => {
	const tracks = [...(target.closest('[data-playlist]')?.querySelectorAll('[data-track]') ?? [])];
	const next = tracks[tracks.findIndex((track) => track.ariaCurrent) + 1];
	if (next) play(next);
}, true);
`);

/**
 * The browser's own player, on the first track. It goes in an element with `data-playlist`, beside links with
 * `data-track`, of which the first has `aria-current`.
 */
export function playlistPlayer(kind: 'audio' | 'video', firstUrl: string, page: BlockPage): string {
	page.assets.useScript('playlist', SCRIPT);
	return element(kind, { src: firstUrl, controls: true, preload: 'none', style: 'display:block;width:100%' });
}
