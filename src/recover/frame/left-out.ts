/** What a borrowed page does without, because it needs a running WordPress or a third party. */
import type { Diagnostic } from '../../errors/diagnostic.ts';
import type { HtmlElement } from '../../html/html-element.ts';

const KINDS = {
	'admin-bar': 'the admin bar',
	emoji: 'the script that loads pictures of emoji',
	'api-links': 'the links to the REST API, RSD, oEmbed, pingbacks, short links and feeds of comments',
	generator: 'the tags that name the generator',
	speculation: 'the speculation rules',
	'comment-form': 'the comment form and the links to reply',
	'login-form': 'the login form',
	nonces: 'nonces',
	trackers: 'trackers',
	hints: 'the hints to connect to other hosts',
	policy: "the Content-Security-Policy, which names WordPress's hosts",
};

export type LeftOutKind = keyof typeof KINDS;

export function leftOutNote(kind: LeftOutKind): Diagnostic {
	const hints: Partial<Record<LeftOutKind, string>> = {
		'comment-form': "To keep them, set forms: 'wordpress'. To do without, close comments in WordPress.",
		trackers: 'To keep one, list its host in sanitize: { trustedHosts }.',
		nonces: 'A form or a script that needs one works only in WordPress.',
	};
	const message = `The pages that are borrowed from WordPress leave out ${KINDS[kind]}.`;
	return { code: 'frame-left-out', subject: kind, message, hint: hints[kind], level: 'note' };
}

/** The name that a script or a stylesheet was enqueued under, which its settings and additions have too. */
export function handleOf({ attributes }: HtmlElement): string {
	return (attributes.id ?? '').replace(/-(?:js(?:-[a-z]+)?|(?:inline-)?css)$/, '');
}

/** `replaced` is for what the engine has its own form of, which needs no mention. */
type Rules = [LeftOutKind | 'replaced', RegExp][];

const BY_HANDLE: Rules = [
	['admin-bar', /^admin-bar/],
	['emoji', /^wp-emoji/],
	['comment-form', /^(?:comment-reply|akismet-frontend|wp-block-post-comments-form)$/],
	['replaced', /^(?:wp-script-module-data-)?@wordpress\/block-library|^(?:wp-)?mediaelement|^wp-(?:playlist|embed)$/],
];
const BY_RELATION: Rules = [
	['api-links', /^(?:https:\/\/api\.w\.org\/|edituri|wlwmanifest|shortlink|pingback|amphtml|webmention)$/],
	['hints', /\b(?:dns-prefetch|preconnect)\b/],
];
/** Of any element, its id or one of its classes. */
const BY_NAME: Rules = [
	['admin-bar', /^wpadminbar$/],
	[
		'comment-form',
		/^(?:respond|commentform|comment-respond|(?:wp-block-)?comment-reply-(?:link|login)|wp-block-post-comments-form)$/,
	],
	['login-form', /^(?:loginform|wp-block-loginout|woocommerce-form-login)$/],
	['replaced', /^wp-lightbox-overlay$/],
];

const kindIn = (rules: Rules, text: string): Rules[number][0] | undefined => rules.find(([, it]) => it.test(text))?.[0];

export function leftOutKind(element: HtmlElement): LeftOutKind | 'replaced' | undefined {
	const { tag, classes, attributes } = element;
	const { id = '', name = '', type = '', rel = '', action = '', hreflang } = attributes;
	if (tag === 'base' || (tag === 'meta' && attributes.charset !== undefined)) return 'replaced';
	if (tag === 'meta') {
		const header = attributes['http-equiv']?.toLowerCase() ?? '';
		if (header === 'content-type') return 'replaced';
		return name.toLowerCase() === 'generator'
			? 'generator'
			: header.startsWith('content-security')
				? 'policy'
				: undefined;
	}
	if (tag === 'link' && rel === 'alternate' && type && !hreflang) return 'api-links';
	if (tag === 'link') return kindIn(BY_RELATION, rel.toLowerCase()) ?? kindIn(BY_HANDLE, handleOf(element));
	if (tag === 'script' && type === 'speculationrules') return 'speculation';
	if (tag === 'script' && /_wpemojiSettings|wp-emoji-settings/.test(element.text)) return 'emoji';
	if (tag === 'script' || tag === 'style') return kindIn(BY_HANDLE, handleOf(element));
	if (tag === 'input' && type === 'hidden' && /nonce|^_wp_http_referer$/i.test(name)) return 'nonces';
	if (tag === 'form' && /\/wp-login\.php(?!\?action=postpass)/.test(action)) return 'login-form';
	if (tag === 'form' && action.includes('/wp-comments-post.php')) return 'comment-form';
	return [id, ...classes].map((it) => kindIn(BY_NAME, it)).find(Boolean);
}

/** Services of statistics and advertising, by their hosts, their files and the calls of their snippets. */
const TRACKER = new RegExp(
	String.raw`
	googletagmanager google-analytics googlesyndication googleadservices doubleclick\.net adsbygoogle connect\.facebook\.net
	facebook\.com\\?/tr\b hotjar clarity\.ms stats\.wp\.com pixel\.wp\.com plausible\.io usefathom cloudflareinsights
	hs-scripts licdn\.com ads\.linkedin ads-twitter analytics\.tiktok mc\.yandex hm\.baidu statcounter bat\.bing
	(?:matomo|piwik)\.(?:js|php) koko[-_]analytics wp[-_]statistics burst-statistics monsterinsights exactmetrics
	\b(?:gtag|fbq|__gaTracker)\( \b_(?:paq|gaq|stq)\b`
		.trim()
		.split(/\s+/)
		.join('|'),
	'i',
);

/** `text` is a URL or an inline script. */
export const isTracker = (text: string): boolean => TRACKER.test(text);

/** Whether an inline script adds another to the page. */
export const loadsScript = (code: string): boolean =>
	/createElement\(\s*["']script["']|document\.write\(|\.getScript\(/.test(code);

/** `wp_create_nonce` gives ten hexadecimal digits. Ten decimal ones are a time, unless their key says otherwise. */
const NONCE = /(?<=["'])(?=\d*[a-f])[\da-f]{10}(?=\\?["'])|(?<=nonce\w{0,20}(?:["']?\s?:\s?["']|=))[\da-f]{10}\b/gi;

/** A script's settings, or an attribute's value, without its nonces. */
export function withoutNonces(text: string): string {
	return /nonce|security/i.test(text) ? text.replace(NONCE, '') : text;
}
