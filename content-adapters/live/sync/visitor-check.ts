/** Saved content is published only if a visitor may read it, so each body that is fetched is compared with a visitor's. */

import { GutenbergError } from '../../../src/errors/error.ts';
import { isByBuilder } from '../../../src/site/page-builders.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { firstFew } from '../../../src/values/collections.ts';
import { digest } from '../connection/cache.ts';
import { isExpired } from '../connection/changes.ts';
import { type Refresh, type Refreshed, refresh } from '../connection/refresh.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { dynamicBlockTest } from '../content/needs-rendering.ts';
import { createStabilizer } from '../content/stable-html.ts';
import { isWithheld } from '../content/withheld.ts';
import { ENTRY_PAGES } from '../public-pages/fetch.ts';
import { type SavedEntry, UNKNOWN_HINT, type VisitorView } from '../public-pages/views.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { isReusable } from '../rest-api/types.ts';
import type { Design } from './design.ts';

/** How many entries' public HTML is in memory at a time. */
const BATCH = 1000;

export interface CheckState {
	/** The digest of the theme and the plugins when all entries were last compared. */
	signature?: string;
	checkedAt: number;
	/** The entries that are stored as a visitor sees them. */
	withheld: number[];
	/** Those that could not be compared, which the next sync tries again. */
	unchecked?: number[];
}

export interface Check {
	context: SyncContext<{ check?: CheckState }>;
	design: Design | undefined;
	/** By id. It leaves out an entry that the site has no way of showing to visitors. */
	readViews(entries: SavedEntry[]): Promise<[number, VisitorView][]>;
}

const patternIdsIn = (content: string): number[] =>
	[...content.matchAll(/<!-- wp:block \{"ref":(\d+)/g)].map(([, id]) => Number(id));

function nameOf(entries: readonly SourceEntry[]): string {
	const links = entries.map(({ link, id }) => link ?? id);
	const count = entries.length === 1 ? 'an entry' : `${entries.length} entries`;
	return `${count} (${firstFew(links, 3)})`;
}

/** Only a site that was closed to visitors from the start is built unchecked. `wasWithheld` is by the last sync. */
function reportUnchecked(
	entries: readonly SavedEntry[],
	wasWithheld: ReadonlySet<number>,
	context: Check['context'],
): void {
	if (entries.length === 0) return;
	const { access } = context.session;
	const forMembers = entries.filter(({ id }) => wasWithheld.has(id));
	if (forMembers.length > 0) {
		throw access.lost(`WordPress no longer shows a visitor ${nameOf(forMembers)}, which had text for members.`);
	}
	// People get past a firewall, so the site is not closed to them, and may well have text for members.
	const firewall = [...access.closed].find(
		([key, { namesFirewall }]) => namesFirewall && key.startsWith('visitor'),
	)?.[1];
	if (firewall && !access.has(ENTRY_PAGES)) {
		throw new GutenbergError(
			'request-blocked',
			`${firewall.message} So it is not known what a visitor may read.`,
			UNKNOWN_HINT,
		);
	}
	context.warn(
		`The check for members' text could not be made for ${nameOf(entries)}, which WordPress does not show a visitor. What is saved there is published, but for blocks that are marked for members.`,
		UNKNOWN_HINT,
	);
}

/** It is no warning, since a site with members could then be `strict` only by turning the check off. */
function reportWithheld(entries: readonly SourceEntry[], { info }: Check['context']): void {
	if (entries.length === 0) return;
	info(
		`WordPress shows a visitor only part of ${nameOf(entries)}, so only that part is published. If none of the text is for members, pass \`visitorCheck: false\` to rest() or graphql().`,
	);
}

/** As `refresh`, with a visitor's body in the place of each saved one that holds more. */
export async function refreshEntries(
	plan: Refresh<ListedEntry, SourceEntry>,
	{ context, design, readViews }: Check,
): Promise<Refreshed<ListedEntry, SourceEntry> & { state?: CheckState }> {
	if (!context.session.login || !context.session.settings.visitorCheck) return refresh(plan);
	const last = context.last?.state.check;
	const signature = design?.state.signature;
	// No API reports a change of a membership plugin's rules, so all entries are compared again each day.
	const isRecent = last && last.signature === signature && !isExpired(last.checkedAt, plan.startedAt);
	const checkedAt = isRecent ? last.checkedAt : plan.startedAt;
	const withheld = new Set(last?.withheld);
	const unchecked = new Set(last?.unchecked);
	const listed = new Map(plan.listed.map((item) => [item.id, item]));

	function stamp(item: ListedEntry, body: SourceEntry): string | undefined {
		const own = plan.stamp(item, body);
		const related = [item.parent ?? 0, ...patternIdsIn(body.content)].map((id) => listed.get(id)?.modifiedGmt);
		// Membership rules depend on these, and none of them changes the entry's modification time.
		return own && digest([own, signature, checkedAt, item.terms, item.meta, item.author, related]);
	}

	async function fetch(changed: ListedEntry[]): Promise<[number, SourceEntry][]> {
		for (const { id } of changed) for (const ids of [withheld, unchecked]) ids.delete(id);
		const bodies = new Map(await plan.fetch(changed));
		const cached = new Map(plan.cached?.map((entry) => [entry.id, entry]));
		const markups = {
			isDynamic: dynamicBlockTest(design?.blockTypes),
			pattern: (id: number) =>
				listed.get(id)?.type === 'wp_block' ? (bodies.get(id) ?? cached.get(id))?.content : undefined,
		};
		const saved = plan.listed.flatMap((item) => {
			const body = unchecked.has(item.id) ? cached.get(item.id) : bodies.get(item.id);
			return body?.content.trim() && !body.isRendered && !isReusable({ name: item.type ?? '' })
				? { ...body, ...item }
				: [];
		});
		for (let start = 0; start < saved.length; start += BATCH) {
			const batch = saved.slice(start, start + BATCH);
			const views = new Map(await readViews(batch));
			for (const own of batch) {
				const { id } = own;
				const view = views.get(id);
				unchecked.delete(id);
				if (view && (view.isUnused || !isWithheld(own.content, view.html, markups))) {
					// What is saved is then only a copy of the text.
					if (view.content && isByBuilder(view.content, id)) {
						bodies.set(id, {
							...own,
							content: createStabilizer(id)(view.content),
							isRendered: true,
							rendering: undefined,
						});
					}
					continue;
				}
				if (view?.content === undefined) unchecked.add(id);
				else {
					const content = createStabilizer(id)(view.content);
					// A plugin may hide the written excerpt too.
					bodies.set(id, { ...own, content, isRendered: true, excerpt: undefined, rendering: undefined });
					withheld.add(id);
				}
			}
		}
		return [...bodies];
	}

	const { records, stamps } = await refresh({ ...plan, stamp, fetch });
	const partial = records.filter(({ id }) => withheld.has(id));
	// Footnotes belong to the saved text.
	for (const entry of partial) entry.meta &&= { ...entry.meta, footnotes: undefined };
	reportWithheld(partial, context);
	const unknown = records.filter(({ id }) => unchecked.has(id));
	reportUnchecked(unknown, new Set(last?.withheld), context);
	const idsOf = (entries: readonly ListedEntry[]): number[] => entries.map(({ id }) => id);
	return { records, stamps, state: { signature, checkedAt, withheld: idsOf(partial), unchecked: idsOf(unknown) } };
}
