import { setTimeout as sleep } from 'node:timers/promises';

interface Listing {
	id: number;
	modifiedGmt?: string;
}

export interface Refresh<ListedEntry extends Listing, Body> {
	/** Every record that the site has now, without its body. */
	listed: readonly ListedEntry[];
	/** The records of the last sync, and their stamps. */
	cached: readonly (Body & { id?: number })[] | undefined;
	stamps: Readonly<Record<number, string>> | undefined;
	/** When the sync began, by the server's clock. */
	startedAt: number;
	/** What a body depends on. Without a stamp, it is fetched every time. */
	stamp(listed: ListedEntry, body: Body): string | undefined;
	fetch(changed: ListedEntry[]): Promise<[number, Body][]>;
}

export interface Refreshed<ListedEntry, Body> {
	records: (Body & ListedEntry)[];
	stamps: Record<number, string>;
}

/** Joins each listed record with its body, and fetches only the bodies whose stamps have changed. */
export async function refresh<ListedEntry extends Listing, Body>(
	plan: Refresh<ListedEntry, Body>,
): Promise<Refreshed<ListedEntry, Body>> {
	const bodies = new Map<number | undefined, Body>(plan.cached?.map((record) => [record.id, record]));
	const changed = plan.listed.filter((item) => {
		const body = bodies.get(item.id);
		const stamp = plan.stamps?.[item.id];
		return body === undefined || stamp === undefined || stamp !== plan.stamp(item, body);
	});
	for (const { id } of changed) bodies.delete(id);
	// Modification times are whole seconds. A body that is read within the second of its last edit
	// could be edited again with no change of time, so that second is waited out.
	if (changed.some(({ modifiedGmt }) => Date.parse(`${modifiedGmt}Z`) >= plan.startedAt - 1000)) await sleep(1100);
	for (const [id, body] of await plan.fetch(changed)) bodies.set(id, body);

	const stamps: Record<number, string> = {};
	const records = plan.listed.flatMap((item) => {
		const body = bodies.get(item.id);
		if (body === undefined) return [];
		const stamp = plan.stamp(item, body);
		if (stamp !== undefined) stamps[item.id] = stamp;
		return { ...body, ...item };
	});
	return { records, stamps };
}
