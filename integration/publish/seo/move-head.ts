/** Moves every URL in a head from WordPress to the new site, and copies its images. */
import type { PageState } from '../../../src/engine/page-state.ts';
import { subjectOf } from '../../../src/engine/seo/subject.ts';
import { hasCopiedType } from '../../../src/optimize/images/file-types.ts';
import { searchPath } from '../../../src/site/languages.ts';
import type { Author, Location } from '../../../src/site/model.ts';
import { editTexts, type PageHead, thingsIn, typesOf } from '../../../src/site/seo/head.ts';
import { isObject } from '../../../src/values/json.ts';
import { locationHref } from '../mounted-project.ts';
import type { OpenSite } from '../project.ts';

/** A URL, alone or in text. The full stop after one is not part of it. */
const URLS = /https?:\/\/[^\s"'<>]*[^\s"'<>.,;:!)]/gi;

/** The new site's URL of a page of WordPress's. It gives nothing for a file, or for a URL of another site. */
function pageLink(open: OpenSite, location: Location | undefined): string | undefined {
	return location && location.kind !== 'file' ? open.project.urls.canonical(locationHref(open, location)) : undefined;
}

/** JSON-LD without the actions that the new site cannot carry out. */
function withoutActions(schema: unknown[] = [], types: readonly string[]): unknown[] {
	const isKept = (value: unknown): boolean => !isObject(value) || !typesOf(value).some((it) => types.includes(`${it}`));
	if (thingsIn(schema).every(isKept)) return schema;
	const prune = (_key: string, value: unknown): unknown => {
		if (!Array.isArray(value)) return isKept(value) ? value : undefined;
		const kept = value.filter((it) => it !== undefined);
		return kept.length > 0 || value.length === 0 ? kept : undefined;
	};
	return JSON.parse(JSON.stringify(schema), prune) ?? [];
}

/** The addresses that WordPress has for an author, and that the new site lacks. */
function linksOfAuthor(author: Author, head: PageHead, { source }: OpenSite, { site, request }: PageState): string[] {
	const people = thingsIn([head.schema, head.addedSchema]).filter((thing) => typesOf(thing).includes('Person'));
	const named = [
		...people.flatMap((it) => [it.url, it['@id']]),
		request.kind === 'archive' && request.page === 1 && head.canonical,
		source.authors?.find(({ id }) => id === author.id)?.link,
	];
	return named
		.flatMap((it) => (typeof it === 'string' ? it.replace(/#.*/, '') : []))
		.filter((it) => site.locate(it)?.kind === 'unknown');
}

export async function moveHead(given: PageHead, open: OpenSite, page: PageState): Promise<PageHead> {
	const { engine, environment, project } = open;
	const { site, request } = page;
	const { href, canonical, origin = '' } = project.urls;
	const missing = [!environment.hasSearch && 'SearchAction', project.options.forms !== 'wordpress' && 'CommentAction'];
	const [schema = [], addedSchema] = [given.schema, given.addedSchema].map((it) =>
		withoutActions(it, missing.map(String)),
	);
	const head = { ...given, meta: given.meta.filter(([name]) => name !== 'twitter:domain'), schema, addedSchema };

	// An author's address in WordPress has the login in it, which `settings.authorSlugs` is there to hide.
	const { author } = subjectOf(request, site);
	const formerLinks = author ? linksOfAuthor(author, head, open, page) : [];

	async function moved(written: string): Promise<string> {
		const former = formerLinks.find((it) => written.startsWith(it));
		const url = former && author ? site.url(author.path) + written.slice(former.length) : written;
		const [, home, search] = /^([^?#]*)(\?s=\{[^{}]+\})$/.exec(url) ?? [];
		if (home && site.locate(home)) return canonical(href(searchPath(site.settings, request.language))) + search;
		const location = site.locate(url);
		const isFile = location?.kind === 'file' || hasCopiedType(url.replace(/[?#].*/, ''));
		const link = isFile ? await engine.images.file(url, page) : (pageLink(open, location) ?? url);
		return link.startsWith('/') ? origin + link : link;
	}

	const links = new Map<string, string>();
	const found = new Set<string>();
	editTexts(head, (text) => {
		if (text.includes('://')) for (const url of text.match(URLS) ?? []) found.add(url);
		return text;
	});
	for (const url of found) links.set(url, await moved(url));
	return editTexts(head, (text) => (text.includes('://') ? text.replace(URLS, (url) => links.get(url) ?? url) : text));
}
