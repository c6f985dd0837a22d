/** The redirects as a host has to apply them: with Astro's `base`, and in an order in which the first match is right. */
import { encodePath } from '../../../src/site/paths.ts';
import { needsQuery } from '../../../src/site/redirects/match.ts';
import { type Atom, atomsOf, fillTarget, groupReference, TOKEN } from '../../../src/site/redirects/pattern.ts';
import { escapeRegExp, nameOfRule, type RedirectRule, splitLink, withQuery } from '../../../src/site/redirects/rule.ts';
import { rulePath } from '../../../src/site/redirects/site-rules.ts';
import type { OpenSite } from '../project.ts';
import { formerAddressRules } from './former-addresses.ts';
import type { Redirect, Redirects } from './gather.ts';
import { languageHosts } from './languages.ts';

/** A pattern matches a whole address, and `to` is all of its target. Unless it has a host or a query, a file comes first. */
export interface HostRule extends Omit<RedirectRule, 'scope' | 'isOwn'> {
	/** For messages. */
	name: string;
	/** It is only for this host. */
	host?: string;
	/** A format that cannot say it need not report that. */
	isOptional?: boolean;
	/** It is an upload's old address, which can get a copy of the file in its place. */
	isOldUpload?: boolean;
}

export const givesWayToFiles = (rule: HostRule): boolean => Boolean(rule.isPattern) && !rule.host && !needsQuery(rule);

const textOf = (atoms: readonly Atom[]): string => atoms.map(({ source, quantifier }) => source + quantifier).join('');
const takesAll = (atom: Atom | undefined): boolean => /^(?:\.[*+]|\(\.[*+]\))$/.test(textOf(atom ? [atom] : []));

/** A rule's pattern may match a part of an address, and the rest of that stays around the target. */
function wholePatterns(rule: RedirectRule, base: string, open: OpenSite): HostRule[] {
	const all = atomsOf(rule.from);
	const hasBranches = all.some(({ source }) => source === '|');
	const atoms = all.filter(
		({ source }, index) => source !== '^' && (source !== '$' || index < all.length - 1 || hasBranches),
	);
	const body = hasBranches ? `(?:${textOf(atoms)})` : textOf(atoms);
	const groups = atoms.reduce((sum, atom) => sum + atom.groups, 0);
	const hasRest = hasBranches || (all.at(-1)?.source !== '$' && !takesAll(atoms.at(-1)));
	const isElsewhere = /^https?:/i.test(rule.to ?? '');
	const [folder, outside] = [(base + open.mount.base.slice(1)).slice(0, -1), base.slice(0, -1)];
	// What starts with `pages.base` does not get it again, and a page of the user's never does.
	const hasBase = (start: string): boolean => !open.mount.repeatsBase && start.startsWith(open.mount.base);
	const target = rulePath(splitLink(rule.to ?? '')[0]);
	const leadsOutside =
		hasBase(target) || (target !== '/' && !open.mount.has(target) && open.outer.ownPaths.has(target));
	const literal = hasBranches ? '' : atoms.map((it) => (it.quantifier ? '\n' : (it.literal ?? '\n'))).join('');
	const whole = (before: string): HostRule => {
		const shift = before ? 1 : 0;
		const shifted = body.replace(TOKEN, (it) => (/^\\[1-8]$/.test(it) ? `\\${Number(it[1]) + shift}` : it));
		const start = isElsewhere
			? ''
			: encodePath(!before && leadsOutside ? outside : folder) + (before && groupReference(1));
		const rest = hasRest ? groupReference(groups + shift + 1) : '';
		const { status, ignoresCase, to } = rule;
		return {
			...{ name: rule.from, isPattern: true, status, ignoresCase },
			from: `^${escapeRegExp(!before && hasBase(literal) ? outside : folder)}${before}${shifted}${hasRest ? '(.*)' : ''}$`,
			to: to && start + fillTarget(to, (number) => groupReference(number && number + shift)) + rest,
		};
	};
	if (all[0]?.source === '^' || takesAll(atoms[0])) return [whole('')];
	if (atoms[0]?.literal !== '/') return [whole('(.*?)')];
	// Whoever leaves out the `^` seldom means the deeper addresses that this also matches.
	return isElsewhere ? [whole('')] : [whole(''), { ...whole('(/.*?)'), isOptional: true }];
}

/** Its `from` is still the engine's path. */
function plainRule(redirect: Redirect, to: string | undefined): HostRule {
	const { from, query, status, ignoresCase, mindsSlash, otherParameters = 'pass' } = redirect;
	const [path, own, fragment] = splitLink(to ?? '');
	// The host passes the parameters on, those that the rule names too.
	const passed = otherParameters === 'pass' && query ? [...new URLSearchParams(query).keys()] : [];
	const kept = own.split('&').filter((pair) => !passed.some((name) => new URLSearchParams(pair).has(name)));
	return {
		...{ name: nameOfRule(redirect), from, query, status, ignoresCase, mindsSlash },
		// A static host has no page to show for the address with other parameters, as WordPress may.
		otherParameters: otherParameters === 'refuse' && !query ? 'drop' : otherParameters,
		to: to && withQuery(path, kept.join('&')) + fragment,
	};
}

/** `linkToUpload` gives the link for one of WordPress's files, and `written` the names of those in the output. */
export async function hostRules(
	open: OpenSite,
	{ plain, patterns, kept }: Redirects,
	linkToUpload: (url: string) => string | Promise<string>,
	written?: () => string[],
): Promise<HostRule[]> {
	const {
		engine: { site },
		project: { urls },
		mount,
	} = open;
	const base = rulePath(urls.base);
	const origin = urls.origin ?? new URL(site.settings.home).origin;
	const hosts = languageHosts(site, origin).flatMap(({ host, root, folder }): HostRule[] => {
		const rule = (from: string, to: string): HostRule => ({
			...{ name: `${host}/`, host, isPattern: true, status: 301 },
			...{
				from: `^${escapeRegExp(root)}${from}(.*)$`,
				to: origin + urls.base + encodePath(mount.base).slice(1) + to + groupReference(1),
			},
		});
		// Uploads are the same in every language.
		return [rule('wp-content/', 'wp-content/'), rule('', encodePath(folder).slice(1))];
	});
	const exact = await Promise.all(
		plain.map(async (it) => plainRule(it, it.isUpload && it.to ? await linkToUpload(it.to) : it.to)),
	);
	const former = formerAddressRules(open, { paths: kept, rules: exact }, written);
	// WordPress may lead from /blog/a/ to /a/, or back. Under that base they are one address.
	const leadsToItself = ({ from, to = '' }: HostRule): boolean => {
		const sample = fillTarget(to, () => '1');
		return mount.base !== '/' && sample !== to && new RegExp(from).test(rulePath(sample));
	};
	const rules = [
		...exact.map((rule) => ({ ...rule, from: base + mount.place(rule.from).slice(1) })),
		...former.filter(({ isPattern }) => !isPattern),
		...patterns.flatMap((rule) => wholePatterns(rule, base, open)).filter((it) => !leadsToItself(it)),
		...former.filter(({ isPattern }) => isPattern),
	];
	return [...hosts, ...rules.filter(needsQuery), ...rules.filter((rule) => !needsQuery(rule))];
}
