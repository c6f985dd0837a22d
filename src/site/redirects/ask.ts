/** Where a plugin's rules cannot be read, finds those that take a page by asking WordPress for each address. */
import type { AmendContext, Amendment } from '../amendment.ts';
import { createSite } from '../create-site.ts';
import { routesOf } from '../options.ts';
import { decodePercent, Home } from '../paths.ts';
import type { AddressStatus } from '../public-site.ts';
import type { SourceSite } from '../source.ts';
import { isError, type RedirectRule } from './rule.ts';

interface Address {
	url: string;
	/** In the site's form. */
	path: string;
	isEntry: boolean;
	/** No API gave it, so WordPress may only be putting it right. */
	isGuess: boolean;
}

/** A site is tried with so many first, since all of it may lead elsewhere. */
const SAMPLE = 25;

/** As they are in WordPress, whatever the option `pages` makes of them. */
function addressesOf(source: SourceSite, { options }: AmendContext): Address[] {
	const redirects = { rules: [], formats: [] };
	const site = createSite(source, { ...options, pages: routesOf(false), redirects }, () => {});
	const linksOf = (records: readonly { id?: number; link?: string }[] = []) =>
		new Map(records.map(({ id, link }) => [id, link]));
	const [entries, terms, authors] = [linksOf(source.entries), linksOf(source.terms), linksOf(source.authors)];
	const hasPaths = !source.entries.some(({ link }) => link?.includes('?p='));
	const { posts } = site.query({ type: 'any', includeHidden: true });
	return [
		...posts.flatMap(({ id, path }) => {
			const url = path && entries.get(id);
			return url ? { url, path, isEntry: true, isGuess: false } : [];
		}),
		...site.archives().flatMap((archive) => {
			const given =
				archive.kind === 'term'
					? terms.get(archive.term)
					: archive.kind === 'author' && !archive.language
						? authors.get(archive.author)
						: undefined;
			// The list of posts is at an entry's address, or at the root.
			const url = given ?? (hasPaths && archive.kind !== 'home' ? site.url(archive.path) : undefined);
			return url ? { url, path: archive.path, isEntry: false, isGuess: !given } : [];
		}),
	];
}

function ruleFor(
	{ url, path, isGuess }: Address,
	{ status, location, by }: AddressStatus,
	home: Home,
): RedirectRule | [] {
	const rule = { from: home.permalink(url) ?? path, status, scope: 'page' } as const;
	// A cache or a firewall may answer 404, but names no plugin.
	if (isError(status)) return status === 410 || status === 451 || by ? rule : [];
	const target = location ? URL.parse(location) : null;
	if (!target || !/^https?:$/.test(target.protocol) || (isGuess && by === 'WordPress')) return [];
	const asked = new URL(url).pathname;
	const isLogin =
		target.pathname.endsWith('/wp-login.php') ||
		(asked !== '/' && decodePercent(target.search).includes(decodePercent(asked)));
	// A site with languages sends a visitor on from its root, by the language of their browser.
	const isChoice = path === '/' && home.hasHost(target);
	return isLogin || isChoice ? [] : { ...rule, to: target.href };
}

export async function askForRules(source: SourceSite, context: AmendContext): Promise<Amendment> {
	const { publicSite, settings } = source;
	if (!publicSite?.statuses || !settings?.home)
		return { outcome: 'WordPress could not be asked which pages they take.' };
	if (source.redirectsAsked) return { outcome: source.redirectsAsked };
	const { statuses } = publicSite;
	const home = new Home(settings.home, source.languages);
	const addresses = addressesOf(source, context);
	const ask = async (name: string, some: readonly Address[]) => {
		const answers = await statuses(
			name,
			some.map(({ url }) => url),
		);
		const rulesOf = (it: Address): RedirectRule[] =>
			[answers.get(it.url) ?? []].flat().flatMap((answer) => ruleFor(it, answer, home));
		const entries = some.filter(({ url, isEntry, path }) => isEntry && path !== '/' && answers.has(url));
		const takesAll = entries.length > 1 && entries.flatMap(rulesOf).length > 0.9 * entries.length;
		return { rules: some.flatMap(rulesOf), unknown: some.filter(({ url }) => !answers.has(url)), takesAll };
	};
	const step = Math.ceil(addresses.length / SAMPLE);
	const sample =
		step > 10
			? await ask(
					'sample',
					addresses.filter((_, index) => index % step === 0),
				)
			: undefined;
	const { rules, unknown, takesAll } = sample?.takesAll ? sample : await ask('pages', addresses);
	if (takesAll) {
		const outcome =
			'WordPress sends visitors on from nearly every page, as a headless or closed site does, so no page is withdrawn.';
		return { outcome, redirectsAsked: outcome };
	}
	if (unknown.length > 0) {
		context.report({
			code: 'redirects-unasked',
			subject: 'redirects',
			message: `WordPress gave no status for ${unknown.length} of ${addresses.length} addresses (first: ${unknown[0]?.path}), so a page that it redirects may be published.`,
			hint: 'Build again with the network on, which asks for those.',
		});
	}
	const outcome = `WordPress was asked for ${addresses.length - unknown.length} addresses of entries and archives, of which it redirects or withdraws ${rules.length}.`;
	return { outcome, redirectsAsked: outcome, redirects: [...rules, ...(source.redirects ?? [])] };
}
