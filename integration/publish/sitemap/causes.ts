/** Finds the likely reason why an address in WordPress's sitemap has no page. */
import type { PageSubject } from '../../../src/recover/frame/shown-entry.ts';
import { isInternalType } from '../../../src/site/known-types.ts';
import { routesOf } from '../../../src/site/options.ts';
import type { SitemapAddress } from '../../../src/site/wordpress-sitemap.ts';
import { own } from '../../../src/values/json.ts';
import type { OpenSite } from '../project.ts';
import type { ShownPages } from '../public-types/shown-pages.ts';

/** Each heads a list of addresses. */
export const CAUSES = {
	option: 'Left out by the option `pages`',
	password: 'Behind a password, and so never published',
	redirected: 'Redirected by WordPress, with a rule that the build could not read and `redirects.rules` can add',
	absent: 'Not shown to a visitor, so behind a login or no longer there',
	unanswered: 'Not answered by WordPress',
	offline: 'Not in the cache, and the network is off',
	taxonomy: 'In a taxonomy that is registered without `show_in_rest`',
	hidden: 'Not listed by the API, which a plugin for members or languages may filter',
	records: "Of a type that seems to hold a plugin's own records, and that `pages.types` can publish",
	empty: 'Archives with no published entry',
	attachment: 'Pages of attachments that no published entry has',
	moved: 'Moved from a query or from another host, which only a rule in `redirects.formats` can follow',
	elsewhere: "Not under WordPress's address",
	other: 'Made by a plugin, from no entry or term',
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
