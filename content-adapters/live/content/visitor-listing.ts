/** Compares the entries that the login sees with those that WordPress lists for a visitor. */

import type { Session } from '../connection/session.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import type { Row } from '../connection/values.ts';

/** The key in `Access`. */
const LISTED = 'entries for visitors';

/** A site that lists no entry for visitors is closed as a whole, which does not make any one entry private. */
export function isClosedToVisitors(listsAny: boolean, { access, settings }: Session): boolean {
	if (listsAny) access.add(LISTED);
	else if (access.has(LISTED)) {
		throw access.lost(`${settings.url.origin} lists no entry for a visitor, and it did before.`);
	}
	return !listsAny;
}

/** The rows that are among those `shown`. `name` says what they are. */
export function onlyListed(
	rows: Row[],
	shown: readonly Row[],
	name: string,
	{ info }: Pick<SyncContext, 'info'>,
): Row[] {
	const ids = new Set(shown.map(({ id }) => id));
	const kept = rows.filter(({ id }) => ids.has(id));
	const hidden = rows.length - kept.length;
	if (hidden > 0) info(`Left out ${hidden} of ${name}, which WordPress does not list for visitors.`);
	return kept;
}
