/** The one list of a site's redirects, with every chain followed to its end. */
import type { Location } from '../../../src/site/model.ts';
import { encodePath, pathKey } from '../../../src/site/paths.ts';
import { fillTarget } from '../../../src/site/redirects/pattern.ts';
import {
	chainStatus,
	isError,
	LOOP,
	MAX_HOPS,
	nameOfRule,
	type RedirectRule,
	STAYS,
	splitLink,
	withQuery,
} from '../../../src/site/redirects/rule.ts';
import { rulePath } from '../../../src/site/redirects/site-rules.ts';
import { decoded } from '../extension-files.ts';
import { outerHref } from '../mounted-project.ts';
import type { OpenSite } from '../project.ts';
import { languageMoves } from './languages.ts';
import { reportLeftOut, reportLoop, reportLostTargets } from './messages.ts';

/** An address that the build itself moves. A rule for the same address comes first. */
export interface Move {
	/** A decoded path without Astro's `base`. */
	from: string;
	query?: string;
	/** A URL, or a link without Astro's `base`. */
	to: string;
	status?: number;
	/** It gets no page that leads on. A file that is at the address is only for hosts that have no rules. */
	isForHosts?: boolean;
	/** `to` is a file in WordPress, of which the site has a copy. */
	isUpload?: boolean;
}

/** A plain address. `to` is the finished link, unless it `isUpload`. */
export interface Redirect extends Omit<RedirectRule, 'isPattern' | 'scope'>, Pick<Move, 'isForHosts' | 'isUpload'> {
	/** A rule made it, and no move. */
	isRule: boolean;
}

export interface Redirects {
	plain: Redirect[];
	/** As the site has them. They apply after the plain ones, and never to an address that has a page. */
	patterns: RedirectRule[];
	/** The paths of the pages and feeds that WordPress has too, which `pages.base` moves. */
	kept(): string[];
}

type End = Pick<Redirect, 'to' | 'status' | 'isUpload'> & { path?: string };

const keyOf = ({ from, query }: Pick<Move, 'from' | 'query'>): string => withQuery(pathKey(from), query);

function linkOf(location: Location): string {
	return location.rule?.url ?? (location.kind === 'file' ? location.url : encodePath(location.path) + location.rest);
}

/** `isServed` says whether the site has a page or a file at a path. */
export function gatherRedirects(
	open: OpenSite,
	given: readonly Move[],
	isServed: (path: string) => boolean,
): Omit<Redirects, 'kept'> {
	const { site } = open.engine;
	const { urls, ownPaths } = open.project;
	const { place } = open.mount;
	const rules = site.redirectRules().filter(({ status }) => status !== STAYS);
	const moves = new Map<string, Move>();
	const own = site.redirects().flatMap(({ from, to }): Move | [] => {
		if (to.startsWith('/')) return { from, to: encodePath(to) };
		return /^https?:\/\//i.test(to) && URL.canParse(to) ? { from, to, isUpload: true } : [];
	});
	for (const move of [...given, ...own]) if (!moves.has(keyOf(move))) moves.set(keyOf(move), move);
	for (const move of languageMoves(site, isServed, moves)) moves.set(keyOf(move), move);
	const staysAt = (path: string): boolean =>
		isServed(path.replace(/\/index\.html$/, '/')) && !moves.get(pathKey(path))?.isForHosts;

	/** Gives nothing for an address that leads nowhere else. */
	function endOf(start: string): End | undefined {
		let link = start;
		let status: number | undefined;
		for (let hops = 0; hops < MAX_HOPS; hops++) {
			if (!link.startsWith('/')) return { to: link, status: status ?? 301 };
			const [written, query, fragment] = splitLink(link);
			const from = rulePath(written);
			const stays = staysAt(from) && (hops > 0 || !query);
			const location = rules.length > 0 && !stays ? site.locate(site.settings.home + link) : undefined;
			const move = stays ? undefined : (moves.get(keyOf({ from, query })) ?? moves.get(pathKey(from)));
			const next = location?.rule?.status ?? (move && (move.status ?? 301));
			if (next === undefined) {
				const path = decoded(written);
				if (status === undefined) return undefined;
				const outer = isServed(path) ? undefined : outerHref(open, path);
				return { to: (outer ?? urls.href(path)) + link.slice(written.length), status, path: outer ? undefined : path };
			}
			status = chainStatus(status, next);
			if (isError(status)) return { status };
			const isUpload = location?.rule ? location.kind === 'file' : move?.isUpload;
			const to = location?.rule ? linkOf(location) : (move?.to ?? '');
			if (isUpload) return { to, status, isUpload };
			link = to.includes('#') ? to : to + fragment;
		}
		return { status: LOOP };
	}

	const plain = new Map<string, Redirect>();
	const lost: string[] = [];
	function add(rule: Omit<Redirect, 'status'> & Pick<RedirectRule, 'scope'>): void {
		const { scope, ...redirect } = rule;
		const { from, query, mindsSlash, ignoresCase, isRule } = rule;
		// WordPress may have had both `/feed/` and `/blog/feed/`, which under that base are one address.
		const spelt = withQuery(ignoresCase ? place(from).toLowerCase() : place(from), query);
		const key = mindsSlash ? spelt : spelt.replace(/\/(?=\?|$)/, '');
		if (plain.has(key) || (!isRule && plain.has(key.toLowerCase()))) return;
		const { path, ...end } = endOf(withQuery(encodePath(from), query)) ?? { status: STAYS };
		const leadsToItself = rule.to !== undefined && pathKey(rulePath(splitLink(rule.to)[0])) === pathKey(from);
		if (end.status === LOOP) reportLoop(open, nameOfRule(rule));
		if (end.status === STAYS && isRule && !scope && !leadsToItself) reportLeftOut(open, rule);
		if (end.status === LOOP || end.status === STAYS) return;
		if (!query && path !== undefined && path !== from && place(path) === place(from)) return;
		if (isRule && path !== undefined && !isServed(path) && !ownPaths.mayHave(path)) lost.push(nameOfRule(rule));
		const isForHosts = moves.get(keyOf(rule))?.isForHosts;
		plain.set(key, { ...redirect, to: undefined, isUpload: false, ...end, isForHosts });
	}
	// The rules for withdrawn addresses come first in the list, and know nothing of case or parameters.
	const written = rules.filter(({ isPattern }) => !isPattern);
	for (const rule of written) if (rule.scope !== 'page') add({ ...rule, isRule: true });
	const taken = new Set([...plain.values()].map(keyOf));
	for (const rule of written) if (rule.scope === 'page' && !taken.has(keyOf(rule))) add({ ...rule, isRule: true });
	for (const move of moves.values()) add({ ...move, otherParameters: move.query ? 'drop' : 'pass', isRule: false });
	reportLostTargets(open, lost);
	const patterns = rules.filter(({ from, isPattern, scope, to = '' }) => {
		if (!isPattern || scope === 'page') return false;
		const sample = fillTarget(to, () => '1');
		const isLoop = sample.startsWith('/') && endOf(sample)?.status === LOOP;
		if (isLoop) reportLoop(open, from);
		return !isLoop;
	});
	return { plain: [...plain.values()], patterns };
}
