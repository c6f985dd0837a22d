import { isPublished } from '../../src/site/privacy.ts';
import type { SourceEntry, SourceMenu, SourceMenuItem, SourceTerm } from '../../src/site/source.ts';
import { groupBy } from '../../src/values/collections.ts';
import { asPhpArray, asText } from './meta.ts';
import { toId } from './xml-record.ts';

function targetOf(
	{ meta = {} }: SourceEntry,
	home: string,
): Pick<SourceMenuItem, 'url' | 'entry' | 'term'> | undefined {
	const id = toId(meta._menu_item_object_id);
	switch (meta._menu_item_type) {
		case 'post_type':
			return id ? { entry: id } : undefined;
		case 'taxonomy':
			return id ? { term: id } : undefined;
		case 'post_type_archive':
			return { url: `${home}/?post_type=${encodeURIComponent(asText(meta._menu_item_object))}` };
		default:
			return { url: asText(meta._menu_item_url) };
	}
}

function toMenuItem(entry: SourceEntry, home: string): SourceMenuItem[] {
	const { id = 0, meta = {} } = entry;
	const target = targetOf(entry, home);
	if (!target) return [];
	const added = Object.keys(meta).filter((key) => !/^_(?:menu_item|wp)_/.test(key));
	return [
		{
			id,
			parent: toId(meta._menu_item_menu_item_parent),
			order: entry.menuOrder,
			label: entry.title || (meta._menu_item_type === 'post_type_archive' ? asText(meta._menu_item_object) : undefined),
			...target,
			description: entry.content.trim(),
			opensInNewTab: meta._menu_item_target === '_blank',
			rel: asText(meta._menu_item_xfn),
			classes: Object.values(asPhpArray(meta._menu_item_classes)).map(asText),
			...(added.length > 0 && { meta: Object.fromEntries(added.map((key) => [key, meta[key]])) }),
		},
	];
}

/** A classic menu is a term of `nav_menu`, and its items are entries. */
export function readMenus(items: readonly SourceEntry[], terms: readonly SourceTerm[], home = ''): SourceMenu[] {
	const byMenu = groupBy(items.filter(isPublished), (item) => item.terms ?? []);
	return terms
		.filter(({ taxonomy }) => taxonomy === 'nav_menu')
		.map(({ id, slug, name }) => ({
			id,
			slug,
			name,
			items: byMenu.get(id)?.flatMap((item) => toMenuItem(item, home)) ?? [],
		}));
}
