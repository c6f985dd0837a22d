import { isOn, type Provider, secondsOf, settingsOf, withQuery } from '../provider.ts';

const VIDEO_ID = /^[\w-]{11}$/;
const SETTINGS = 'end index loop playlist mute controls rel hl cc_load_policy cc_lang_pref'.split(' ');

function videoId(url: URL): string | undefined {
	// The address of the old Flash player has its parameters in the path.
	const [first, second] = url.pathname.slice(1).split(/[/&]/);
	const inPath =
		/^(embed|shorts|live|watch|v|e)$/.test(first ?? '') && !/^(videoseries|live_stream)$/.test(second ?? '');
	const id = isOn(url, 'youtu.be') ? first : (url.searchParams.get('v')?.split(/[?/]/)[0] ?? (inPath ? second : ''));
	return id && VIDEO_ID.test(id) ? id : undefined;
}

export const youtube: Provider = {
	name: 'youtube',
	label: 'YouTube',
	kind: 'video',
	oembed: 'https://www.youtube.com/oembed',
	match(url) {
		if (!isOn(url, 'youtube.com', 'youtu.be', 'youtube-nocookie.com')) return undefined;
		const { searchParams: query, pathname } = url;
		const id = videoId(url);
		const list = query.get('list');
		const channel = pathname === '/embed/live_stream' ? query.get('channel') : null;
		const time = query.get('t') ?? query.get('start') ?? query.get('time_continue');
		const start = secondsOf(time ?? new URLSearchParams(url.hash.slice(1)).get('t'));
		const settings = { autoplay: 1, playsinline: 1, list, channel, start, ...settingsOf(url, SETTINGS) };
		const player = id ?? (channel ? 'live_stream' : 'videoseries');
		const frame = withQuery(`https://www.youtube-nocookie.com/embed/${player}`, settings);
		if (channel) return { href: `https://www.youtube.com/channel/${encodeURIComponent(channel)}/live`, frame };
		if (!id)
			return list ? { href: withQuery('https://www.youtube.com/playlist', { list }), id: list, frame } : undefined;
		return {
			href: withQuery('https://www.youtube.com/watch', { v: id, list, t: start && `${start}s` }),
			id,
			frame,
			ratio: pathname.startsWith('/shorts/') ? 9 / 16 : undefined,
			// Only a video in HD has the first.
			posters: ['maxresdefault', 'hqdefault'].map((size) => `https://i.ytimg.com/vi/${id}/${size}.jpg`),
		};
	},
};
