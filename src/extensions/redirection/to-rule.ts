import { decodePercent, encodePath } from '../../site/paths.ts';
import { REDIRECT_STATUSES } from '../../site/redirects/options.ts';
import { groupReference } from '../../site/redirects/pattern.ts';
import { escapeRegExp, isError, type RedirectRule, STAYS, splitLink } from '../../site/redirects/rule.ts';
import { rulePath } from '../../site/redirects/site-rules.ts';
import type { Item } from './items.ts';
import { fromPcre } from './pcre.ts';

/** A rule, or why there is none, or both where it is only kept in part. A reason ends the sentence "…, since". */
export interface Reading {
	rule?: RedirectRule;
	reason?: string;
}

const MODES = { exact: 'refuse', exactorder: 'refuse', ignore: 'drop', pass: 'pass' } as const;
const FILLED_IN = /\[(?:userid|userlogin|unixtime|md5|upper|lower|dashes|underscores)\]|%user(?:id|login|url)%/;

type Source = Pick<RedirectRule, 'from' | 'isPattern' | 'query' | 'otherParameters' | 'ignoresCase' | 'mindsSlash'>;

/** The plugin's addresses start at the host's root, so they have WordPress's `folder`. */
function sourceOf({ url, isRegex, ignoresCase, ignoresSlash, queryMode }: Item, folder: string): Source | string {
	const inFolder = new RegExp(`^(\\^?)${escapeRegExp(folder).replaceAll('/', '\\\\?/')}(?=\\\\?/|$)`, 'i');
	if (isRegex) {
		const pattern = fromPcre(decodePercent(url).replace(inFolder, '$1'));
		if (!pattern) return 'its pattern is not valid, or has what only PHP knows';
		return { from: pattern.source, isPattern: true, ignoresCase: ignoresCase || pattern.ignoresCase };
	}
	const [written, query] = splitLink(url.replace(/^https?:\/\/[^/?]*/i, '').replace(/^\/?/, '/'));
	const path = rulePath(written);
	if (!inFolder.test(path)) return "its address is outside WordPress's folder";
	const flags = { otherParameters: MODES[queryMode], ignoresCase, mindsSlash: !ignoresSlash };
	return { from: path.slice(folder.length) || '/', query: query || undefined, ...flags };
}

/** It is whole where it may have WordPress's folder, which the site then takes off. */
function targetOf({ target, isRegex, url }: Item, home: URL, folder: string): string | undefined {
	const text = target.trim();
	if (/\p{Cc}/u.test(text) || /^(?!https?:\/\/)[a-z][a-z\d+.-]*:/i.test(text)) return undefined;
	if (/^\d+$/.test(text)) return `/?p=${text}`;
	if (text.startsWith('//')) return home.protocol + text;
	if (!isRegex) return URL.parse(text, URL.parse(url, home.origin)?.href)?.href;
	const to = text.replace(/\\(\d\d?)/g, (_, number: string) => groupReference(Number(number)));
	return folder && to.startsWith(`${encodePath(folder)}/`) ? home.origin + to : to;
}

export function toRule(item: Item, home: URL): Reading {
	const { match, action, code, target } = item;
	const folder = rulePath(home.pathname).replace(/\/$/, '');
	const source = sourceOf(item, folder);
	if (typeof source === 'string') return { reason: source };
	// WordPress keeps such a page from every visitor, so the new site must not show it.
	const hidesPage = (match === 'login' || match === 'role') && action === 'url' && target !== '';
	const reason = match === 'url' || match === 'page' ? undefined : `only a server can test its condition (${match})`;
	if (reason && !hidesPage) return { reason };
	const scope = hidesPage ? 'page' : match === 'page' ? 'missing' : undefined;
	if (action === 'nothing') return { rule: { ...source, status: STAYS, scope } };
	if (action === 'error' && isError(code) && code < 500) return { rule: { ...source, status: code, scope } };
	if (action !== 'url') return { reason: `only a server can do its action (${action}, ${code})` };
	if (!REDIRECT_STATUSES.some((it) => it === code)) return { reason: `${code} is not the status of a redirect` };
	if (FILLED_IN.test(target)) return { reason: 'WordPress fills in a part of its target' };
	const to = target === '' ? undefined : targetOf(item, home, folder);
	if (to === undefined) return { reason: 'its target is no web address' };
	return { rule: { ...source, to, status: code, scope }, reason };
}
