/** Follows a link through the rules, to where a visitor would end up. */
import type { Location, RuleOutcome, Site } from '../model.ts';
import { type Home, pathKey, toPath } from '../paths.ts';
import type { Redirect } from '../redirects.ts';
import { type Match, needsQuery } from './match.ts';
import { chainStatus, isError, LOOP, MAX_HOPS, STAYS } from './rule.ts';
import { rulePath, rulePathOf } from './site-rules.ts';
import type { Withdrawals } from './withdraw.ts';

type Step = Pick<Match, 'status' | 'to'> & Pick<RuleOutcome, 'withdrew'>;

/** `locate` knows the pages that there are, and `moved` has old paths, those of withdrawn entries too. */
export function locateThroughRules(
	locate: Site['locate'],
	site: Pick<Site, 'mediaByUrl'>,
	home: Home,
	{ match, addresses, posts }: Withdrawals,
	moved: ReadonlyMap<string, Redirect>,
): Site['locate'] {
	function stepFrom(url: URL, found: Location): Step | undefined {
		const written = rulePathOf(url, home);
		if (written === undefined) return undefined;
		const [path, query] = [rulePath(written), url.search.slice(1)];
		const key = pathKey(toPath(written));
		const withdrawn = addresses.get(key);
		const isServed =
			found.kind === 'page' ? !withdrawn && pathKey(found.path) === key : site.mediaByUrl(url.href) !== undefined;
		// WordPress serves a file that it has before any rule, and the library tells which it has.
		const isKnown = found.kind === 'page' || (found.kind === 'file' && found.media !== undefined);
		const byRule = (parameters: string): Match | undefined =>
			match(path, parameters, (rule) => {
				if (rule.scope === 'page') return withdrawn !== undefined;
				if (rule.scope === 'missing' && (withdrawn || found.kind !== 'unknown' || moved.has(key))) return false;
				return !isServed || needsQuery(rule);
			});
		// A static host cannot keep a page for the addresses with other parameters, as WordPress may.
		const step = byRule(query) ?? withdrawn ?? (query && !isKnown ? byRule('') : undefined);
		if (step) return step.status === STAYS ? undefined : { ...step, withdrew: withdrawn?.withdrew };
		if (isKnown) return undefined;
		const id = path === '/' ? (url.searchParams.get('p') ?? url.searchParams.get('page_id')) : undefined;
		const to = posts.get(Number(id))?.path ?? moved.get(key)?.to;
		return to === undefined ? undefined : addresses.get(pathKey(to));
	}

	return (link) => {
		const first = locate(link);
		if (
			!first ||
			(first.kind === 'page' && home.plainPathOf(link) === first.path && !addresses.has(pathKey(first.path)))
		)
			return first;
		let url = home.resolve(link.trim());
		let found = first;
		let rule: RuleOutcome | undefined;
		const asked = url && home.pathOf(url);
		const unknown: Location = first.kind === 'unknown' ? first : { kind: 'unknown', path: asked ?? '/', rest: '' };
		for (let hops = 0; url && hops < MAX_HOPS; hops++) {
			const step = stepFrom(url, found);
			if (!step) return rule ? { ...found, rule } : found;
			rule = { status: chainStatus(rule?.status, step.status), withdrew: rule ? rule.withdrew : step.withdrew };
			if (isError(step.status) || step.to === undefined) return { ...unknown, rule };
			// As a browser does, it keeps the fragment.
			const to = (step.to.startsWith('/') ? home.url : '') + step.to + (step.to.includes('#') ? '' : url.hash);
			url = home.resolve(to);
			const next = url && locate(url.href);
			if (!next) return { ...unknown, rule: { ...rule, url: url?.href } };
			found = next;
		}
		return { ...unknown, rule: { status: LOOP } };
	};
}
