import { element } from '../html/write.ts';
import type { BlockPage } from './page.ts';
import { browserScript } from './script.ts';

const script = browserScript(new URL('./playlist-player.view.js', import.meta.url));

/**
 * The browser's own player, on the first track. It goes in an element with `data-playlist`, beside links with
 * `data-track`, of which the first has `aria-current`.
 */
export function playlistPlayer(kind: 'audio' | 'video', firstUrl: string, page: BlockPage): string {
	page.assets.useScript('playlist', script());
	return element(kind, { src: firstUrl, controls: true, preload: 'none', style: 'display:block;width:100%' });
}
