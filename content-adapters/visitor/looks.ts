/** Chooses the public pages to read CSS from, and reads those that the last sync does not have. */
import { groupBy } from '../../src/site/collections.ts';
import { generatedStem, type SourceLook, type SourceStylesheet } from '../../src/site/rendering.ts';
import type { SyncContext } from '../live/adapter.ts';
import { digest } from '../live/cache.ts';
import type { Connection } from '../rest/discover.ts';
import type { Identified } from './finished-html.ts';
import { readLook } from './look.ts';
import { fetchPart, partsOf } from './public-pages.ts';
import { Stylesheets } from './stylesheets.ts';

/** If this many pages do not show their entries, the site has no public pages. */
const TRIES = 3;
/** Classes that make WordPress load no other CSS. */
const PLAIN_CLASS = /^(?:has-|is-|are-|align|size-|attachment-|columns-|wp-(?:image|att)-|(?:post|category|tag)-)/;

export interface LooksState {
	/** What one page's CSS was. While that is the same, so are the theme, its saved styles and the plugins' sheets. */
	probe?: string;
	/** By a digest of the entry that they were read for. It has none if its pages do not show it. */
	looks: Record<string, SourceLook[]>;
}

export interface Looks {
	byEntry: Map<number, SourceLook[]>;
	/** The look of the plainest page. */
	common?: SourceLook;
	stylesheets: Record<string, SourceStylesheet>;
	state: LooksState;
}

export interface LooksRequest {
	connection: Connection;
	context: Pick<SyncContext, 'progress' | 'warn' | 'info'>;
	entries: readonly Identified[];
	/** Changes when all looks are out of date. */
	epoch: number;
	last: Pick<Looks, 'state' | 'stylesheets'>;
}

const htmlOf = ({ rendering, content }: Identified): string => rendering?.html ?? content;
const keyOf = (entry: Identified): string =>
	digest([entry.link, entry.modifiedGmt, htmlOf(entry), entry.rendering?.lists]);

/** WordPress prints CSS for the blocks on a page, so entries with the same classes get the same, unless any is generated. */
function kindOf(entry: Identified): string {
	const html = htmlOf(entry);
	const classes = [...html.matchAll(/\sclass=["']([^"'<>]*)/g)].flatMap(([, names]) => names?.match(/\S+/g) ?? []);
	if (classes.some(generatedStem) || partsOf(html).length > 1) return String(entry.id);
	const telling = new Set(classes.filter((name) => name.startsWith('is-style-') || !PLAIN_CLASS.test(name)));
	// Older versions give these blocks no class.
	return JSON.stringify([entry.type, ...telling, ...['<p', '<li'].filter((tag) => html.includes(tag))].sort());
}

/** The look of one entry's page, for another entry. A site's own CSS often names a page by its id. */
function lookFor(look: SourceLook, from: number, to: number): SourceLook {
	const own = new RegExp(`^(.(?:post|postid|page-id)-)${from}$`);
	return { ...look, ancestors: look.ancestors.map((names) => names.map((name) => name.replace(own, `$1${to}`))) };
}

class Reader {
	readonly sheets: Record<string, SourceStylesheet> = {};
	readonly failed: string[] = [];
	readonly #connection: Connection;
	readonly #stylesheets: Stylesheets;

	constructor(connection: Connection, known: readonly SourceStylesheet[]) {
		this.#connection = connection;
		this.#stylesheets = new Stylesheets(connection, known);
	}

	get isWhole(): boolean {
		return this.failed.length + this.#stylesheets.failed.size === 0;
	}

	get firstFailure(): string | undefined {
		return [...this.failed, ...this.#stylesheets.failed].sort()[0];
	}

	async read(entry: Identified): Promise<SourceLook[]> {
		const versions = [htmlOf(entry), ...Object.values(entry.rendering?.lists ?? {}).flat()].map(partsOf);
		const looks: SourceLook[] = [];
		for (const part of versions[0]?.keys() ?? []) {
			const page = await fetchPart(this.#connection, entry, part);
			if (page === 'failed') this.failed.push(entry.link ?? '');
			const contents = versions.map((parts) => parts[part] ?? '');
			const found = typeof page === 'string' ? undefined : await readLook(page, entry.id, contents, this.#stylesheets);
			if (!found) break;
			Object.assign(this.sheets, found.sheets);
			looks.push(found.look);
		}
		return looks;
	}
}

/** Reads the first of the pages that shows its entry. */
async function probe(reader: Reader, samples: readonly Identified[]): Promise<[Identified, SourceLook[]] | undefined> {
	for (const sample of samples.slice(0, TRIES)) {
		const looks = await reader.read(sample);
		if (looks.length > 0) return [sample, looks];
	}
	return undefined;
}

export async function readLooks({ connection, context, entries, epoch, last }: LooksRequest): Promise<Looks> {
	const groups = [...groupBy(entries, (entry) => [kindOf(entry)]).values()];
	// The oldest entry of the most common kind seldom changes.
	groups.sort((one, other) => other.length - one.length);
	const samples = groups.flatMap((group) => group.slice(0, 1));
	// A sheet's URL has its version in it, and what changes without that is fetched again with the epoch.
	const isRecent = last.state.probe?.startsWith(`${epoch} `);
	const reader = new Reader(connection, isRecent ? Object.values(last.stylesheets) : []);
	const [first, firstLooks] = (await probe(reader, samples)) ?? [];
	// A plugin's unnamed rules may differ in each request.
	const named = firstLooks?.[0]?.sheets.filter((key) => reader.sheets[key]?.handle);
	const stamp = first && `${epoch} ${digest(named)}`;
	// While the pages are down, the last looks are better than none.
	const known = stamp === last.state.probe || !reader.isWhole ? last.state.looks : {};

	let done = 0;
	const read = samples.map(async (sample): Promise<[string, SourceLook[]]> => {
		const key = keyOf(sample);
		const looks = known[key] ?? (sample === first ? firstLooks : first && (await reader.read(sample))) ?? [];
		context.progress('reading styles', ++done, samples.length);
		return [key, looks];
	});
	const found = await Promise.all(read);
	const byEntry = new Map<number, SourceLook[]>();
	for (const [index, group] of groups.entries()) {
		const [looks, from] = [found[index]?.[1] ?? [], group[0]?.id ?? 0];
		for (const { id } of looks.length > 0 ? group : []) {
			const own = looks.map((look) => lookFor(look, from, id));
			byEntry.set(id, own);
		}
	}
	if (!reader.isWhole) {
		context.warn(
			`${reader.firstFailure} did not answer, so some pages may lack styles that they have in WordPress.`,
			'Build again when it does.',
		);
	} else if (!first && samples.length > 0) {
		context.info(
			`The public pages of ${connection.api.root.origin} do not show its entries, so no CSS is read from them.`,
		);
	}

	const all = { ...last.stylesheets, ...reader.sheets };
	const used = new Set(found.flatMap(([, looks]) => looks.flatMap(({ sheets }) => sheets)));
	const stylesheets = Object.fromEntries(
		Object.entries(all)
			.filter(([key]) => used.has(key))
			.sort(([one], [other]) => (one < other ? -1 : 1)),
	);
	const common = found.flatMap(([, looks]) => looks)[0];
	const looks = Object.fromEntries(reader.isWhole ? found : found.filter(([, it]) => it.length > 0));
	// With no stamp, the next sync reads them all again.
	return { byEntry, common, stylesheets, state: { probe: reader.isWhole ? stamp : undefined, looks } };
}
