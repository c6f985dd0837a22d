import { explain } from '../../src/errors/error.ts';
import type { Session } from '../publish/session.ts';

/** A live source is asked for changes at most this often, and only while there are requests. */
const FRESH_MS = 60_000;
/** While there is no site to show, a failing source is tried again sooner. */
const RETRY_MS = 5000;

/** No request waits for a sync while there is a site to show. */
export function keptFresh(session: Session): Session['current'] {
	const { adapter, info } = session.project;
	let triedAt = Date.now();
	const isDue = (after: number): boolean => {
		if (Date.now() - triedAt < after) return false;
		triedAt = Date.now();
		return true;
	};
	return async () => {
		const publication = await session.current().catch(async (error: unknown) => {
			if (!isDue(RETRY_MS)) throw error;
			session.forget();
			return session.current();
		});
		if (adapter().isLive && isDue(FRESH_MS)) {
			session.sync().catch((error: unknown) => info(`The content stays as it was. ${explain(error)}`));
		}
		return publication;
	};
}
