import { findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { type BlockScope, textOf } from '../shared/index.ts';

const VIMEO_PLAYER =
	'https://player.vimeo.com/video/$1?autoplay=1&muted=1&loop=1&background=1&controls=0&transparent=0&dnt=1';

/** For each site, what finds a video's id in its URL, and the player that loops it without sound or controls. */
const PLAYERS: readonly [pattern: RegExp, player: string][] = [
	[
		/^https?:\/\/(?:youtu\.be\/|(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:[^#]*&)?v=|(?:embed|shorts|live)\/))([\w-]+).*/s,
		'https://www.youtube-nocookie.com/embed/$1?autoplay=1&mute=1&loop=1&controls=0&playsinline=1&playlist=$1',
	],
	// An unlisted video plays only with its hash.
	[
		/^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)(?:\/|\?(?:[^#]*&)?h=)([\da-f]+)\b.*/s,
		`${VIMEO_PLAYER}&h=$2`,
	],
	[/^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+).*/s, VIMEO_PLAYER],
	[/^https?:\/\/videopress\.com\/v\/(\w+).*/s, 'https://videopress.com/embed/$1?autoplay=1&loop=1&muted=1'],
];

/**
 * Puts a background player in place of the embed that the editor saved. Unless `embeds` is false, the embeds pass then
 * makes that player wait for a click, as it does with any frame of these sites.
 */
export function withEmbeddedVideo(html: string, scope: BlockScope): string {
	const url = textOf(scope, 'url');
	const player = PLAYERS.find(([pattern]) => pattern.test(url));
	const figure = findTag(html, (tag) => tag.name === 'figure' && tag.hasClass('wp-block-embed'));
	const end = figure ? html.indexOf('</figure>', figure.end) : -1;
	if (!player || !figure || end < 0) return html;
	const frame = element('iframe', {
		src: url.replace(...player),
		title: label(scope.page.options, 'Background video'),
		frameborder: 0,
		allow: 'autoplay; fullscreen',
	});
	const box = { class: 'wp-block-cover__video-background wp-block-cover__embed-background' };
	return html.slice(0, figure.start) + element('div', box, frame) + html.slice(end + '</figure>'.length);
}
