/** The rules that apply to a site: the user's, then those of its plugins. */
import type { Report } from '../../errors/diagnostic.ts';
import { decodePercent, Home } from '../paths.ts';
import type { Records } from '../records.ts';
import { createMatcher } from './match.ts';
import type { OwnRule } from './options.ts';
import { groupReference } from './pattern.ts';
import { escapeRegExp, type RedirectRule, splitLink } from './rule.ts';

/** A decoded path as rules are tried on it. Unlike `toPath`, it keeps every character and the slash at the end. */
export const rulePath = (pathname: string): string => decodePercent(pathname).normalize('NFC');

/** A URL's path from a home, as it is written and in its language's folder, if it is there. */
export function rulePathOf(url: URL, home: Home): string | undefined {
	const folder = new URL(home.url).pathname.replace(/\/$/, '');
	const isInside = home.hasHost(url) && `${url.pathname}/`.toLowerCase().startsWith(`${folder.toLowerCase()}/`);
	return isInside ? home.languageFolder(url) + (url.pathname.slice(folder.length) || '/') : undefined;
}

function fromOwnRule({ from, to, status }: OwnRule): RedirectRule {
	const rule = { to, status, isOwn: true };
	if (from instanceof RegExp) return { ...rule, from: from.source, isPattern: true, ignoresCase: from.ignoreCase };
	const [path, query] = splitLink(from);
	if (query || !path.endsWith('*'))
		return { ...rule, from: rulePath(path), ...(query && { query, otherParameters: 'drop' }) };
	const target = to?.replaceAll('$', '%24').replaceAll(':splat', () => groupReference(1));
	return { ...rule, from: `^${escapeRegExp(rulePath(path.slice(0, -1)))}(.*)$`, isPattern: true, to: target };
}

/** A target on one of these homes as a link from it. It may hold a pattern's `$1`, so it is not parsed whole. */
function fromHome(to: string, homes: readonly Home[]): string {
	const [, start = '', rest = ''] = /^(https?:\/\/[^$?#]*)(.*)$/is.exec(to) ?? [];
	const url = URL.parse(start);
	const path = url && homes.map((home) => rulePathOf(url, home)).find(Boolean);
	if (!path) return to;
	// In `https://example.com$1`, the group brings the slash.
	return path === '/' && !start.endsWith('/') && rest.startsWith('$') ? rest : path + rest;
}

/** A headless WordPress, or one that has moved, sends every visitor on. The new site is where they are sent. */
function takesWholeSite(rule: RedirectRule, { posts }: Records): boolean {
	if (!rule.isPattern || rule.isOwn || rule.scope === 'missing') return false;
	const match = createMatcher([rule]);
	const isTaken = (path: string): boolean => path === '' || path === '/' || match(path) !== undefined;
	return isTaken('/no-site-has-this-page/') && [...posts.values()].every(({ path }) => isTaken(path));
}

export function readRules(
	own: string | readonly (OwnRule | string)[],
	records: Records,
	newHome: string | undefined,
	report: Report,
): RedirectRule[] {
	const homes = [records.home, ...(newHome ? [new Home(newHome)] : [])];
	const inline = [own].flat().flatMap((it) => (typeof it === 'string' ? [] : fromOwnRule(it)));
	return [...inline, ...(records.source.redirects ?? [])].flatMap((rule) => {
		if (!takesWholeSite(rule, records)) return { ...rule, to: rule.to && fromHome(rule.to, homes) };
		report({
			code: 'redirect-left-out',
			subject: rule.from,
			message: `WordPress's rule for ${rule.from} would take every page of the site, so it is left out.`,
			hint: 'That is right if it sends visitors from WordPress to this site.',
			level: 'note',
		});
		return [];
	});
}
