/** Finds a public page for each of a block theme's templates, on which WordPress prints that template's CSS. */

import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import { groupBy } from '../../../src/values/collections.ts';

/** A page, and markup that it shows. */
export interface Sample extends Pick<SourceEntry, 'link' | 'content'> {
	/** WordPress answers it with the status 404. */
	isNotFound?: boolean;
}

/** No entry has this id, and WordPress takes it with any form of permalink. */
export const NO_ENTRY = '/?p=2147483647';

function templatesOfEntry({ id, type = 'post', slug, meta }: SourceEntry): unknown[] {
	const own =
		type === 'page' ? [`page-${slug}`, `page-${id}`, 'page'] : [`single-${type}-${slug}`, `single-${type}`, 'single'];
	return [meta?._wp_page_template, ...own, 'singular'];
}

/** The pages of a site, each with the templates that could show it. */
function* pagesOf(site: SourceSite, shown: readonly SourceEntry[]): Generator<[link: string | undefined, unknown[]]> {
	const { home, frontPage, postsPage } = site.settings ?? {};
	const front = site.entries.find(({ id }) => id === frontPage);
	yield [`${home}/`, ['front-page', ...(front ? templatesOfEntry(front) : ['home'])]];
	if (postsPage) yield [site.entries.find(({ id }) => id === postsPage)?.link, ['home']];
	// An entry with comments shows more of its template.
	const comments = groupBy(site.comments ?? [], ({ entry }) => [entry]);
	const weight = ({ id = 0, commentsOpen }: SourceEntry): number =>
		Number(comments.has(id)) * 2 + Number(!!commentsOpen);
	for (const entry of shown.toSorted((one, other) => weight(other) - weight(one))) {
		if (entry.id !== frontPage) yield [entry.link, templatesOfEntry(entry)];
	}
	const used = new Set(shown.flatMap(({ terms = [] }) => terms));
	for (const { id, taxonomy, slug, link } of site.terms?.filter((term) => used.has(term.id)) ?? []) {
		const stem = { category: 'category', post_tag: 'tag' }[taxonomy] ?? `taxonomy-${taxonomy}`;
		yield [link, [`${stem}-${slug}`, `${stem}-${id}`, stem, stem.startsWith('taxonomy') && 'taxonomy', 'archive']];
	}
	for (const { id, slug, link } of site.authors ?? [])
		yield [link, [`author-${slug}`, `author-${id}`, 'author', 'archive']];
	for (const { name, archiveLink } of site.postTypes ?? []) yield [archiveLink, [`archive-${name}`, 'archive']];
	yield [`${home}/?s=`, ['search']];
	yield [home + NO_ENTRY, ['404']];
}

/** The front page comes first. There are none for a site whose templates were not read. */
export function templateSamples(site: SourceSite, shown: readonly SourceEntry[]): Sample[] {
	const templates = site.entries.filter(({ type }) => type === 'wp_template');
	const bySlug = new Map<unknown, string>(templates.map(({ slug, content }) => [slug, content]));
	if (!bySlug.has('index') || !site.settings?.home) return [];
	const samples = new Map<unknown, Sample>();
	for (const [link, slugs] of pagesOf(site, shown)) {
		const slug = slugs.find((it) => it && bySlug.has(it)) ?? 'index';
		if (!link || samples.has(slug)) continue;
		samples.set(slug, { link, content: bySlug.get(slug) ?? '', isNotFound: link.endsWith(NO_ENTRY) });
	}
	return [...samples.values()];
}
