/** An export has a members' entry as published, with all its text. This tells what was done about that. */

import type { AdapterContext } from '../../src/site/adapter.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { firstFew } from '../../src/values/collections.ts';

export type RestrictedChoice = 'omit' | 'publish';

interface HeldBack {
	/** Whole entries, by plugin. */
	entries: ReadonlyMap<string, readonly SourceEntry[]>;
	/** The entries that lost blocks, by who hides those. */
	blocks: ReadonlyMap<string, readonly SourceEntry[]>;
	/** Plugins whose rules an export does not hold. */
	unreadablePlugins: Iterable<string>;
}

function idsOf(entries: readonly SourceEntry[]): string {
	const ids = entries.map(({ id, slug }) => id ?? slug);
	return firstFew(ids, 5, '.');
}

export function warnOfRestrictions(
	{ entries, blocks, unreadablePlugins }: HeldBack,
	warn: AdapterContext['warn'],
): void {
	const hint =
		"Build from the live site to publish what visitors see of them. Or use wxr(path, { restricted: 'omit' }) to end this warning, and 'publish' if they are public now.";
	for (const [plugin, held] of entries) {
		warn(`Entries that the plugin ${plugin} marks as for members (${held.length}) are left out: ${idsOf(held)}`, hint);
	}
	for (const [by, changed] of blocks) {
		warn(
			`Blocks that ${by} keeps from visitors are left out of these entries (${changed.length}): ${idsOf(changed)}`,
			hint,
		);
	}
	for (const plugin of unreadablePlugins) {
		warn(
			`The site runs ${plugin}, whose rules for whole entries are not read from an export. An entry that only such a rule guards is published.`,
			"Build from the live site, which tells what visitors see. If no entry is guarded as a whole, use wxr(path, { restricted: 'omit' }).",
		);
	}
}
