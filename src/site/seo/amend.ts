/** Turns an SEO plugin on where a source shows it. The heads themselves are read when their pages are made. */
import { own } from '../../values/json.ts';
import type { Amend, AmendContext, Amendment } from '../amendment.ts';
import type { Site } from '../model.ts';
import { pathKey } from '../paths.ts';
import { isPublished } from '../privacy.ts';
import type { PublicSite } from '../public-site.ts';
import type { SourceEntry, SourceSite } from '../source.ts';
import type { SourceRules } from '../source-rules.ts';
import { compareValues } from '../text.ts';
import { firstFields, isFilled, type NamedSeo, savedPlugins } from './fields.ts';
import { isDescribed, readPageHead } from './head.ts';
import { shownPageSize } from './page-size.ts';
import type { DisabledArchive, SavedSeo, SeoPlugin } from './plugin.ts';
import { withPrimaryTerms } from './primary-terms.ts';

const IS_SAVED = 'is saved';

/** Whether the site has this plugin's fields, and no WordPress to render its shortcodes. */
export const hasSavedSeo = (name: string, site: Site): boolean => site.extensionData(name, IS_SAVED) === true;

const reader =
	({ meta = {} }: Pick<SourceEntry, 'meta'>) =>
	(key: string): unknown =>
		own(meta, key);
const hasKeys = ({ meta = {} }: Pick<SourceEntry, 'meta'>, { keys }: SavedSeo): boolean =>
	Object.keys(meta).some((key) => keys.test(key));

/** A plugin in use has its keys on the entries that were written last, which one that was removed has not. */
function byUse(plugins: NamedSeo[], entries: readonly SourceEntry[]): NamedSeo[] {
	if (plugins.length < 2) return plugins;
	const latest = new Map<NamedSeo, string>();
	for (const entry of entries) {
		const [only, other] = plugins.filter(({ saved }) => hasKeys(entry, saved));
		const date = entry.date ?? entry.dateGmt ?? '';
		if (only && !other && date > (latest.get(only) ?? '')) latest.set(only, date);
	}
	// Where nothing tells, the later in the list is the one that imports from the other.
	return plugins.toReversed().sort((one, other) => compareValues(latest.get(other) ?? '', latest.get(one) ?? ''));
}

function fromMeta(name: string, saved: SavedSeo, source: SourceSite, { options }: AmendContext): Amendment | undefined {
	const count = source.entries.filter((entry) => isPublished(entry) && hasKeys(entry, saved)).length;
	const terms = (source.terms ?? [])
		.filter((term) => hasKeys(term, saved))
		.map((term) => [`term ${term.id}`, saved.fields(reader(term))] as const)
		.filter(([, fields]) => isFilled(fields));
	if (count + terms.length === 0) return undefined;
	const earlier = source.seo?.kind === 'saved' ? source.seo.plugins : [];
	const plugins = byUse(savedPlugins([...earlier, name], options.extensions), source.entries);
	const isOurs = (entry: SourceEntry): boolean =>
		plugins.length === 1 || (firstFields(plugins, (it) => it.saved.fields(reader(entry)))?.name ?? name) === name;
	return {
		seo: { kind: 'saved', plugins: plugins.map((it) => it.name) },
		entries: withPrimaryTerms(source, (entry, taxonomy) =>
			isOurs(entry) ? saved.primaryTermKey?.(taxonomy) : undefined,
		),
		data: { ...Object.fromEntries(terms), [IS_SAVED]: true },
		outcome: `Heads are made from its fields on ${count} of the entries and ${terms.length} of the terms. An export lacks its settings, so its title templates, its default image and which archives it hides are not known.`,
	};
}

/** The kinds of archive that WordPress answers with a redirect to the home page, which it does for all of a kind or none. */
async function disabledArchives(source: SourceSite, site: PublicSite): Promise<DisabledArchive[]> {
	const home = source.settings?.home ?? '';
	const post = source.entries.find((it) => it.type === 'post' && isPublished(it));
	const format = source.terms?.find(({ taxonomy }) => taxonomy === 'post_format');
	const homes = [`${home}/`, ...(source.languages ?? []).map((it) => it.home)];
	const keyOf = (link: string): string | undefined => {
		const url = URL.parse(link);
		return url ? pathKey(url.pathname) + url.search : undefined;
	};
	const links = {
		date: post?.date && `${home}/?m=${post.date.slice(0, 7).replace('-', '')}`,
		// Security plugins send `?author=1` home too, so only an author's own link tells.
		author: source.authors?.find(({ id, link }) => id === post?.author && !link?.includes('?'))?.link,
		format: format && `${home}/?post_format=${format.slug.replace('post-format-', '')}`,
	};
	const leadsHome = async (link: string | undefined): Promise<boolean> => {
		const answer = link ? await site.page(link) : 'absent';
		return typeof answer !== 'string' && homes.map(keyOf).includes(keyOf(answer.url));
	};
	// A site that is not for visitors may send every address there.
	if (await leadsHome(post?.link)) return [];
	const disabled: DisabledArchive[] = [];
	for (const kind of ['date', 'author', 'format'] as const) if (await leadsHome(links[kind])) disabled.push(kind);
	return disabled;
}

/** The text of a public page that something describes, if the sync met such a page. */
async function describedPage({ settings, entries }: SourceSite, site: PublicSite): Promise<string | undefined> {
	const samples = ['post', 'page'].map((type) => entries.find((it) => it.type === type)?.link);
	for (const link of site.isDescribed ? [`${settings?.home}/`, ...samples] : []) {
		const answer = link ? await site.page(link) : 'absent';
		const html = typeof answer === 'string' ? '' : answer.body().toString();
		if (isDescribed(readPageHead(html, false))) return html;
	}
	return undefined;
}

async function fromLiveSite(
	name: string,
	plugin: SeoPlugin,
	source: SourceSite,
	site: PublicSite,
	context: AmendContext,
) {
	if (source.seo) return undefined;
	const isListed = ({ namespace }: SeoPlugin = {}): boolean =>
		namespace !== undefined && (source.pluginApi?.namespaces.includes(namespace) ?? false);
	if (!isListed(plugin)) {
		if (!plugin.signature || context.options.extensions.some((it) => isListed(it.source?.seo))) return undefined;
		const html = await describedPage(source, site);
		if (html === undefined || !plugin.signature.test(html)) return undefined;
	}
	const disabled = await disabledArchives(source, site);
	const place = plugin.restField ? 'the REST API and the public pages' : 'the public pages';
	const redirects =
		disabled.length > 0 ? ` The ${disabled.join(' and ')} archives are off, and redirect to the home page.` : '';
	return {
		seo: { kind: 'live', plugin: name },
		disabledArchives: disabled,
		settings: {
			...source.settings,
			postsPerPage: source.settings?.postsPerPage ?? (await shownPageSize(source, site)),
		},
		outcome: `Titles, descriptions, robots, canonical URLs, social tags and structured data are read from ${place}.${redirects}`,
	} satisfies Amendment;
}

/** The `source` of an SEO plugin's extension. */
export function seoSource(name: string, plugin: SeoPlugin): SourceRules {
	const amend: Amend = (source, context) =>
		source.publicSite
			? fromLiveSite(name, plugin, source, source.publicSite, context)
			: plugin.saved && fromMeta(name, plugin.saved, source, context);
	return { seo: plugin, amend };
}
