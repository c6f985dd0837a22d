import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openRecords, type Records } from '../../src/cache/store.ts';
import { hashOf } from '../../src/values/hash.ts';
import { answer, type Call } from '../publish/host.ts';
import { pageOutline } from '../publish/page-data.ts';
import { Publication } from '../publish/publication.ts';
import { languageTags } from '../publish/translations.ts';
import { routeAt } from '../publish/urls.ts';

/** Calls as JSON, each with a digest of its answer. */
type Asked = Record<string, string>;

/** A new shape needs a new version of the cache's part `pages`. */
interface State {
	/** The key of each of our pages, and the digest of the data that it stands for. */
	keys: Record<string, [key: string, digest: string]>;
	/** What the components of each page asked for, on the user's routes too. */
	asked: Record<string, Asked>;
	/** What `getEntries` was asked, which could have been for any page. */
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
	readonly #last: State;
	readonly #next: State = emptyState();
	readonly #digests = new Map<string, Promise<string>>();
	readonly #assets = new Map<string, string[]>();
	readonly #rendered = new Set<string>();
	#routes: Promise<{ route: string; cacheKey: string }[]> | undefined;

	constructor(publication: Publication) {
		const { cacheDir, options } = publication.open.project;
		this.#publication = publication;
		this.#trial = new Publication(publication.open, publication);
		this.#states = openRecords(cacheDir, 'pages');
		this.#name = `keys-${options.shard?.number ?? 1}`;
		this.#last = this.#states.get(this.#name) ?? emptyState();
	}

	/** Answers a call, and notes which page it was for. */
	async answer(call: Call): Promise<unknown> {
		const { method, input, pathname } = call;
		if (method === 'routes') return this.#keyedRoutes();
		const result = await answer(this.#publication, call);
		if (method === 'page') this.#rendered.add(`/${input[0]}`);
		if (method === 'page' || method === 'chrome' || method === 'staticContent') return result;
		const json = JSON.stringify({ method, input });
		const digest = await this.#digestOf(json, async () => result);
		if (pathname === undefined) this.#next.shared[json] = digest;
		else {
			const page = `/${routeAt(pathname, this.#publication.open.project.urls.base)}`;
			this.#next.asked[page] = Object.assign(this.#next.asked[page] ?? {}, { [json]: digest });
		}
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
		if (skipped.length > 0) {
			await Promise.all([...languageTags(site).map((tag) => publication.chrome(tag)), repeat(this.#last.shared)]);
			this.#next.shared = { ...this.#last.shared, ...this.#next.shared };
		}
		const { pages } = await publication.plan();
		if (skipped.some(([page]) => pages.get(page.slice(1))?.kind !== 'entry')) await publication.commonToPages();
		for (const [page, asked] of Object.entries(this.#last.asked)) {
			if (this.#rendered.has(page) || this.#next.asked[page] || !existsSync(join(outDir, urls.file(page)))) continue;
			this.#next.asked[page] = asked;
			await repeat(asked);
		}
		this.#states.set(this.#name, this.#next);
	}

	#keyedRoutes(): Promise<{ route: string; cacheKey: string }[]> {
		this.#routes ??= (async () => {
			const trial = this.#trial;
			// Astro itself notices a change to its configuration, or to the code of a route and its components.
			const { formats } = trial.open.project.options;
			const { postsPage, languages } = trial.open.engine.site.settings;
			const site = hashOf(
				JSON.stringify([
					formats.map(({ extension, mediaType }) => [extension, mediaType]),
					postsPage,
					languages,
					await trial.commonToPages(),
				]),
			);
			const isSharedSame = await this.#isSame(this.#last.shared);
			// Every page is then rendered again, and asks again.
			if (!isSharedSame) this.#last.shared = {};
			const routes = [];
			for (const [route, planned] of (await trial.plan()).pages) {
				const page = `/${route}`;
				const { digest, assets } = await pageOutline(trial, planned);
				const [lastKey, lastDigest] = this.#last.keys[page] ?? [];
				const asked = this.#last.asked[page];
				const isSame = isSharedSame && lastDigest === site + digest && (!asked || (await this.#isSame(asked)));
				const cacheKey = (isSame && lastKey) || randomUUID();
				this.#next.keys[page] = [cacheKey, site + digest];
				this.#assets.set(page, assets);
				routes.push({ route, cacheKey });
			}
			return routes;
		})();
		return this.#routes;
	}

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

function emptyState(): State {
	return { keys: {}, asked: {}, shared: {} };
}

function callOf(json: string): Call {
	const { method, input }: Call = JSON.parse(json);
	return { method, input: input.map((value) => value ?? undefined) } as Call;
}
