/** Entries wait for images and embeds, so several are under way at once. */
export const ENTRIES_AT_ONCE = 16;

export async function forEachPost<Item>(posts: readonly Item[], work: (post: Item) => Promise<unknown>): Promise<void> {
	const waiting = posts.values();
	const failures: unknown[] = [];
	const takeTurns = async (): Promise<void> => {
		for (const post of waiting) if (failures.length === 0) await work(post);
	};
	await Promise.all(Array.from({ length: ENTRIES_AT_ONCE }, () => takeTurns().catch((error) => failures.push(error))));
	if (failures.length > 0) throw failures[0];
}
