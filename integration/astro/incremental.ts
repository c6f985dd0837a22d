import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openRecords, type Records } from '../../src/cache/store.ts';
import { decodePercent } from '../../src/site/paths.ts';
import { lazy } from '../../src/values/collections.ts';
import { hashOf } from '../../src/values/hash.ts';
import { answer, type Call, type Requests } from '../publish/host.ts';
import { pageOutline } from '../publish/page-data.ts';
import type { Planned } from '../publish/planned.ts';
import { Publication } from '../publish/publication.ts';
import { muteQueryWarnings } from '../publish/query-warnings.ts';
import { languageTags } from '../publish/translations.ts';
import { routeAt } from '../publish/urls.ts';

/** Calls as JSON, each with a digest of its answer. */
type Asked = Record<string, string>;

/** A new shape needs a new version of the cache's part `pages`. */
interface State {
	/** The key of each of our pages and of the user's, and the digest of the data that it stands for. */
	keys: Record<string, [key: string, digest: string]>;
	/** What the components of each page asked for, on the user's routes too. */
	asked: Record<string, Asked>;
	/** What was asked outside any page, or by a module that may keep the answer, and so could be on every page. */
	shared: Asked;
}

/**
 * The keys for Astro's incremental build. A page keeps its key while its own data and the answers to all that its layout
 * and components asked are the same. A new key is random, so that one which Astro remembers is never given out for other data.
 */
export class Incremental {
	readonly #publication: Publication;
	readonly #trial: Publication;
	readonly #states: Records<State>;
	readonly #name: string;
	readonly #collections: () => string;
	readonly #last: State;
	readonly #next: State = emptyState();
	readonly #digests = new Map<string, Promise<string>>();
	readonly #assets = new Map<string, string[]>();
	readonly #rendered = new Set<string>();
	/** The user's pages that kept their key. */
	readonly #kept = new Set<string>();
	#routes: Promise<{ route: string; cacheKey: string }[]> | undefined;

	/** `collections` gives a digest of the content collections that our pages can read. */
	constructor(publication: Publication, collections = (): string => '') {
		const { cacheDir, options } = publication.open.project;
		this.#publication = publication;
		this.#collections = collections;
		this.#trial = new Publication(publication.open, publication);
		this.#states = openRecords(cacheDir, 'pages');
		this.#name = `keys-${options.shard?.number ?? 1}`;
		this.#last = this.#states.get(this.#name) ?? emptyState();
	}

	/** Answers a call, and notes which page it was for. */
	async answer(call: Call<keyof Requests>): Promise<unknown> {
		const { method, input, page: pathname = call.pathname } = call;
		if (method === 'routes') return this.#keyedRoutes();
		if (method === 'keys') return this.#usersKeys(...(input as Parameters<Requests['keys']>));
		const result = await answer(this.#publication, call as Call);
		if (method === 'page') this.#rendered.add(pageOf(`${input[0]}`));
		if (method === 'page' || method === 'staticContent' || pathname === null) return result;
		const page = pathname && pageOf(routeAt(pathname, this.#publication.open.project.urls.base));
		// The keys of our pages stand for what our own templates read of it.
		if (method === 'chrome' && !input[1]) return result;
		const json = JSON.stringify({ method, input });
		const digest = await this.#digestOf(json, async () => result);
		if (page) this.#next.asked[page] = Object.assign(this.#next.asked[page] ?? {}, { [json]: digest });
		else this.#next.shared[json] = digest;
		return result;
	}

	/** Has the build carry the files of the pages that Astro did not render again, and saves the keys. */
	async finish(outDir: string): Promise<void> {
		const publication = this.#publication;
		const { urls } = publication.open.outer;
		const { site } = publication.open.engine;
		const repeated = new Set<string>();
		const repeat = async (asked: Asked): Promise<void> => {
			for (const json of Object.keys(asked).filter((it) => !repeated.has(it) && repeated.add(it))) {
				await answer(publication, callOf(json)).catch(() => {});
			}
		};
		const skipped = [...this.#assets].filter(([page]) => !this.#rendered.has(page));
		for (const [, assets] of skipped) publication.use({ assets });
		if (skipped.length > 0) await Promise.all(languageTags(site).map((tag) => publication.chrome(tag)));
		const { pages } = await publication.plan();
		if (skipped.some(([page]) => pages.get(page.slice(1))?.kind !== 'entry')) await publication.commonToPages();
		const carry = async (page: string): Promise<void> => {
			const asked = this.#last.asked[page];
			if (!asked || this.#rendered.has(page) || this.#next.asked[page]) return;
			this.#next.asked[page] = asked;
			await repeat(asked);
		};
		for (const [page] of skipped) await carry(page);
		// Of the other pages, nothing tells whether Astro kept them, or they no longer ask.
		muteQueryWarnings(publication.open);
		for (const page of Object.keys(this.#last.asked)) {
			if (this.#kept.has(page) || existsSync(join(outDir, urls.file(page)))) await carry(page);
		}
		if (skipped.length + this.#kept.size > 0) {
			await repeat(this.#last.shared);
			this.#next.shared = { ...this.#last.shared, ...this.#next.shared };
		}
		this.#states.set(this.#name, this.#next);
	}

	#keyedRoutes(): Promise<{ route: string; cacheKey: string }[]> {
		this.#routes ??= (async () => {
			const trial = this.#trial;
			// Astro itself notices a change to its configuration, or to the code of a route and its components.
			const { formats, layout } = trial.open.project.options;
			const { postsPage, languages } = trial.open.engine.site.settings;
			// Only the built-in layout shows the menus without asking for them.
			const common = (await trial.commonToPages()).map(([chrome, styles]) => [
				layout ? { ...chrome, site: { ...chrome.site, navigation: [], menus: {} } } : chrome,
				styles,
			]);
			const site = hashOf(
				JSON.stringify([
					formats.map(({ extension, mediaType }) => [extension, mediaType]),
					postsPage,
					languages,
					this.#collections(),
					common,
				]),
			);
			const routes = [];
			const { order, pages } = await trial.plan();
			for (const route of order) {
				const planned = pages.get(route) as Planned;
				const page = pageOf(route);
				const { digest, assets } = await pageOutline(trial, planned);
				this.#assets.set(page, assets);
				routes.push({ route, cacheKey: await this.#keyOf(page, page, site + digest) });
			}
			return routes;
		})();
		return this.#routes;
	}

	async #usersKeys(pages: { route: string; digest: string }[]): Promise<string[]> {
		const keys = [];
		for (const { route, digest } of pages) {
			const page = pageOf(route);
			const name = `own ${page}`;
			// Each worker thread asks.
			const [given, givenFor] = this.#next.keys[name] ?? [];
			const key = (givenFor === digest && given) || (await this.#keyOf(name, page, digest));
			if (key === this.#last.keys[name]?.[0]) this.#kept.add(page);
			keys.push(key);
		}
		return keys;
	}

	async #keyOf(name: string, page: string, digest: string): Promise<string> {
		const [lastKey, lastDigest] = this.#last.keys[name] ?? [];
		const isSame =
			(await this.#isSharedSame()) && lastDigest === digest && (await this.#isSame(this.#last.asked[page] ?? {}));
		const key = (isSame && lastKey) || randomUUID();
		this.#next.keys[name] = [key, digest];
		return key;
	}

	readonly #isSharedSame = lazy(async () => {
		const isSame = await this.#isSame(this.#last.shared);
		// Every page is then rendered again, and asks again.
		if (!isSame) this.#last.shared = {};
		return isSame;
	});

	async #isSame(asked: Asked): Promise<boolean> {
		for (const [json, digest] of Object.entries(asked)) {
			if ((await this.#digestOf(json, () => answer(this.#trial, callOf(json)))) !== digest) return false;
		}
		return true;
	}

	#digestOf(json: string, ask: () => Promise<unknown>): Promise<string> {
		const digest =
			this.#digests.get(json) ?? ask().then((result) => hashOf(JSON.stringify(result ?? null), 24), String);
		this.#digests.set(json, digest);
		return digest;
	}
}

/** A URL keeps `#` and `?` encoded, and a route's parameter may or may not. */
function pageOf(route: string): string {
	return `/${decodePercent(route)}`;
}

function emptyState(): State {
	return { keys: {}, asked: {}, shared: {} };
}

function callOf(json: string): Call {
	const { method, input }: Call = JSON.parse(json);
	return { method, input: input.map((value) => value ?? undefined) } as Call;
}
