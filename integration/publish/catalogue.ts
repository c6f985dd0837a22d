import { forLanguage } from '../../src/engine/for-language.ts';
import { allLanguages, inLanguage } from '../../src/site/languages.ts';
import type { Author, Post, Term } from '../../src/site/model.ts';
import { isInLists } from '../../src/site/privacy.ts';
import { lazy, lineage } from '../../src/values/collections.ts';
import { own } from '../../src/values/json.ts';
import { descriptionOf } from './archives.ts';
import { type OpenSite, publishedPosts, typesWithPages } from './project.ts';
import type { AuthorRow, Catalogue, Row, TermRow } from './queries/catalogue.ts';
import { authorView, termView } from './summary.ts';

/** What queries select from. It renders no entry. */
export function catalogueOf(open: OpenSite): Catalogue {
	const {
		site,
		options: { pages },
	} = open.engine;
	const entries = publishedPosts(open).map((post) => ({ ...rowOf(post), path: open.mount.place(post.path) }));
	const types = typesWithPages(site);
	const taxonomies = site.taxonomies();
	// The name of a term or an author with no published entry may be as private as their drafts.
	const terms = lazy(() => {
		const used = [...new Set(entries.flatMap((row) => row.terms))].flatMap((id) => site.term(id) ?? []);
		const shown = new Set(used.flatMap((term) => lineage(term, { get: site.term })));
		return taxonomies.flatMap(({ name }) => site.terms(name).flatMap((it) => (shown.has(it) ? termRow(it, open) : [])));
	});
	const authors = lazy(() => {
		const writers = new Set(entries.map(({ author }) => author));
		return site.authors().flatMap((author) => (writers.has(author.id) ? authorRow(author, open) : []));
	});
	return {
		base: open.project.urls.base,
		pagesBase: open.mount.base,
		languages: allLanguages(site.settings),
		types,
		ownTypes: types.filter((type) => pages === false || own(pages.types, type) === false),
		taxonomies: taxonomies.map(({ name }) => name),
		technicalTaxonomies: taxonomies.flatMap(({ name, isPublic }) => (isPublic && name !== 'post_format' ? [] : name)),
		entries,
		get terms() {
			return terms();
		},
		get authors() {
			return authors();
		},
	};
}

function rowOf(post: Post): Row {
	const { id, type, slug, path, title, date, modified, author, parent, menuOrder, commentCount, language } = post;
	const terms = Object.values(post.terms).flat();
	const isHidden = !isInLists(post) || undefined;
	return {
		id,
		type,
		slug,
		path,
		title,
		date,
		modified,
		author,
		parent,
		menuOrder,
		commentCount,
		terms,
		language,
		isHidden,
	};
}

function termRow(term: Term, { engine, project }: OpenSite): TermRow {
	const { id, parent, language } = term;
	return {
		...termView(term, engine.site, project.urls),
		...(parent && { parent }),
		description: descriptionOf(term, forLanguage(engine, language)),
		...(language && { language, translations: engine.site.translations('term', id) }),
	};
}

function authorRow(author: Author, { engine, project }: OpenSite): AuthorRow {
	const { site } = engine;
	const hrefs = site.settings.languages?.map(({ tag }) => [
		tag,
		authorView(inLanguage(site, tag).author(author.id) ?? author, site, project.urls).href,
	]);
	return {
		...authorView(author, site, project.urls),
		description: descriptionOf(author, engine),
		...(hrefs && { hrefs: Object.fromEntries(hrefs) }),
	};
}
