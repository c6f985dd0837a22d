/** Answers a request from the site's redirects, in `astro dev` and in a built server. */
import { createMatcher } from '../../src/site/redirects/match.ts';
import { rulePath } from '../../src/site/redirects/site-rules.ts';
import { givesWayToFiles, type HostRule } from '../publish/redirects/host-rules.ts';

export interface RedirectAnswer {
	status: number;
	location?: string;
}

/** With `isMissing`, the site has nothing at the address, and so patterns apply too. */
export type Redirector = (url: URL, isMissing: boolean) => RedirectAnswer | undefined;

export function createRedirector(rules: readonly HostRule[]): Redirector {
	const match = createMatcher(rules);
	return (url, isMissing) => {
		const found = match(rulePath(url.pathname), url.search.slice(1), (it) => {
			const rule = it as HostRule;
			return (isMissing || !givesWayToFiles(rule)) && (rule.host ?? url.hostname) === url.hostname;
		});
		if (!found?.to) return found && { status: found.status };
		// Parsing encodes what a header cannot hold.
		const to = URL.parse(found.to, url.href);
		if (!to) return undefined;
		const isOwn = found.to.startsWith('/');
		return { status: found.status, location: isOwn ? to.pathname.replace(/^\/+/, '/') + to.search + to.hash : to.href };
	};
}
