import { breakLoops, lineage } from '../values/collections.ts';
import type { Menu, MenuItem, Site } from './model.ts';
import { pathKey } from './paths.ts';
import { isPublished } from './privacy.ts';
import type { Records } from './records.ts';
import { isError } from './redirects/rule.ts';
import type { SourceMenu, SourceMenuItem } from './source.ts';
import { nameToText, titleToText } from './text.ts';

/** Tells whether a link that was typed into a menu leads to an entry that is not published. */
function privateLinkTest({ source, home, types }: Records, site: Pick<Site, 'locate'>): (link: string) => boolean {
	const hidden = source.entries.filter((entry) => !isPublished(entry) || !types.has(entry.type ?? 'post'));
	const ids = new Set(hidden.map(({ id }) => String(id)));
	const paths = new Set(hidden.map(({ link, slug }) => pathKey(home.permalink(link) ?? `/${slug}`)));
	return (link) => {
		const location = site.locate(link);
		if (location?.kind !== 'unknown') return false;
		const query = home.resolve(link)?.searchParams;
		return paths.has(pathKey(location.path)) || ids.has(query?.get('p') ?? query?.get('page_id') ?? '');
	};
}

/** Those that it is assigned to, else the one that the source takes it for. */
function languagesOf({ id, language }: SourceMenu, { settings: { languages = [] } }: Records): string[] {
	const assigned = languages.filter(({ menus = {} }) => Object.values(menus).includes(id));
	return (assigned.length > 0 ? assigned : languages.filter(({ slug }) => slug === language)).map(({ tag }) => tag);
}

export function createMenus(records: Records, site: Pick<Site, 'url' | 'locate'>): Menu[] {
	const isPrivateLink = privateLinkTest(records, site);
	const targetOf = ({
		entry,
		term,
		url = '',
		switcher,
	}: SourceMenuItem): { url: string; label: string } | undefined => {
		if (switcher) return records.settings.languages && { url: '', label: '' };
		if (!entry && !term) return isPrivateLink(url) ? undefined : { url, label: url };
		const target = entry ? records.posts.get(entry) : records.terms.get(term ?? 0);
		if (!target?.path) return undefined;
		return { url: site.url(target.path), label: 'title' in target ? target.title : target.name };
	};

	return (records.source.menus ?? []).map((menu) => {
		const ordered = menu.items.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
		const nodes = ordered.map((item) => {
			const found = targetOf(item);
			const rule = found && site.locate(found.url)?.rule;
			const target = rule && (rule.withdrew || isError(rule.status)) ? undefined : found;
			const shown: MenuItem | undefined = target && {
				label: titleToText(item.label) || target.label,
				url: target.url,
				entry: item.entry,
				term: item.term,
				description: titleToText(item.description) || undefined,
				opensInNewTab: item.opensInNewTab ?? false,
				rel: item.rel || undefined,
				classes: item.classes?.filter(Boolean) ?? [],
				children: [],
				...(item.switcher && { switcher: item.switcher }),
			};
			return { id: item.id, parent: item.parent, shown };
		});
		const byId = new Map(nodes.map((node) => [node.id, node]));
		breakLoops(byId);
		const items: MenuItem[] = [];
		for (const node of byId.values()) {
			// The children of an item that is left out move up, since they are published.
			const parent = lineage(node, byId).findLast((it) => it !== node && it.shown)?.shown;
			if (node.shown) (parent?.children ?? items).push(node.shown);
		}
		const languages = languagesOf(menu, records);
		return {
			...{ id: menu.id, slug: menu.slug, name: nameToText(menu.name), items },
			...(menu.locations && { locations: menu.locations }),
			...(languages.length > 0 && { languages }),
		};
	});
}
