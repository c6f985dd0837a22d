import { isOn, type Match, type Provider } from '../provider.ts';
import { codepen, dailymotion, instagram, soundcloud, spotify, tiktok, videopress } from './frames.ts';
import { googleMaps, openStreetMap } from './maps.ts';
import { bluesky, mastodon, x } from './posts.ts';
import { vimeo } from './vimeo.ts';
import { youtube } from './youtube.ts';

/** Sites that get a link card, with a title and a picture from their oEmbed endpoint. */
const LINKS: [label: string, domains: string, oembed: string][] = [
	['Flickr', 'flickr.com flic.kr', 'https://www.flickr.com/services/oembed/'],
	['Issuu', 'issuu.com', 'https://issuu.com/oembed_wp'],
	['Kickstarter', 'kickstarter.com kck.st', 'https://www.kickstarter.com/services/oembed'],
	['Mixcloud', 'mixcloud.com', 'https://app.mixcloud.com/oembed/'],
	['Pinterest', 'pinterest.com', 'https://www.pinterest.com/oembed.json'],
	['Reddit', 'reddit.com', 'https://www.reddit.com/oembed'],
	['Scribd', 'scribd.com', 'https://www.scribd.com/services/oembed'],
	['SmugMug', 'smugmug.com', 'https://api.smugmug.com/services/oembed/'],
	['Speaker Deck', 'speakerdeck.com', 'https://speakerdeck.com/oembed.json'],
	['TED', 'ted.com', 'https://www.ted.com/services/v1/oembed.json'],
	['Tumblr', 'tumblr.com', 'https://www.tumblr.com/oembed/1.0'],
	['WordPress.tv', 'wordpress.tv', 'https://wordpress.tv/oembed/'],
];

export const PROVIDERS: readonly Provider[] = [
	...[youtube, vimeo, x, bluesky, spotify, soundcloud, tiktok, instagram, dailymotion, videopress, codepen],
	...[googleMaps, openStreetMap, mastodon],
	...LINKS.map(
		([label, domains, oembed]): Provider => ({
			name: label.toLowerCase().replace(/\W/g, '-'),
			label,
			kind: 'link',
			oembed,
			match: (url) => (isOn(url, ...domains.split(' ')) ? { href: url.href } : undefined),
		}),
	),
];

export interface Recognised {
	provider: Provider;
	match: Match;
}

export function recognise(url: URL): Recognised | undefined {
	for (const provider of PROVIDERS) {
		const match = provider.match(url);
		if (match) return { provider, match };
	}
	return undefined;
}
