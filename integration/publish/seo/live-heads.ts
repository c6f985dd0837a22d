/**
 * The heads of a live site's pages, kept between builds. One is asked for again when its records change. A plugin's
 * templates change with no date, so each build also asks for a few of each kind, and for all of a kind if one differs.
 */
import { openRecords, type Records } from '../../../src/cache/store.ts';
import { subjectOf, termsOf } from '../../../src/engine/seo/subject.ts';
import { isThemed } from '../../../src/site/options.ts';
import type { PublicSite } from '../../../src/site/public-site.ts';
import { pagedPath } from '../../../src/site/request.ts';
import { isDescribed, isNoindex, metaIn, type PageHead, thingsIn, typesOf } from '../../../src/site/seo/head.ts';
import type { SeoPlugin } from '../../../src/site/seo/plugin.ts';
import { groupBy, lazy, lineage, remembered } from '../../../src/values/collections.ts';
import { hashOf } from '../../../src/values/hash.ts';
import { isSameJson } from '../../../src/values/json.ts';
import { DAY } from '../../../src/values/time-zone.ts';
import { firstPageOf, type Planned, requestOf } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import { type HeadAnswer, HeadReader, recordId } from './head-reader.ts';

/** How many of a kind every build asks for: public pages, and records in one request to the API. */
const SAMPLED_PAGES = 5;
const AT_ONCE = 50;
/** A head that nothing seems to have changed is asked for again after a day for each so many entries of the site. */
const ENTRIES_A_DAY = 1000;
const MAX_DAYS = 30;

interface Stored {
	/** Of the records that it was made from. */
	stamp: string;
	checkedAt: number;
	/** Without one, WordPress has no such page. */
	head?: PageHead;
}

interface KindState {
	/** Heads from before this time are out of date. */
	since: number;
	/** The API says of this kind what its public pages do. */
	usesApi: boolean;
}

export interface LiveHead {
	head?: PageHead;
	/** The site was not asked or did not answer. Any `head` is from before. */
	failure?: 'failed' | 'offline';
}

const keyOf = ({ kind, path }: Planned): string => `${kind} ${path}`;

/** What tells that the API's head is the public page's. A language plugin or a theme may change only the page. */
function essence(head: PageHead): unknown {
	const types = new Set(thingsIn([head.schema, head.addedSchema]).flatMap(typesOf));
	const tags = ['description', 'og:title', 'og:site_name', 'og:locale'].map((name) => metaIn(head, name));
	return [head.title, isNoindex(metaIn(head, 'robots')), tags, [...types].sort()];
}

export class LiveHeads {
	readonly #open: OpenSite;
	readonly #reader: HeadReader;
	readonly #hasField: boolean;
	/** Every page is borrowed, and so fetched anyway. */
	readonly isBorrowed: boolean;
	readonly #records: Records<unknown>;
	readonly #startedAt = Date.now();
	readonly #maxAge: number;
	readonly #states = new Map<string, Promise<KindState>>();
	/** What this build has asked for, and how that failed. The heads are on disk. */
	readonly #asked = new Map<string, Promise<LiveHead['failure']>>();
	readonly #unwritten = new Map<string, unknown>();

	constructor(open: OpenSite, site: PublicSite, plugin: SeoPlugin) {
		const { project, source } = open;
		this.#open = open;
		this.#reader = new HeadReader(open, site, plugin);
		this.#hasField = plugin.restField !== undefined;
		this.isBorrowed = isThemed(project.options) && !source.entries.some(({ type }) => type === 'wp_template');
		this.#records = openRecords(project.cacheDir, 'heads');
		this.#maxAge = DAY * Math.min(MAX_DAYS, Math.ceil(source.entries.length / ENTRIES_A_DAY) || 1);
	}

	async get(planned: Planned): Promise<LiveHead> {
		const failure = await remembered(this.#asked, keyOf(planned), () => this.#refresh(planned));
		return { head: this.#read<Stored>(keyOf(planned))?.head, failure };
	}

	/** The first pages of all entries and archives, by kind. Entries are newest first. */
	readonly #members = lazy(() => {
		const { site } = this.#open.engine;
		const { posts } = site.query({ type: 'any', includeHidden: true });
		const all = [...posts.filter(({ path }) => path), ...site.archives()].map(firstPageOf);
		const byKind = groupBy(all, (planned) => [this.#kindOf(planned)]);
		const places = new Map(
			[...byKind.values()].flatMap((members) => members.map((it, index) => [keyOf(it), index] as const)),
		);
		return { byKind, places };
	});

	/** Pages of one kind have their heads from one template. A front page has tags that no other has. */
	#kindOf(planned: Planned): string {
		const { site } = this.#open.engine;
		const { language, isFront } = requestOf(planned, site);
		if (isFront || !planned.object) return `${isFront ? 'front' : planned.kind} ${language}`;
		if (planned.kind === 'entry') return `entry ${planned.object.type} ${language}`;
		return `${planned.object.kind} ${subjectOf(planned, site).term?.taxonomy ?? ''} ${language}`;
	}

	async #stampOf(planned: Planned): Promise<string> {
		if (this.isBorrowed) {
			const page = await this.#reader.page(planned, false);
			if (typeof page !== 'string') return page.digest;
		}
		const { site, options } = this.#open.engine;
		const { post, term, author } = subjectOf(planned, site);
		const terms = [...termsOf(post, site), ...(term ? [term] : [])].flatMap((it) => lineage(it, { get: site.term }));
		const parents = post ? lineage(post, { get: site.post }).map(({ title, path }) => [title, path]) : [];
		const first = planned.page > 1 && planned.object && (await this.get(pageOf(planned, 1))).head;
		const total = planned.kind === 'archive' && planned.page > 1 && planned.total;
		const records = [
			post,
			terms.map(({ count: _, ...it }) => it),
			parents,
			author,
			site.media(post?.featuredMedia ?? 0),
		];
		return hashOf(JSON.stringify([records, first, total, site.settings, options.avatars]), 16);
	}

	async #isCurrent(planned: Planned, { since }: KindState): Promise<boolean> {
		const stored = this.#read<Stored>(keyOf(planned));
		if (!stored || stored.checkedAt < since || Math.abs(this.#startedAt - stored.checkedAt) > this.#maxAge)
			return false;
		return stored.stamp === (await this.#stampOf(planned));
	}

	async #refresh(planned: Planned): Promise<LiveHead['failure']> {
		const kind = this.#kindOf(planned);
		const state = await remembered(this.#states, kind, () => this.#sample(kind));
		const { byKind, places } = this.#members();
		const place = places.get(keyOf(planned));
		if (place !== undefined && state.usesApi && !(await this.#isCurrent(planned, state))) {
			const start = place - (place % AT_ONCE);
			await remembered(this.#asked, `${start} ${kind}`, async () => {
				const outdated: Planned[] = [];
				for (const other of byKind.get(kind)?.slice(start, start + AT_ONCE) ?? []) {
					if (!(await this.#isCurrent(other, state))) outdated.push(other);
				}
				await this.#storeMany(outdated, await this.#reader.many(outdated));
				return undefined;
			});
		}
		if (planned.object && (await this.#isCurrent(planned, state))) return undefined;
		const answer = await this.#reader.one(planned, !this.isBorrowed);
		await this.#store(planned, answer);
		return answer === 'failed' || answer === 'offline' ? answer : undefined;
	}

	/** Asks for the first few of a kind, and learns from them whether the others still hold. */
	async #sample(kind: string): Promise<KindState> {
		const known = this.#read<KindState>(kind);
		const last = known ?? { since: 0, usesApi: false };
		const all = this.#members().byKind.get(kind) ?? [];
		const [first] = all;
		if (!first || this.#open.project.options.network === 'none') return last;
		const page = await this.#reader.fromPage(first, !this.isBorrowed);
		const shown = typeof page === 'object' && isDescribed(page) ? page : undefined;
		const isPageBetter = shown !== undefined && (this.isBorrowed || kind.startsWith('front'));
		const listed = this.#hasField && recordId(first) && !isPageBetter ? all.slice(0, AT_ONCE) : [];
		const heads = await this.#reader.many(listed);
		// A passing fault must not have every head asked for again, in the other way.
		if (known && (known.usesApi ? !heads : page === 'failed')) return known;
		const fromApi = heads?.get(recordId(first) ?? 0);
		const usesApi = shown && fromApi ? isSameJson(essence(shown), essence(fromApi)) : Boolean(heads?.size);
		// A date has no fields of its own, so one shows the template.
		const sampled = all.slice(0, kind.startsWith('date') ? 1 : SAMPLED_PAGES);
		const changes = usesApi
			? await this.#storeMany(listed, heads)
			: await Promise.all(sampled.map(async (it) => this.#store(it, await this.#reader.one(it, !this.isBorrowed))));
		const state = { since: changes.includes(true) ? this.#startedAt : last.since, usesApi };
		this.#write(kind, state);
		return state;
	}

	#storeMany(all: readonly Planned[], heads?: ReadonlyMap<number, PageHead>): Promise<boolean[]> {
		return Promise.all(all.map((planned) => this.#store(planned, heads?.get(recordId(planned) ?? 0) ?? 'failed')));
	}

	/** Says whether the head has changed though its records have not. */
	async #store(planned: Planned, answer: HeadAnswer): Promise<boolean> {
		if (answer === 'failed' || answer === 'offline') return false;
		const [key, stamp] = [keyOf(planned), await this.#stampOf(planned)];
		const last = this.#read<Stored>(key);
		const head = answer === 'absent' ? undefined : answer;
		this.#write(key, { stamp, checkedAt: Date.now(), head } satisfies Stored);
		return last?.stamp === stamp && JSON.stringify(last.head) !== JSON.stringify(head);
	}

	#read<Value>(key: string): Value | undefined {
		return (this.#unwritten.get(key) ?? this.#records.get(`${this.#open.environment.sourceUrl} ${key}`)) as Value;
	}

	#write(key: string, value: unknown): void {
		try {
			this.#records.set(`${this.#open.environment.sourceUrl} ${key}`, value);
		} catch {
			// The sync has said that the cache cannot be written to.
			this.#unwritten.set(key, value);
		}
	}
}

/** Another page of the same entry or archive. A later page of a loop has the head of the page that the loop is on. */
export function pageOf(planned: Planned, page: number): Planned {
	if (!planned.object) return planned;
	const path = pagedPath(planned.object.path, page, planned.kind === 'archive' ? 'page' : '');
	return { ...planned, page, path, list: undefined };
}
