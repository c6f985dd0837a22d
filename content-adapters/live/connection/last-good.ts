import { isRefusal } from './answer.ts';
import type { SyncContext } from './sync-context.ts';

/**
 * Reads records that a site can be built without, such as comments. While they are refused, those of the last sync
 * are used, with a warning. `whenClosed` handles the error where the last sync had none.
 */
export async function orLastGood<Item>(
	name: string,
	reading: Promise<Item[]>,
	last: Item[] | undefined,
	{ session, warn }: Pick<SyncContext, 'session' | 'warn'>,
	whenClosed: (error: unknown) => Item[],
): Promise<Item[]> {
	try {
		return await reading;
	} catch (error) {
		if (!isRefusal(error) || !last || (error.isClosed && last.length === 0)) return whenClosed(error);
		const hint = error.isClosed ? `${error.advice} ${session.access.reset}` : error.advice;
		warn(`The site is built with the ${name} of the last sync. ${error.message}`, hint);
		return last;
	}
}
