import { isOn, type Provider, secondsOf, settingsOf, withQuery } from '../provider.ts';

/** A video, alone or in a channel, group or showcase, and the hash that opens an unlisted one. */
const VIDEO =
	/^\/(?:(?:video|manage\/videos|channels\/[^/]+|ondemand\/[^/]+|(?:groups|album|showcase)\/[^/]+\/videos?)\/)?(\d+)(?:\/([\da-f]+))?\/?$/;
const COLLECTION = /^\/(showcase|album|event)\/(\d+)(?:\/embed)?\/?$/;
const SETTINGS = 'loop muted background controls color title byline portrait texttrack'.split(' ');

export const vimeo: Provider = {
	name: 'vimeo',
	label: 'Vimeo',
	kind: 'video',
	oembed: 'https://vimeo.com/api/oembed.json?width=1280',
	match(url) {
		if (!isOn(url, 'vimeo.com')) return undefined;
		const [, kind, number] = COLLECTION.exec(url.pathname) ?? [];
		if (kind) {
			const href = `https://vimeo.com/${kind === 'event' ? kind : 'showcase'}/${number}`;
			return { href, id: `${kind}/${number}`, frame: `${href}/embed?dnt=1` };
		}
		const [, id, hashInPath] = VIDEO.exec(url.pathname) ?? [];
		if (!id) return undefined;
		const hash = hashInPath ?? url.searchParams.get('h')?.match(/^\w+$/)?.[0];
		const start = secondsOf(new URLSearchParams(url.hash.slice(1)).get('t'));
		const fragment = start ? `#t=${start}s` : '';
		const settings = { h: hash, autoplay: 1, dnt: 1, ...settingsOf(url, SETTINGS) };
		return {
			href: `https://vimeo.com/${id}${hash ? `/${hash}` : ''}${fragment}`,
			id,
			frame: withQuery(`https://player.vimeo.com/video/${id}`, settings) + fragment,
		};
	},
};
