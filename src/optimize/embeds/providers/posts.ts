import { sanitizeComment } from '../../../core-blocks/comments/sanitize.ts';
import { escapeHtml } from '../../../html/write.ts';
import { asObject } from '../../../values/json.ts';
import { textIn } from '../details.ts';
import { isOn, type Provider } from '../provider.ts';

export const x: Provider = {
	name: 'x',
	label: 'X',
	kind: 'post',
	oembed: 'https://publish.twitter.com/oembed?omit_script=1&dnt=1',
	quoteClass: 'twitter-tweet',
	match(url) {
		const [, user = '', id] = /^\/(\w{1,15}|i\/web)\/status(?:es)?\/(\d+)/.exec(url.pathname) ?? [];
		if (!id || !isOn(url, 'x.com', 'twitter.com')) return undefined;
		return { href: `https://x.com/${user}/status/${id}`, id, title: /^i(\/|$)/.test(user) ? undefined : `@${user}` };
	},
};

export const bluesky: Provider = {
	name: 'bluesky',
	label: 'Bluesky',
	kind: 'post',
	oembed: 'https://embed.bsky.app/oembed',
	quoteClass: 'bluesky-embed',
	match(url) {
		const [path, user = '', id] = /^\/profile\/([^/]+)\/post\/(\w+)/.exec(url.pathname) ?? [];
		if (!id || !isOn(url, 'bsky.app')) return undefined;
		return { href: `https://bsky.app${path}`, id, title: /^did(:|%3a)/i.test(user) ? undefined : `@${user}` };
	},
};

/** Any host can be a Mastodon server, so the path tells. */
export const mastodon: Provider = {
	name: 'mastodon',
	label: 'Mastodon',
	kind: 'post',
	quoteClass: 'mastodon-embed',
	match({ origin, pathname }) {
		const [, user, id] = /^\/(?:@|users\/)([\w.@-]+)\/(?:statuses\/)?(\d{15,20})(?:\/embed)?\/?$/.exec(pathname) ?? [];
		return id ? { href: `${origin}/@${user}/${id}`, id, title: `@${user}` } : undefined;
	},
	api: {
		url: ({ href, id }) => new URL(`/api/v1/statuses/${id}`, href).href,
		read(status) {
			const account = asObject(status.account);
			const [name, handle] = [textIn(account.display_name), textIn(account.acct)];
			// A content warning hides the post until the reader asks for it.
			const warning = textIn(status.spoiler_text);
			return {
				author: name && handle ? `${name} (@${handle})` : handle && `@${handle}`,
				date: textIn(status.created_at)?.slice(0, 10),
				textHtml: warning ? `<p>${escapeHtml(warning)}</p>` : sanitizeComment(textIn(status.content) ?? ''),
			};
		},
	},
};
