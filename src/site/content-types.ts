import type { Report } from '../errors/diagnostic.ts';
import { groupBy, lazy } from '../values/collections.ts';
import { own } from '../values/json.ts';
import { INTERNAL_ENDING, isInternalTaxonomy, isInternalType, isPublicTaxonomy, PART_TYPES } from './known-types.ts';
import type { LinkedTypes } from './linked-types.ts';
import type { PostType, Taxonomy } from './model.ts';
import type { PagesOptions } from './options.ts';
import type { Home } from './paths.ts';
import type { SourceEntry, SourceSite } from './source.ts';
import { isNamed, type SourceExtension } from './source-rules.ts';
import { nameToText } from './text.ts';

const LABELS: Readonly<Record<string, string>> = {
	post: 'Posts',
	page: 'Pages',
	category: 'Categories',
	post_tag: 'Tags',
	post_format: 'Formats',
};

function labelOf(name: string, given: string | undefined): string {
	const words = name.replace(/[_-]+/g, ' ').replace(/^./, (first) => first.toUpperCase());
	return nameToText(given) || (own(LABELS, name) ?? words);
}

/** A type with only plain permalinks is private: WordPress gives pretty ones to nearly all public types. */
function looksPublic(name: string, entries: readonly SourceEntry[], home: Home, siteIsPretty: boolean): boolean {
	if (INTERNAL_ENDING.test(name)) return false;
	return entries.some(({ link, slug }) => {
		const query = link && !home.permalink(link, slug) ? home.resolve(link)?.searchParams : undefined;
		return !query?.has('post_type') && !(siteIsPretty && query?.has(name));
	});
}

/** What decides whether a type or a taxonomy is public, beside the source. */
interface VisibilityContext {
	routes: PagesOptions;
	home: Home;
	extensions: readonly SourceExtension[];
	links(): LinkedTypes;
	report: Report;
	/** Without pages of ours, nothing is published unless the user's own routes ask for it. */
	hasPages: boolean;
}

type Kind = 'type' | 'taxonomy';

const optionFor = (kind: Kind, name: string, value: string): string =>
	`\`pages: { ${kind === 'type' ? 'types' : 'taxonomies'}: { '${name}': ${value} } }\``;

/** `count` is the number of its entries or terms. */
function reportLeftOut(kind: Kind, name: string, count: number, { report }: VisibilityContext): false {
	report({
		code: kind === 'type' ? 'private-type' : 'private-taxonomy',
		subject: name,
		message: `The ${kind} ${name} seems not to be public in WordPress, so its ${kind === 'type' ? 'entries' : 'terms'} (${count}) are left out.`,
		hint: `Set ${optionFor(kind, name, 'true')} to publish them, or \`'private'\` in the place of \`true\` to end this warning.`,
	});
	return false;
}

function reportUnconfirmed(kind: Kind, name: string, count: number, { report, hasPages }: VisibilityContext): true {
	report({
		code: kind === 'type' ? 'unconfirmed-type' : 'unconfirmed-taxonomy',
		subject: name,
		message: `Nothing in the source says whether the ${kind} ${name} is public, and its ${kind === 'type' ? 'entries' : 'terms'} (${count}) are published.`,
		hint: `If it is, set ${optionFor(kind, name, 'true')}. If not, set ${optionFor(kind, name, "'private'")}.`,
		level: hasPages ? 'warning' : 'note',
	});
	return true;
}

/** The types whose entries the site keeps. Others' entries are private. */
export function resolvePostTypes(
	source: SourceSite,
	published: readonly SourceEntry[],
	context: VisibilityContext,
): Map<string, PostType> {
	const { routes, home } = context;
	const declared = new Map(source.postTypes?.map((type) => [type.name, type]));
	const byType = groupBy(published, ({ type = 'post' }) => [type]);
	const siteIsPretty = byType.get('post')?.some(({ link }) => home.permalink(link)) ?? false;

	const isPublic = (name: string, entries: readonly SourceEntry[]): boolean => {
		const route = own(routes.types, name);
		if (route) return route !== 'private';
		const { isPublic: known, visibility } = declared.get(name) ?? {};
		if (known !== undefined) return known;
		if (visibility === 'private' || isInternalType(name, context.extensions)) return false;
		if (name === 'post' || name === 'page' || entries.length === 0) return true;
		const leaveOut = (): boolean => route !== false && reportLeftOut('type', name, entries.length, context);
		if (!looksPublic(name, entries, home, siteIsPretty)) return leaveOut();
		if (visibility === 'unlisted') return context.links().type(name, entries) || leaveOut();
		if (!visibility || route === false || isNamed(context.extensions, 'publicTypes', name)) return true;
		return context.links().type(name, entries) || reportUnconfirmed('type', name, entries.length, context);
	};

	const types = new Map<string, PostType>();
	for (const name of new Set(['post', 'page', ...declared.keys(), ...byType.keys()])) {
		const entries = byType.get(name) ?? [];
		const hasPages = !PART_TYPES.has(name);
		if (hasPages && !isPublic(name, entries)) continue;
		const ids = new Set(entries.map(({ id }) => id));
		const hasChildren = name !== 'post' && entries.some(({ parent }) => parent && ids.has(parent));
		const { label, isHierarchical = name === 'page' || hasChildren } = declared.get(name) ?? {};
		types.set(name, { name, label: labelOf(name, label), hasPages, isHierarchical });
	}
	return types;
}

/** The taxonomies whose terms the site keeps. `entries` are those that it keeps. */
export function resolveTaxonomies(
	source: SourceSite,
	entries: readonly SourceEntry[],
	context: VisibilityContext,
): Map<string, Taxonomy> {
	const declared = new Map(source.taxonomies?.map((taxonomy) => [taxonomy.name, taxonomy]));
	const terms = groupBy(source.terms ?? [], ({ taxonomy }) => [taxonomy]);
	const used = lazy(() => new Set(entries.flatMap((entry) => entry.terms ?? [])));

	/** Whether it has archives. It is `undefined` if even its terms' names are private. */
	const isPublic = (name: string): boolean | undefined => {
		const route = own(context.routes.taxonomies, name);
		if (route) return route !== 'private' || undefined;
		const { isPublic: known, visibility } = declared.get(name) ?? {};
		if (known !== undefined) return known;
		if (visibility === 'private') return undefined;
		if (isInternalTaxonomy(name, context.extensions)) return false;
		if (!visibility || (visibility === 'unknown' && (route === false || isPublicTaxonomy(name, context.extensions))))
			return true;
		const count = terms.get(name)?.filter(({ id }) => used().has(id)).length ?? 0;
		if (visibility === 'unknown') {
			return count === 0 || context.links().taxonomy(name) || reportUnconfirmed('taxonomy', name, count, context);
		}
		if (context.links().taxonomy(name)) return true;
		if (count > 0 && route !== false) reportLeftOut('taxonomy', name, count, context);
		return undefined;
	};

	const taxonomies = new Map<string, Taxonomy>();
	for (const name of new Set(['category', 'post_tag', ...declared.keys(), ...terms.keys()])) {
		const hasArchives = isPublic(name);
		if (hasArchives === undefined) continue;
		const hasChildren = Boolean(terms.get(name)?.some(({ parent }) => parent));
		const { label, isHierarchical = name === 'category' || hasChildren } = declared.get(name) ?? {};
		taxonomies.set(name, { name, label: labelOf(name, label), isPublic: hasArchives, isHierarchical });
	}
	return taxonomies;
}
