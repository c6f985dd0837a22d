import { findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { embedUrl } from '../../render/text/embed-urls.ts';
import { type BlockScope, textOf } from '../shared/index.ts';

const VIMEO_PLAYER =
	'https://player.vimeo.com/video/$1?autoplay=1&muted=1&loop=1&background=1&controls=0&transparent=0&dnt=1';

/** For each site, what finds a video's id in its URL, and the player that loops it without sound or controls. */
const PLAYERS: readonly [pattern: RegExp, player: string][] = [
	[
		/^https?:\/\/(?:youtu\.be\/|(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:[^#]*&)?v=|(?:embed|shorts|live)\/))(?!videoseries)([\w-]+).*/s,
		'https://www.youtube-nocookie.com/embed/$1?autoplay=1&mute=1&loop=1&controls=0&playsinline=1&playlist=$1',
	],
	// An unlisted video plays only with its hash.
	[
		/^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)(?:\/|\?(?:[^#]*&)?h=)([\da-f]+)\b.*/s,
		`${VIMEO_PLAYER}&h=$2`,
	],
	[/^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+).*/s, VIMEO_PLAYER],
	[
		/^https?:\/\/(?:videopress|video\.wordpress)\.com\/(?:v|embed)\/(\w+).*/s,
		'https://videopress.com/embed/$1?autoplay=1&loop=1&muted=1',
	],
];

/** The URL of the player for a video's page or frame, as a cover's background. */
export function backgroundPlayer(url: string): string | undefined {
	const player = PLAYERS.find(([pattern]) => pattern.test(url));
	return player && url.replace(...player);
}

export function backgroundFrame(src: string, options: Parameters<typeof label>[0]): string {
	const title = label(options, 'Background video');
	return element('iframe', { src, title, frameborder: 0, allow: 'autoplay; fullscreen' });
}

/**
 * Puts a background player in place of the embed that the editor saved. Where only oEmbed names the player, as for
 * WordPress.tv, the embeds pass does that. Unless `embeds` is false, that pass also makes the player wait for a click.
 */
export function withEmbeddedVideo(html: string, scope: BlockScope): string {
	const url = textOf(scope, 'url');
	const figure = findTag(html, (tag) => tag.name === 'figure' && tag.hasClass('wp-block-embed'));
	const end = figure ? html.indexOf('</figure>', figure.end) : -1;
	if (!url || !figure || end < 0) return html;
	const player = backgroundPlayer(url);
	const video = player ? backgroundFrame(player, scope.page.options) : embedUrl(url, 'background');
	const box = { class: 'wp-block-cover__video-background wp-block-cover__embed-background' };
	return html.slice(0, figure.start) + element('div', box, video) + html.slice(end + '</figure>'.length);
}
