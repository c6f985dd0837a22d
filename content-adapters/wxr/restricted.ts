/** An export has a members' entry as published, with all its text. These plugins at least leave a mark on it. */

import type { AdapterContext, SourceEntry } from '../../src/site/source.ts';
import { firstFew } from '../../src/values/collections.ts';
import type { ByteText } from './byte-text.ts';
import { asMeta, asText, type Meta } from './meta.ts';

export type RestrictedChoice = 'omit' | 'publish';

function isSet(value: unknown): boolean {
	if (typeof value === 'object' && value !== null) return Object.values(value).some(isSet);
	return Boolean(value) && Number(value) !== 0;
}

function isSetAndNot(open: string): (value: unknown) => boolean {
	return (value) => isSet(value) && asText(value).toLowerCase() !== open;
}

function isForLoggedIn(value: unknown): boolean {
	const { _um_custom_access_settings: isOn, _um_accessible: readers } = asMeta(value);
	return isSet(isOn) && (readers === 2 || readers === '2');
}

const MARKS: [key: string, plugin: string, restricts: (value: unknown) => boolean][] = [
	['groups-read', 'Groups', isSet],
	['_jetpack_newsletter_access', 'Jetpack', isSetAndNot('everybody')],
	['_members_access_role', 'Members', isSet],
	['pms-content-restrict-user-status', 'Paid Member Subscriptions', isSetAndNot('loggedout')],
	['pms-content-restrict-subscription-plan', 'Paid Member Subscriptions', isSet],
	['patreon-level', 'Patreon', isSet],
	['rcp_subscription_level', 'Restrict Content', isSetAndNot('all')],
	['rcp_access_level', 'Restrict Content', isSetAndNot('none')],
	['s2member_ccaps_req', 's2Member', isSet],
	['um_content_restriction', 'Ultimate Member', isForLoggedIn],
	['_wpmem_block', 'WP-Members', isSet],
];

/** Jetpack's block for paid content, which saves what subscribers see. */
const PAID_BLOCK = '<!-- wp:premium-content/subscriber-view';

/** The plugin that keeps this entry, or a part of it, from visitors. */
export function restrictedBy(meta: Meta, content: ByteText): string | undefined {
	const mark = MARKS.find(([key, , restricts]) => key in meta && restricts(meta[key]));
	return mark?.[1] ?? (content.includes(PAID_BLOCK) ? 'Jetpack' : undefined);
}

/** Signs of the plugins that keep their rules for whole entries where no export has them: a record's type, or markup. */
const RULE_KEEPERS: [plugin: string, types: RegExp | undefined, markup: string][] = [
	['Paid Memberships Pro', undefined, '<!-- wp:pmpro/'],
	['Paid Memberships Pro', undefined, '[pmpro_'],
	['MemberPress', /^memberpress/, '<!-- wp:memberpress/'],
	['WooCommerce Memberships', /^wc_(?:membership_plan|user_membership)$/, '<!-- wp:woocommerce-memberships/'],
];

/** The one of them that an item shows the site to run. */
export function ruleKeeperOf(type: string, content: ByteText): string | undefined {
	return RULE_KEEPERS.find(([, types, markup]) => types?.test(type) || content.includes(markup))?.[0];
}

export interface Restrictions {
	/** Whole entries, by plugin. */
	entries: ReadonlyMap<string, readonly SourceEntry[]>;
	/** The entries that lost blocks, by who hides those. */
	blocks: ReadonlyMap<string, readonly SourceEntry[]>;
	ruleKeepers: Iterable<string>;
}

function idsOf(entries: readonly SourceEntry[]): string {
	const ids = entries.map(({ id, slug }) => id ?? slug);
	return firstFew(ids, 5, '.');
}

export function warnOfRestrictions({ entries, blocks, ruleKeepers }: Restrictions, warn: AdapterContext['warn']): void {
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
	for (const plugin of ruleKeepers) {
		warn(
			`The site runs ${plugin}, whose rules for whole entries are not read from an export. An entry that only such a rule guards is published.`,
			"Build from the live site, which tells what visitors see. If no entry is guarded as a whole, use wxr(path, { restricted: 'omit' }).",
		);
	}
}
