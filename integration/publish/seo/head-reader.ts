/** Asks a live site for heads: a page at a time, or many at once where the plugin has a field in the REST API. */
import { subjectOf } from '../../../src/engine/seo/subject.ts';
import { pathKey, toPath } from '../../../src/site/paths.ts';
import { LATEST, type PublicAnswer, type PublicFailure, type PublicSite } from '../../../src/site/public-site.ts';
import { isDescribed, type PageHead, readPageHead, withWholeUrls } from '../../../src/site/seo/head.ts';
import type { SeoPlugin } from '../../../src/site/seo/plugin.ts';
import { withoutIdentities } from '../../../src/site/seo/privacy.ts';
import { lazy } from '../../../src/values/collections.ts';
import { asList, asObject, scalarText } from '../../../src/values/json.ts';
import { createAddresses } from '../frames/borrowed/addresses.ts';
import type { Planned } from '../planned.ts';
import type { OpenSite } from '../project.ts';

/** A head, or why there is none. */
export type HeadAnswer = PageHead | PublicFailure;

/** A slow host may not manage many heads in its time for one request. Below this many, the fault is another. */
const FEWEST_AT_ONCE = 8;

/** The id of a page's record, where the REST API lists such. */
export function recordId({ object }: Planned): number | undefined {
	if (!object || !('kind' in object)) return object?.id;
	return object.kind === 'term' ? object.term : object.kind === 'author' ? object.author : undefined;
}

export class HeadReader {
	readonly #open: OpenSite;
	readonly #site: PublicSite;
	readonly #plugin: SeoPlugin;
	readonly addressOf: (planned: Planned) => string | undefined;
	/** Whether the plugin's route for any address is open. One refusal tells. */
	#hasRoute = true;

	constructor(open: OpenSite, site: PublicSite, plugin: SeoPlugin) {
		this.#open = open;
		this.#site = site;
		this.#plugin = plugin;
		this.addressOf = createAddresses(open);
	}

	async page(planned: Planned, isFresh: boolean): Promise<PublicAnswer> {
		if (planned.kind === 'not-found') return this.#site.notFoundPage();
		const address = this.addressOf(planned);
		const answer = address ? await this.#site.page(address, isFresh ? LATEST : undefined) : 'absent';
		return typeof answer === 'string' || this.#isServed(planned, new URL(address ?? ''), answer.url)
			? answer
			: 'absent';
	}

	/** The head of the public page. A copy from before is no answer, so that the next build asks again. */
	async fromPage(planned: Planned, isFresh = true): Promise<HeadAnswer> {
		const answer = await this.page(planned, isFresh);
		if (typeof answer === 'string') return answer;
		if (answer.isStale && isFresh) return 'failed';
		const head = withWholeUrls(readPageHead(answer.body().toString()), answer.url);
		return this.#cleaned({ ...head, addedSchema: this.#outsideContent(head.addedSchema, planned) }, planned);
	}

	/** The public page's head, else what the plugin's route says of its address. */
	async one(planned: Planned, isFresh = true): Promise<HeadAnswer> {
		const head = await this.fromPage(planned, isFresh);
		const { restRoute } = this.#plugin;
		const url = this.addressOf(planned);
		if (!restRoute || !url || !this.#hasRoute || (typeof head === 'object' && isDescribed(head))) return head;
		const keep = (data: unknown): PageHead | null => this.#cleanedOrNull(restRoute.read(data), planned);
		const answer = await this.#open.source.pluginApi?.get(restRoute.name, { url }, { asVisitor: true, keep });
		if (answer === 'refused' && planned.page === 1 && planned.kind === 'entry') this.#hasRoute = false;
		return (typeof answer === 'object' && !answer.isStale && (answer.data as PageHead | null)) || head;
	}

	/** The heads of records of one type or taxonomy, by id. It gives nothing if the site may answer another time. */
	async many(all: readonly Planned[]): Promise<Map<number, PageHead> | undefined> {
		const { restField } = this.#plugin;
		const route = restField && all[0] && (await this.#routeOf(all[0]));
		if (!route) return new Map();
		const byId = new Map(all.map((planned) => [recordId(planned), planned]));
		const keep = (rows: unknown): unknown[] =>
			asList(rows)
				.map(asObject)
				.flatMap(({ id, [restField.name]: value }) => {
					const planned = byId.get(Number(id));
					const head = planned && this.#cleanedOrNull(restField.read(value), planned);
					return head ? [[id, head]] : [];
				});
		const query = { include: [...byId.keys()].map(Number), per_page: all.length, _fields: `id,${restField.name}` };
		const answer = await this.#open.source.pluginApi?.get(route, query, { asVisitor: true, keep });
		if (typeof answer === 'object' && !answer.isStale) return new Map(answer.data as [number, PageHead][]);
		if (answer === 'refused') return new Map();
		if (answer === 'offline' || all.length < 2 * FEWEST_AT_ONCE) return undefined;
		const first = await this.many(all.slice(0, all.length / 2));
		return first && new Map([...first, ...((await this.many(all.slice(all.length / 2))) ?? [])]);
	}

	/** The routes of the types and of the taxonomies, by name. */
	readonly #routes = lazy(async () => {
		const keep = (data: unknown): unknown[] =>
			Object.entries(asObject(data)).map(([name, about]) => {
				const { rest_namespace, rest_base } = asObject(about);
				return [name, `${scalarText(rest_namespace) || 'wp/v2'}/${scalarText(rest_base) || name}`];
			});
		const read = async (route: string): Promise<Map<string, string>> => {
			const answer = await this.#open.source.pluginApi?.get(route, {}, { asVisitor: true, keep });
			return new Map(typeof answer === 'object' ? (answer.data as [string, string][]) : []);
		};
		return { types: await read('wp/v2/types'), taxonomies: await read('wp/v2/taxonomies') };
	});

	async #routeOf(planned: Planned): Promise<string | undefined> {
		if (planned.kind === 'entry') return (await this.#routes()).types.get(planned.object.type);
		const { term, author } = subjectOf(planned, this.#open.engine.site);
		return term ? (await this.#routes()).taxonomies.get(term.taxonomy) : author && 'wp/v2/users';
	}

	/** A plugin may redirect an address to a login form, or to any other page. */
	#isServed({ path }: Planned, asked: URL, served: string): boolean {
		const location = this.#open.engine.site.locate(served);
		if (location?.kind === 'page' && pathKey(location.path) === pathKey(path)) return true;
		const isSame = pathKey(toPath(asked.pathname)) === pathKey(toPath(new URL(served).pathname));
		// WordPress resolves a plain link to a pretty one, of which the site may not know.
		return asked.search ? asked.href === served || location?.kind === 'unknown' : isSame;
	}

	/** Structured data that an author pasted stays in the content. */
	#outsideContent(schema: unknown[] | undefined, planned: Planned): unknown[] | undefined {
		if (!schema || planned.kind !== 'entry') return schema;
		const { id } = planned.object;
		if (this.#site.withheld?.includes(id)) return undefined;
		const { site } = this.#open.engine;
		const inContent = readPageHead(site.content(id) + (site.rendering(id)?.html ?? ''));
		const known = new Set([...inContent.schema, ...(inContent.addedSchema ?? [])].map((it) => JSON.stringify(it)));
		return schema.filter((it) => !known.has(JSON.stringify(it)));
	}

	#cleaned(head: PageHead, planned: Planned): PageHead {
		const { site, options } = this.#open.engine;
		const { author } = subjectOf(planned, site);
		const isAbout = planned.kind === 'archive' && author !== undefined;
		return withoutIdentities(head, author, { isAbout, showsGravatars: options.avatars === 'gravatar' });
	}

	#cleanedOrNull(head: PageHead | undefined, planned: Planned): PageHead | null {
		return head ? this.#cleaned(head, planned) : null;
	}
}
