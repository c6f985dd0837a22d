/** A redirect, or an address that is gone. It is plain JSON. */
export interface RedirectRule {
	/** A decoded path below the site's home, or with `isPattern` a RegExp's source, which is tried on that and its query. */
	from: string;
	isPattern?: boolean;
	/** The parameters that a plain rule needs, as in a URL and without the `?`. */
	query?: string;
	/** What further parameters do: keep a plain rule from matching, get dropped, or go along, which is the default. */
	otherParameters?: 'refuse' | 'drop' | 'pass';
	ignoresCase?: boolean;
	/** `/a` and `/a/` are two addresses. */
	mindsSlash?: boolean;
	/** A URL, or a link from the site's home. It takes the place of what a pattern matched, with `$1` for a group. */
	to?: string;
	/** From 400 up there is no `to`. `STAYS` keeps later rules from an address. */
	status: number;
	/** `'missing'` is only for an address that has no page, and `'page'` only for one that has. */
	scope?: 'missing' | 'page';
	/** It is from the options, and so speaks of the new site's addresses. */
	isOwn?: boolean;
}

export const STAYS = 200;
/** HTTP's "Loop Detected". No host is given it. */
export const LOOP = 508;
/** As many as a browser follows. */
export const MAX_HOPS = 20;

export const isError = (status: number): boolean => status >= 400;

/** The status of a chain as one step. It is permanent only if every step is. */
export function chainStatus(first: number | undefined, next: number): number {
	const isPermanent = (status: number): boolean => status === 301 || status === 308;
	return first === undefined || isError(next) || (isPermanent(first) && !isPermanent(next)) ? next : first;
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The path, the query without its `?`, and the fragment with its `#`. */
export function splitLink(link: string): [path: string, query: string, fragment: string] {
	const [, path = '', query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(link) ?? [];
	return [path, query, fragment];
}

export const withQuery = (path: string, query: string | undefined): string => (query ? `${path}?${query}` : path);

/** How a message names a rule. */
export const nameOfRule = ({ from, query }: Pick<RedirectRule, 'from' | 'query'>): string => withQuery(from, query);
