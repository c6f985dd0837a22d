import type { Attributes } from '../../blocks/block.ts';
import type { Restricts } from '../../site/restricts.ts';
import { asList, asObject } from '../../values/json.ts';
import { isOn, isSet, isSetAndNot } from '../../values/php.ts';
import type { Extension } from '../define-extension.ts';
import { defineExtension } from '../define-extension.ts';

/** The plugins that keep entries or blocks for members. All that the build needs of each is its rules. */

const always = (): boolean => true;

/** As `pmpro_apply_block_visibility`. The level 0 is "no member", and a minus before a level is "not that one". */
function pmpro({ segment = 'all', levels, invert_restrictions: isInverted }: Attributes): boolean {
	const fitsVisitor = asList(levels).some((level) => /^(?:0$|-)/.test(String(level)));
	if (segment === 'all' && isOn(levels)) return !fitsVisitor;
	return (segment === 'specific' && fitsVisitor) === isOn(isInverted);
}

function members(attributes: Attributes): boolean {
	const { blockPermissionsCondition: condition, blockPermissionsType: type } = attributes;
	const status = attributes.blockPermissionsUserStatus;
	if (type === 'user-status') return isOn(status) && condition === (status === 'logged-in' ? '=' : '!=');
	return condition === '=' && isOn(attributes[type === 'role' ? 'blockPermissionsRoles' : 'blockPermissionsCap']);
}

/** Paid Member Subscriptions and Profile Builder share a maker, and this setting. */
function displayTo(setting: unknown): boolean {
	const { display_to: readers = 'all', not_subscribed: isForOthers } = asObject(setting);
	return readers !== 'all' && (readers !== 'not_logged_in' || isOn(isForOthers));
}

function isForLoggedIn(value: unknown): boolean {
	const { _um_custom_access_settings: isCustom, _um_accessible: readers } = asObject(value);
	return isSet(isCustom) && (readers === 2 || readers === '2');
}

const LEARNDASH_BLOCKS = [
	'student',
	'group',
	'course-notstarted',
	'course-inprogress',
	'course-complete',
	'quiz-complete',
];

const RULES: Readonly<Record<string, Restricts>> = {
	EditorsKit: { attributes: { editorskit: (it) => asObject(it.editorskit).loggedout === false } },
	Groups: { meta: { 'groups-read': isSet }, blocks: { 'groups/groups-member': always } },
	LearnDash: { blocks: Object.fromEntries(LEARNDASH_BLOCKS.map((name) => [`learndash/ld-${name}`, always])) },
	LifterLMS: {
		attributes: { llms_visibility: (it) => it.llms_visibility === 'enrolled' || it.llms_visibility === 'logged_in' },
	},
	Members: {
		meta: { _members_access_role: isSet },
		attributes: { blockPermissionsCondition: members, blockPermissionsUserStatus: members },
	},
	'Paid Member Subscriptions': {
		meta: {
			'pms-content-restrict-user-status': isSetAndNot('loggedout'),
			'pms-content-restrict-subscription-plan': isSet,
		},
		attributes: { pmsContentRestriction: (it) => displayTo(it.pmsContentRestriction) },
		barriers: { 'pms/content-restriction-start': { until: 'pms/content-restriction-end' } },
	},
	'Paid Memberships Pro': {
		blocks: { 'pmpro/membership': pmpro },
		attributes: { visibilityBlockEnabled: (it) => isOn(it.visibilityBlockEnabled) && pmpro(it) },
		unreadable: { markup: ['<!-- wp:pmpro/', '[pmpro_'] },
	},
	MemberPress: {
		blocks: { 'memberpress/protected-content': ({ ifallowed }) => ifallowed !== 'hide' },
		unreadable: { types: /^memberpress/, markup: ['<!-- wp:memberpress/'] },
	},
	Patreon: { meta: { 'patreon-level': isSet } },
	'Profile Builder': {
		attributes: { wppbContentRestriction: (it) => displayTo(it.wppbContentRestriction) },
		barriers: { 'wppb/content-restriction-start': { until: 'wppb/content-restriction-end' } },
	},
	'Restrict Content': { meta: { rcp_subscription_level: isSetAndNot('all'), rcp_access_level: isSetAndNot('none') } },
	s2Member: { meta: { s2member_ccaps_req: isSet } },
	Sensei: { blocks: { 'sensei-lms/conditional-content': ({ condition }) => condition !== 'unenrolled' } },
	Spectra: { attributes: { UAGLoggedOut: (it) => isOn(it.UAGLoggedOut) && it.UAGDisplayConditions === 'userstate' } },
	'Ultimate Member': {
		meta: { um_content_restriction: isForLoggedIn },
		attributes: { um_is_restrict: (it) => isOn(it.um_is_restrict) && String(it.um_who_access) === '1' },
	},
	'WooCommerce Memberships': {
		blocks: { 'woocommerce-memberships/member-content': always },
		unreadable: { types: /^wc_(?:membership_plan|user_membership)$/, markup: ['<!-- wp:woocommerce-memberships/'] },
	},
	'WP-Members': { meta: { _wpmem_block: isSet } },
};

export const memberships: Extension[] = Object.entries(RULES).map(([title, restricts]) =>
	defineExtension({ name: title.toLowerCase().replaceAll(' ', '-'), title, source: { restricts } }),
);
