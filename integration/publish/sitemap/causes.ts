/** Finds the likely reason why an address in WordPress's sitemap has no page. */
import type { PageSubject } from '../../../src/recover/frame/shown-entry.ts';
import { isInternalType } from '../../../src/site/known-types.ts';
import { routesOf } from '../../../src/site/options.ts';
import type { SitemapAddress } from '../../../src/site/wordpress-sitemap.ts';
import { own } from '../../../src/values/json.ts';
import type { OpenSite } from '../project.ts';
import type { ShownPages } from '../public-types/shown-pages.ts';

/** Each ends a sentence about some addresses. */
export const CAUSES = {
	option: 'the option `pages` leaves them out',
	password: 'they have a password, and such entries are never published',
	redirected: 'WordPress redirects them, by a rule that the build could not read. Add it to `redirects.rules`',
	absent: 'WordPress shows a visitor no page there, so they need a login or its sitemap is out of date',
	unanswered: 'WordPress did not answer for them',
	offline: 'the network is off, and the cache has no copy of them',
	taxonomy: 'their taxonomy is not in the API. Register it with `show_in_rest`',
	hidden: 'the API does not list them, though it has their type. A plugin for members or languages may filter it',
	records: "their type seems to hold a plugin's own records. To publish it, name it in `pages.types`",
	empty: 'they are archives with no published entry',
	attachment: 'they are pages of attachments that no published entry has',
	moved:
		'their pages are at other addresses now. A static host needs a rule for a query or another host: see `redirects.formats`',
	elsewhere: "they are not under WordPress's address",
	other: 'a plugin makes them from no entry or term. Add a page or a redirect for each',
};

export type Cause = keyof typeof CAUSES;

function causeOfSubject(subject: PageSubject, { engine: { site, options }, source }: OpenSite): Cause {
	const routes = routesOf(options.pages);
	const isOff = (route: unknown): boolean => route === false || route === 'private';
	switch (subject.kind) {
		case 'entry': {
			if (subject.type === 'attachment') return routes.redirects ? 'attachment' : 'option';
			if (isOff(own(routes.types, subject.type))) return 'option';
			if (subject.hasPassword) return 'password';
			return isInternalType(subject.type, options.extensions) ? 'records' : 'hidden';
		}
		case 'type':
			return [routes.types, routes.typeArchives].some((it) => isOff(own(it, subject.type))) ? 'option' : 'empty';
		case 'term':
			if (isOff(own(routes.taxonomies, subject.taxonomy))) return 'option';
			return [...site.taxonomies(), ...(source.taxonomies ?? [])].some(({ name }) => name === subject.taxonomy)
				? 'empty'
				: 'taxonomy';
		case 'author':
			return routes.authors === false ? 'option' : 'empty';
		case 'other':
			return 'other';
	}
}

/** What the name of its file in the sitemap says that an address is, which is enough to tell the user's own choices. */
export function causeByName({ part: { name, listsTerms } }: SitemapAddress, open: OpenSite): Cause | undefined {
	if (name === undefined) return undefined;
	if (name === 'author') return causeOfSubject({ kind: 'author' }, open);
	const { source, engine } = open;
	const isTaxonomy =
		listsTerms ||
		source.taxonomies?.some((it) => it.name === name) ||
		own(routesOf(engine.options.pages).taxonomies, name) !== undefined;
	if (isTaxonomy) return causeOfSubject({ kind: 'term', taxonomy: name }, open);
	const cause = causeOfSubject({ kind: 'entry', type: name, id: 0, hasPassword: false }, open);
	return cause === 'hidden' ? undefined : cause;
}

/** By what WordPress shows there. */
export async function causeByPage({ url }: SitemapAddress, pages: ShownPages, open: OpenSite): Promise<Cause> {
	const page = await pages.get(url);
	if (typeof page === 'string') return page === 'failed' ? 'unanswered' : page;
	const [asked, served] = [url, page.copy.url].map((it) => new URL(it).pathname.replace(/\/$/, ''));
	return asked === served ? causeOfSubject(page.subject, open) : 'redirected';
}
