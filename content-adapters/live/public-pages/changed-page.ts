/** WordPress gives a page no validator, so two answers are compared to tell whether the site's frame has changed. */

/** Cache plugins sign each answer with a comment, and a nonce changes twice a day. */
const OF_THE_REQUEST = /<!--[^<>]*-->|\b[\da-f]{10,13}\b/g;

/** Each tag with its text and the tag that follows it, so that a new order counts too. */
export function piecesOf(html: string): Set<string> {
	const tokens = html.replace(OF_THE_REQUEST, '').split('<');
	return new Set(tokens.map((token, index) => token + (tokens[index + 1] ?? '')));
}

const countIn = (pieces: ReadonlySet<string>, test: (piece: string) => boolean): number =>
	[...pieces].filter(test).length;

/** `again` asks once more. What differs between two requests, such as a random quotation, is no change of the site. */
export function hasChanged(old: string, now: string, again: () => Promise<string | undefined>): Promise<boolean> {
	return havePiecesChanged(piecesOf(old), piecesOf(now), async () => piecesOf((await again()) ?? now));
}

export async function havePiecesChanged(
	before: ReadonlySet<string>,
	first: ReadonlySet<string>,
	again: () => Promise<ReadonlySet<string>>,
): Promise<boolean> {
	if (before.size === first.size && countIn(first, (it) => !before.has(it)) === 0) return false;
	const second = await again();
	const added = countIn(first, (it) => second.has(it) && !before.has(it));
	const removed = countIn(before, (it) => !first.has(it) && !second.has(it));
	// Random items differ in their length too.
	return added > 0 || removed > 2 * countIn(first, (it) => !second.has(it));
}
