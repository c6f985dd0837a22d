/** An export has a members' entry as published, with all its text. These plugins at least leave a mark on it. */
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
