import { MAY_RESTRICT, visitNow, withoutRestricted } from '../../src/restrictions/index.ts';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { isTimeZone } from '../../src/values/time-zone.ts';
import { isPart } from '../rest/types.ts';

/** The entries, where those that could not be compared with a visitor's lose the blocks that are marked for members. */
export function withoutMarkedBlocks(
	{ entries, settings }: SourceSite,
	unchecked: readonly number[] = [],
): SourceEntry[] {
	if (unchecked.length === 0) return entries;
	const ids = new Set(unchecked);
	const zone = settings?.timeZone;
	const visit = visitNow(zone && isTimeZone(zone) ? zone : 'UTC', () => undefined);
	return entries.map((entry) => {
		const { id = 0, type = '', content, isRendered } = entry;
		const isSuspect = !isRendered && (ids.has(id) || isPart({ name: type })) && MAY_RESTRICT.test(content);
		const markup = isSuspect ? withoutRestricted(content, visit)?.markup : undefined;
		return markup === undefined ? entry : { ...entry, content: markup };
	});
}
