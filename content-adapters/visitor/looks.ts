/** Chooses the public pages to read CSS from, and reads those that the last sync does not have. */

import { generatedStem, type SourceLook, type SourceStylesheet } from '../../src/site/rendering.ts';
import { groupBy, remembered } from '../../src/values/collections.ts';
import type { SyncContext } from '../live/adapter.ts';
import { digest } from '../live/cache.ts';
import { mayPass } from '../live/public-file.ts';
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
	last: Pick<Looks, 'state' | 'stylesheets' | 'common'>;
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
	/** The entries whose pages did not come, but may the next time. */
	readonly unanswered = new Set<Identified>();
	readonly stylesheets: Stylesheets;
	readonly #connection: Connection;
	readonly #looks = new Map<Identified, Promise<SourceLook[]>>();

	constructor(connection: Connection, stylesheets: Stylesheets) {
		this.#connection = connection;
		this.stylesheets = stylesheets;
	}

	read(entry: Identified): Promise<SourceLook[]> {
		return remembered(this.#looks, entry, () => this.#read(entry));
	}

	async #read(entry: Identified): Promise<SourceLook[]> {
		const versions = [htmlOf(entry), ...Object.values(entry.rendering?.lists ?? {}).flat()].map(partsOf);
		const looks: SourceLook[] = [];
		for (const part of versions[0]?.keys() ?? []) {
			const page = await fetchPart(this.#connection, entry, part);
			if (mayPass(page)) this.unanswered.add(entry);
			const contents = versions.map((parts) => parts[part] ?? '');
			const found = typeof page === 'string' ? undefined : await readLook(page, entry.id, contents, this.stylesheets);
			if (!found) break;
			Object.assign(this.sheets, found.sheets);
			looks.push(found.look);
		}
		return looks;
	}
}

/** The look of the first of the pages that shows its entry. */
async function probe(reader: Reader, samples: readonly Identified[]): Promise<SourceLook | undefined> {
	for (const sample of samples.slice(0, TRIES)) {
		const [look] = await reader.read(sample);
		if (look) return look;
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
	const reader = new Reader(connection, new Stylesheets(connection, Object.values(last.stylesheets), isRecent));
	const first = await probe(reader, samples);
	// A plugin's unnamed rules may differ in each request.
	const stamp = first && `${epoch} ${digest(first.sheets.filter((key) => reader.sheets[key]?.handle))}`;
	const known = first && stamp === last.state.probe ? last.state.looks : {};
	if (!first && last.common) for (const sample of samples.slice(0, 1)) reader.unanswered.add(sample);

	let done = 0;
	const read = samples.map(async (sample): Promise<[string, SourceLook[]]> => {
		const key = keyOf(sample);
		const looks = known[key] ?? (first ? await reader.read(sample) : []);
		context.progress('reading styles', ++done, samples.length);
		// While a page is down, its last look is better than none.
		const before = first && !reader.unanswered.has(sample) ? undefined : last.state.looks[key];
		return [key, before?.length ? before : looks];
	});
	const found = await Promise.all(read);
	const [failure] = [...Array.from(reader.unanswered, ({ link }) => link), ...reader.stylesheets.failed].sort();
	const isWhole = reader.unanswered.size + reader.stylesheets.failed.size === 0;
	const byEntry = new Map<number, SourceLook[]>();
	for (const [index, group] of groups.entries()) {
		const [looks, from] = [found[index]?.[1] ?? [], group[0]?.id ?? 0];
		for (const { id } of looks.length > 0 ? group : []) {
			const own = looks.map((look) => lookFor(look, from, id));
			byEntry.set(id, own);
		}
	}
	if (!isWhole) {
		context.warn(
			`${failure} did not answer, so some pages may ${last.common ? 'have the styles of the last sync' : 'lack styles that they have in WordPress'}.`,
			`Build again when it does. ${last.common ? connection.api.session.access.reset : ''}`.trim(),
		);
	} else if (!first && samples.length > 0) {
		context.info(
			`The public pages of ${connection.api.root.origin} do not show its entries, so no CSS is read from them.`,
		);
	}

	const all = { ...last.stylesheets, ...reader.sheets };
	const common = found.flatMap(([, looks]) => looks)[0] ?? (isWhole ? undefined : last.common);
	const used = new Set([
		...(common?.sheets ?? []),
		...found.flatMap(([, looks]) => looks.flatMap(({ sheets }) => sheets)),
	]);
	const stylesheets = Object.fromEntries(
		Object.entries(all)
			.filter(([key]) => used.has(key))
			.sort(([one], [other]) => (one < other ? -1 : 1)),
	);
	const looks = Object.fromEntries(isWhole ? found : found.filter(([, it]) => it.length > 0));
	// With no stamp, the next sync reads them all again.
	return { byEntry, common, stylesheets, state: { probe: isWhole ? stamp : undefined, looks } };
}
