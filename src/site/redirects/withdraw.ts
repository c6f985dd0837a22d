/** Takes the entries and archives out of a site whose addresses a rule redirects, or says are gone. */
import type { Report } from '../../errors/diagnostic.ts';
import { firstFew, lazy } from '../../values/collections.ts';
import type { Archives } from '../archives.ts';
import { wordpressPath } from '../entry-paths.ts';
import type { Post, RuleOutcome } from '../model.ts';
import { pathKey } from '../paths.ts';
import { isInLists } from '../privacy.ts';
import type { Records } from '../records.ts';
import { createMatcher, type Match, type MatchRule, needsQuery } from './match.ts';
import { isError, MAX_HOPS, type RedirectRule, STAYS, splitLink } from './rule.ts';
import { rulePath } from './site-rules.ts';

export interface WithdrawnAddress extends Match {
	path: string;
	withdrew: RuleOutcome['withdrew'];
}

export class Withdrawals {
	readonly match: MatchRule;
	/** By `pathKey`: where each was in WordPress, and where it would be here. */
	readonly addresses = new Map<string, WithdrawnAddress>();
	readonly posts = new Map<number, Post>();
	readonly #records: Records;
	readonly #hasRules: boolean;
	/** Permalinks may end with no slash, which a rule can tell apart. */
	readonly #hasSlashes = lazy(() => {
		const links = [...this.#records.entries.values()].map(({ link = '' }) => link);
		return !links.some((link) => /\/[^/.?]+$/.test(URL.parse(link)?.pathname ?? '') && !link.includes('?'));
	});

	constructor(rules: readonly RedirectRule[], records: Records) {
		this.match = createMatcher(rules);
		this.#records = records;
		this.#hasRules = rules.length > 0;
	}

	/** Call it when entries have their paths, since a page's is made of its parents', and before anything lists them. */
	takeEntries(report: Report): void {
		if (!this.#hasRules) return;
		const { posts, entries, terms, authors, translations } = this.#records;
		for (const post of posts.values()) {
			const { oldSlugs = [], link } = entries.get(post.id) ?? {};
			const old = post.path && wordpressPath(post, this.#records);
			const former = oldSlugs.map((slug) => old.replace(`/${post.slug}/`, () => `/${rulePath(slug)}/`));
			if (post.path && this.#takes(post.path, old, 'entry', former, link)) this.posts.set(post.id, post);
		}
		for (const post of this.posts.values()) {
			if (post.language) delete translations.post.get(post.id)?.[post.language];
			const address = this.addresses.get(pathKey(post.path));
			if (address && !address.withdrew) {
				post.isRedirected = true;
				continue;
			}
			(posts as Map<number, Post>).delete(post.id);
			const own = isInLists(post) ? Object.values(post.terms).flat() : [];
			for (const term of own.flatMap((id) => terms.get(id) ?? [])) term.count--;
		}
		const writers = new Set([...posts.values()].map(({ path, author }) => path && author));
		for (const { author = 0 } of this.posts.values())
			if (!writers.has(author)) (authors as Map<number, unknown>).delete(author);
		this.#report(report);
	}

	withoutArchives(archives: Archives): Archives {
		if (!this.#hasRules) return archives;
		const oldPaths = new Map(archives.moved.map(([from, to]) => [to, from]));
		const { settings, routes, terms, translations } = this.#records;
		const list = archives.list.filter((archive) => {
			const { kind, path, language } = archive;
			const { postsPage = 0 } = settings.languages?.find(({ tag }) => tag === language)?.settings ?? settings;
			// The list of posts goes with its page, for which it has found another place.
			const hasLostPage = kind === 'home' && routes.home === true && this.posts.has(postsPage);
			if (!hasLostPage && !this.#takes(path, oldPaths.get(path) ?? path, 'archive')) return true;
			if (language) delete archives.translations.get(path)?.[language];
			const term = archive.kind === 'term' ? terms.get(archive.term) : undefined;
			// Lists of terms leave out those with no entries.
			if (term) term.count = 0;
			if (term?.language) delete translations.term.get(term.id)?.[term.language];
			return false;
		});
		return { ...archives, list };
	}

	/** A plain rule for each address, so that one which a pattern took gets a page that leads on, and a rule on every host. */
	asRules(): RedirectRule[] {
		return [...this.addresses.values()].map(({ path, to, status }) => ({ from: path, to, status, scope: 'page' }));
	}

	#report(report: Report): void {
		const paths = [...this.posts.values()].map(({ path }) => path);
		if (paths.length === 0) return;
		report({
			code: 'withdrawn-entries',
			subject: 'redirects',
			message: `A rule redirects these entries or says that they are gone, so they have no page: ${firstFew(paths, 20)}.`,
			level: 'note',
		});
	}

	#takes(
		path: string,
		old: string,
		kind: RuleOutcome['withdrew'],
		former: readonly string[] = [],
		link?: string,
	): boolean {
		const asLinked = (it: string): string => (it === '/' || this.#hasSlashes() ? it : it.replace(/\/$/, ''));
		// The user's pattern for old addresses, such as `/2020/*`, is not meant for the entries that they moved from there.
		const found =
			this.match(path, '', (rule) => takesPages(rule) && rule.isOwn === true) ??
			this.match(asLinked(old), '', (rule) => takesPages(rule) && !(rule.isOwn && rule.isPattern)) ??
			this.#ruleAt(link);
		if (!found || found.status === STAYS || this.#leadsBack(found, [path, old, ...former])) return false;
		// With a live site's theme, pages are as in WordPress, whose lists and menus know nothing of its redirects.
		const { isThemed, source } = this.#records;
		const staysListed =
			kind === 'entry' && isThemed && source.publicSite && !found.rule.isOwn && !isError(found.status);
		const withdrew = staysListed ? undefined : kind;
		for (const it of [old, path]) this.addresses.set(pathKey(it), { ...found, path: it, withdrew });
		return true;
	}

	/** For a link that is more than its path: a plain permalink, or one that names a language by its query or its host. */
	#ruleAt(link: string | undefined): Match | undefined {
		const { home } = this.#records;
		const url = link && !home.plainPathOf(link) ? home.resolve(link) : undefined;
		const path = url && (url.search || home.languageFolder(url)) ? home.pathOf(url) : undefined;
		const allows = (rule: RedirectRule): boolean =>
			takesPages(rule) && !rule.isOwn && (!url?.search || needsQuery(rule));
		return path ? this.match(path, url?.search.slice(1), allows) : undefined;
	}

	/** A rule such as `/a` to `/a/`, or one in a loop, must not cost a page. */
	#leadsBack(first: Match, own: readonly string[]): boolean {
		let { to } = first;
		for (let hops = 0; hops < MAX_HOPS; hops++) {
			if (!to?.startsWith('/')) return false;
			const [written, query] = splitLink(to);
			const path = rulePath(written);
			const next = this.match(path, query, takesPages);
			const staysThere = next?.to !== undefined && pathKey(rulePath(splitLink(next.to)[0])) === pathKey(path);
			if (!next || next.status === STAYS || staysThere) return own.some((it) => pathKey(it) === pathKey(path));
			to = next.to;
		}
		return true;
	}
}

const takesPages = ({ scope }: RedirectRule): boolean => scope !== 'missing';
