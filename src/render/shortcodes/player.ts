import { decodeHTMLAttribute } from 'entities';
import { element, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import { own } from '../../values/json.ts';
import { embedUrl } from '../text/embed-urls.ts';
import { type BuiltInCall, integerOf, isOn } from './built-in.ts';

type Kind = 'audio' | 'video';

/** The files that WordPress plays, by extension, in the order in which it offers them. */
const TYPES: Readonly<Record<Kind, Record<string, string>>> = {
	audio: { mp3: 'audio/mpeg', ogg: 'audio/ogg', flac: 'audio/flac', m4a: 'audio/mpeg', wav: 'audio/wav' },
	video: { mp4: 'video/mp4', m4v: 'video/mp4', webm: 'video/webm', ogv: 'video/ogg', flv: 'video/x-flv' },
};
const VIDEO_SITE = /^https?:\/\/(?:(?:www\.)?(?:youtube\.com\/watch|youtu\.be\/)|(?:[\w-]+\.)?vimeo\.com\/)/;

function typeOf(url: string, kind: Kind): string | undefined {
	const path = url.replace(/[?#].*/s, '');
	return own(TYPES[kind], path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}

/** The player that a file's URL needs, if any. */
export function playerFor(url: string): Kind | undefined {
	return (['audio', 'video'] as const).find((kind) => typeOf(url, kind));
}

/** The files that the attributes name, else the first one that was uploaded to the entry. */
function sourcesOf({ attributes, post, page }: BuiltInCall, kind: Kind): string[] {
	// WordPress.com wrote the URL with no name before it.
	const named = [attributes.src ?? attributes[0], ...Object.keys(TYPES[kind]).map((name) => attributes[name])];
	const urls = named.flatMap((url) => (url && /[./]/.test(url) ? decodeHTMLAttribute(url) : []));
	if (urls.length > 0 || !post) return urls;
	const upload = page.site.attachments(post.id).find(({ mimeType }) => mimeType.startsWith(`${kind}/`));
	return upload ? [upload.url] : [];
}

const linkHtml = (href: string, className?: string): string =>
	element('a', { class: className, href }, escapeHtml(href));

function playerHtml(call: BuiltInCall, kind: Kind, urls: string[], extra: HtmlAttributes): string {
	const { attributes, post, page } = call;
	const preload = attributes.preload ?? (kind === 'audio' ? 'none' : 'metadata');
	const all = {
		class: attributes.class ?? `wp-${kind}-shortcode`,
		id: `${kind}-${post?.id ?? 0}-${page.count(kind)}`,
		...extra,
		loop: isOn(attributes.loop),
		autoplay: isOn(attributes.autoplay),
		muted: isOn(attributes.muted),
		preload: ['none', 'metadata', 'auto'].includes(preload) && preload,
		controls: true,
	};
	const sources = urls.map((src) => element('source', { type: typeOf(src, kind), src })).join('');
	// A video's content is its `<track>` elements.
	const tracks = kind === 'video' ? call.content.trim() : '';
	return element(kind, all, sources + tracks + linkHtml(urls[0] ?? ''));
}

export function audio(call: BuiltInCall): string {
	const urls = sourcesOf(call, 'audio');
	const [first] = urls;
	if (!first) return '';
	if (!typeOf(first, 'audio')) return linkHtml(first, 'wp-embedded-audio');
	return playerHtml(call, 'audio', urls, { style: call.attributes.style ?? 'width: 100%;' });
}

export function video(call: BuiltInCall): string {
	const { attributes, page } = call;
	const urls = sourcesOf(call, 'video');
	const [first] = urls;
	if (!first) return '';
	// WordPress's own player plays these, and a browser's does not.
	if (VIDEO_SITE.test(first)) return embedUrl(first);
	if (!typeOf(first, 'video')) return linkHtml(first, 'wp-embedded-video');
	const width = Math.abs(integerOf(attributes.width, 640)) || undefined;
	const height = Math.abs(integerOf(attributes.height, 360)) || undefined;
	const poster = attributes.poster ? decodeHTMLAttribute(attributes.poster) : undefined;
	page.styles.addRule(':where(.wp-video),.wp-video video', { 'max-width': '100%', height: 'auto' });
	const player = playerHtml(call, 'video', urls, { width, height, poster });
	return element('div', { style: width && `width: ${width}px;`, class: 'wp-video' }, player);
}
