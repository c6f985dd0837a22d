import { visitNow, withoutRestricted } from '../../../src/extensions/restricted-blocks.ts';
import { Restrictions } from '../../../src/extensions/restrictions.ts';
import { reading } from '../../../src/site/reading.ts';
import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { isTimeZone } from '../../../src/values/time-zone.ts';
import { isTemplate } from '../rest-api/templates.ts';
import { isReusable } from '../rest-api/types.ts';

/** The entries, where those that could not be compared with a visitor's lose the blocks that are marked for members. */
export function withoutMarkedBlocks(
	{ entries, settings }: SourceSite,
	extensions: readonly SourceExtension[],
	unchecked: readonly number[] = [],
): SourceEntry[] {
	if (unchecked.length === 0 && !entries.some(isTemplate)) return entries;
	const rules = new Restrictions(extensions);
	const ids = new Set(unchecked);
	const zone = settings?.timeZone;
	const visit = visitNow(zone && isTimeZone(zone) ? zone : 'UTC', () => undefined);
	return entries.map((entry) => {
		const { id = 0, type = '', content, isRendered } = entry;
		// The API shows a visitor no template to compare with.
		const isUnchecked = isTemplate(entry) || ids.has(id) || (ids.size > 0 && isReusable({ name: type }));
		const isSuspect = !isRendered && isUnchecked && rules.suspect.test(content);
		const markup = isSuspect ? reading(entry, () => withoutRestricted(content, rules, visit))?.markup : undefined;
		return markup === undefined ? entry : { ...entry, content: markup };
	});
}
