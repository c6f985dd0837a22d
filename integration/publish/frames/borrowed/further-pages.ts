/** Finds out what the links in borrowed pages lead to, where the site's records do not tell. */
import { type PublicDocument, readDocument, shownEntryId } from '../../../../src/recover/frame/document.ts';
import { entryOf } from '../../../../src/recover/frame/entries.ts';
import { inLanguage, languageOf } from '../../../../src/site/languages.ts';
import type { Post, SiteArchive } from '../../../../src/site/model.ts';
import { isThemed, routesOf } from '../../../../src/site/options.ts';
import { pathKey } from '../../../../src/site/paths.ts';
import type { PublicSite } from '../../../../src/site/public-site.ts';
import { languageAt } from '../../../../src/site/read-languages.ts';
import { pagedPath } from '../../../../src/site/request.ts';
import { lazy, remembered } from '../../../../src/values/collections.ts';
import { own } from '../../../../src/values/json.ts';
import { hasOwnMain, type Planned } from '../../planned.ts';
import type { OpenSite } from '../../project.ts';
import { isSearchPath } from '../../search.ts';

/** A page of the new site, or an entry that must not be named. */
export type Target = { path: string } | 'unpublished' | undefined;

/** A page that WordPress has and the plan lacks. */
export interface FurtherPage {
	planned: Planned;
	url: string;
	/** The records do not know what it lists, so only its own head can describe it. */
	isUnknown?: boolean;
}

/** Each later page of a template's loop costs the host a request. */
const MAX_LIST_PAGES = 100;
const NO_PAGE = /^\/(?:wp-|xmlrpc|cdn-cgi)|\/(?:feed|embed|trackback)\/|\.(?!html?$)\w+$/;
const PAGED = /\/page\/(\d+)\/?$/;
const COMMENT_PAGE = /\/comment-page-(\d+)\/?$/;
export const LIST_PARAMETER = /^(query(?:-\d+)?)-page$/;

/** A link without the number that it has in its path or in a parameter. */
function withoutNumber(link: URL, ending: RegExp | undefined, name: string): { first: string; number: number } {
	const url = new URL(link);
	const number = Number(ending?.exec(url.pathname)?.[1] ?? url.searchParams.get(name));
	if (ending) url.pathname = url.pathname.replace(ending, '/');
	url.searchParams.delete(name);
	return { first: url.href, number: Number.isInteger(number) ? number : 0 };
}

/** Two parts of a split build may both find and write such a page. The two files are then the same. */
export class FurtherPages {
	/** By path, in the order that they were found. */
	readonly found = new Map<string, FurtherPage>();
	/** Links on the pages that are not published. An archive that lists only such entries is linked from nowhere else. */
	readonly leads = new Set<string>();

	readonly #open: OpenSite;
	readonly #site: PublicSite;
	readonly #targets = new Map<string, Promise<Target>>();
	readonly #resolve: (url: string) => Promise<Target>;
	readonly #archives = lazy(() => new Map(this.#open.engine.site.archives().map((it) => [pathKey(it.path), it])));

	constructor(open: OpenSite, site: PublicSite) {
		this.#open = open;
		this.#site = site;
		this.#resolve = open.environment.inputs.track('borrowed.link', (url: string) =>
			remembered(this.#targets, url, () => this.#find(new URL(url))),
		);
	}

	/** `link` is whole, and has no fragment. It gives nothing where the links pass knows as much. */
	async targetOf(link: string): Promise<Target> {
		const location = this.#open.engine.site.locate(link);
		if (!location || location.kind === 'file') return undefined;
		// WordPress still lists an entry that a rule takes.
		if (location.rule) return location.rule.withdrew === 'entry' ? 'unpublished' : undefined;
		const isNumbered = /\/page\/\d|comment-page-\d|[?&](?:paged|cpage|query[\d-]*page)=/.test(link);
		const mayBePage = location.kind === 'unknown' && !NO_PAGE.test(location.path);
		return isNumbered || mayBePage ? this.#resolve(link) : undefined;
	}

	/** Whether WordPress has this entry, and the build keeps it back. Of a type that the API lacks, nothing is known. */
	isUnpublished(id: number, type: string | undefined): boolean {
		const { engine, source } = this.#open;
		return !engine.site.post(id) && (type === undefined || (source.postTypes ?? []).some(({ name }) => name === type));
	}

	#add(further: FurtherPage): Target {
		const { options } = this.#open.project;
		if (!isThemed(options) || !options.pages) return undefined;
		const { path } = further.planned;
		if (!this.found.has(path)) this.found.set(path, further);
		return { path };
	}

	/** The first page of an entry or an archive of ours. If it `isList`, the list of posts is found where WordPress has it. */
	plannedAt(link: string, isList = false): Planned | undefined {
		const { site } = this.#open.engine;
		const location = site.locate(link);
		if (location?.kind !== 'page' || location.rest.replace(/^\?cst=?$/, '')) return undefined;
		const { path } = location;
		const tag = site.post(location.post ?? 0)?.language;
		const language = tag
			? languageOf(site.settings, tag)
			: (languageAt(path, site.settings) ?? site.settings.languages?.[0]);
		const { frontPage, postsPage } = inLanguage(site, language?.tag).settings;
		const isHome = isList && (postsPage ? location.post === postsPage : !frontPage && path === (language?.path ?? '/'));
		const isOwnHome = (it: SiteArchive): boolean => it.kind === 'home' && it.language === language?.tag;
		const archive = isHome ? site.archives().find(isOwnHome) : this.#archives().get(pathKey(path));
		if (archive) return { kind: 'archive', path: archive.path, page: 1, object: archive, posts: [], total: 1 };
		const post = site.post(location.post ?? 0);
		return post?.path === path ? { kind: 'entry', path, page: 1, object: post, index: 0 } : undefined;
	}

	async #find(url: URL): Promise<Target> {
		const name = [...url.searchParams.keys()].find((it) => LIST_PARAMETER.test(it));
		if (name) return this.#listPage(url, name);
		const comments = withoutNumber(url, COMMENT_PAGE, 'cpage');
		const paged = comments.number ? comments : withoutNumber(url, PAGED, 'paged');
		const first = paged.number ? this.plannedAt(paged.first, paged !== comments) : undefined;
		if (!first) return this.#unknownPage(url, comments.number ? comments.first : url.href);
		// The user's template has the pages that the plan has.
		if (hasOwnMain(first, this.#open)) return undefined;
		const { number } = paged;
		if (first.kind === 'entry' && comments.number) {
			const path = `${first.path.replace(/\/?$/, '/')}comment-page-${number}/`;
			return this.#ifServed({ url: url.href, planned: { ...first, path, list: { key: 'comment', number } } });
		}
		if (comments.number) return undefined;
		if (number < 2) return this.#secondAddress(first, url);
		const path = pagedPath(first.path, number, 'page');
		const { site } = this.#open.engine;
		const location = site.locate(url.href);
		if (first.kind === 'archive' && location?.kind === 'page' && location.path === path) return undefined;
		// A page's template may list entries too.
		const later = first.kind === 'entry' ? { list: { key: 'page', number } } : { page: number, total: number };
		return this.#ifServed({ url: url.href, planned: { ...first, path, ...later } });
	}

	/** Themes link to `/page/1/`, which WordPress may serve with no redirect. The address stays, and links lead to the plain one. */
	async #secondAddress(first: Planned, url: URL): Promise<Target> {
		const answer = PAGED.test(url.pathname) && first.kind === 'archive' ? await this.#site.page(url.href) : 'absent';
		const path = `${first.path.replace(/\/?$/, '/')}page/1/`;
		if (typeof answer !== 'string' && answer.url === url.href)
			this.#add({ url: url.href, planned: { ...first, path } });
		return { path: first.path };
	}

	/** A later page of a query loop in a block theme's template. */
	async #listPage(url: URL, name: string): Promise<Target> {
		const { first: link, number } = withoutNumber(url, undefined, name);
		const first = this.plannedAt(link);
		if (!first || number < 2) return first && { path: first.path };
		// With a list under each post, the pages would multiply.
		if (number > MAX_LIST_PAGES || (first.kind === 'entry' && first.object.type !== 'page')) return undefined;
		const key = name.replace(LIST_PARAMETER, '$1');
		const path = pagedPath(first.path, number, key);
		return this.#ifServed({ url: url.href, planned: { ...first, path, list: { key, number } } as Planned });
	}

	async #ifServed(further: FurtherPage): Promise<Target> {
		return typeof (await this.#site.page(further.url)) === 'string' ? undefined : this.#add(further);
	}

	/** `link` is the URL without a page of comments, which would be on the same entry. */
	async #unknownPage(url: URL, link: string): Promise<Target> {
		const { engine, environment, project } = this.#open;
		const { site } = engine;
		const location = site.locate(link);
		const isEntry = /^\?(?:p|page_id)=\d+$/.test(url.search);
		if (location?.kind !== 'unknown' || (url.search && !isEntry)) return undefined;
		if (!isEntry && (isSearchPath(location.path, site) || project.ownPaths.has(location.path))) return undefined;
		const answer = await this.#site.page(link);
		const document = typeof answer === 'string' ? undefined : readDocument(answer.body().toString());
		if (typeof answer === 'string' || !document) return undefined;
		const moved = site.locate(answer.url);
		if (moved?.kind === 'page') return { path: moved.path };
		const id = shownEntryId(document);
		if (id !== undefined) return this.#entryTarget(id, document, answer.url);
		if (moved?.kind !== 'unknown' || moved.rest || !this.#isWantedArchive(document.bodyClasses)) return undefined;
		const { path } = moved;
		if (environment.isOwnPath(path)) return undefined;
		const ids = new Set(document.body.descendants.map((it) => entryOf(it)?.id));
		const posts = [...ids].flatMap((it): Post | [] => site.post(it ?? 0) ?? []);
		const language = languageAt(path, site.settings)?.tag;
		const object: SiteArchive = { kind: 'home', path, language, query: { include: posts.map((it) => it.id) } };
		return this.#add({
			url: link,
			planned: { kind: 'archive', path, page: 1, object, posts, total: 1 },
			isUnknown: true,
		});
	}

	#entryTarget(id: number, { bodyClasses, body }: PublicDocument, base: string): Target {
		const types = (this.#open.source.postTypes ?? []).map(({ name }) => name);
		const type = bodyClasses.includes('page') ? 'page' : types.find((it) => bodyClasses.includes(`single-${it}`));
		const hasPassword = body.descendants.some(({ classes }) => classes.includes('post-password-form'));
		const post = this.#open.engine.site.post(id);
		if (post) return post.path ? { path: post.path } : undefined;
		if (!type && !hasPassword) return undefined;
		for (const { tag, attributes } of hasPassword ? body.descendants : []) {
			const lead = tag === 'a' ? URL.parse(attributes.href ?? '#', base) : undefined;
			if (lead && !lead.hash) this.leads.add(lead.href);
		}
		return 'unpublished';
	}

	/** By the classes of `get_body_class`. What the option `pages` turns off stays off. */
	#isWantedArchive(classes: readonly string[]): boolean {
		const { engine, source } = this.#open;
		const routes = routesOf(engine.options.pages);
		const has = (name: string): boolean => classes.includes(name);
		const taxonomy = source.taxonomies?.find(
			({ name }) => has(`tax-${name}`) || has(name === 'post_tag' ? 'tag' : name),
		)?.name;
		const type = source.postTypes?.find(({ name }) => has(`post-type-archive-${name}`))?.name;
		const isOff = [
			has('blog') && !routes.home,
			has('date') && !routes.dates,
			has('author') && !routes.authors,
			taxonomy && own(routes.taxonomies, taxonomy) === false,
			taxonomy && !engine.site.taxonomies().some(({ name, isPublic }) => name === taxonomy && isPublic),
			type && (own(routes.typeArchives, type) === false || own(routes.types, type) === false),
			type && !engine.site.postTypes().some(({ name, hasPages }) => name === type && hasPages),
		];
		return (has('archive') || has('blog')) && !isOff.some(Boolean);
	}
}
