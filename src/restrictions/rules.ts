/** The blocks and attributes by which plugins keep a part of an entry from visitors. */
import type { Attributes } from '../blocks/block.ts';
import { asList, asObject, own } from '../values/json.ts';
import { isVisible, type Visit } from './block-visibility.ts';
import { isOn } from './values.ts';

type Rule = [plugin: string, hides: (attributes: Attributes, visit: Visit) => boolean];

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

const BLOCKS: Readonly<Record<string, Rule>> = {
	'pmpro/membership': ['Paid Memberships Pro', pmpro],
	'woocommerce-memberships/member-content': ['WooCommerce Memberships', always],
	'memberpress/protected-content': ['MemberPress', ({ ifallowed }) => ifallowed !== 'hide'],
	'groups/groups-member': ['Groups', always],
	'sensei-lms/conditional-content': ['Sensei', ({ condition }) => condition !== 'unenrolled'],
	...Object.fromEntries(
		['student', 'group', 'course-notstarted', 'course-inprogress', 'course-complete', 'quiz-complete'].map((name) => [
			`learndash/ld-${name}`,
			['LearnDash', always],
		]),
	),
};

/** By an attribute that the plugin adds to any block. */
const ATTRIBUTES: Readonly<Record<string, Rule>> = {
	blockVisibility: ['Block Visibility', (it, visit) => !isVisible(asObject(it.blockVisibility), visit)],
	visibilityBlockEnabled: ['Paid Memberships Pro', (it) => isOn(it.visibilityBlockEnabled) && pmpro(it)],
	blockPermissionsCondition: ['Members', members],
	blockPermissionsUserStatus: ['Members', members],
	pmsContentRestriction: ['Paid Member Subscriptions', (it) => displayTo(it.pmsContentRestriction)],
	wppbContentRestriction: ['Profile Builder', (it) => displayTo(it.wppbContentRestriction)],
	um_is_restrict: ['Ultimate Member', (it) => isOn(it.um_is_restrict) && String(it.um_who_access) === '1'],
	llms_visibility: ['LifterLMS', (it) => it.llms_visibility === 'enrolled' || it.llms_visibility === 'logged_in'],
	UAGLoggedOut: ['Spectra', (it) => isOn(it.UAGLoggedOut) && it.UAGDisplayConditions === 'userstate'],
	editorskit: ['EditorsKit', (it) => asObject(it.editorskit).loggedout === false],
};

/** By a block that hides all that follows it, up to the block `end`. */
export const BARRIERS: Readonly<Record<string, { plugin: string; end?: string }>> = {
	'jetpack/paywall': { plugin: 'Jetpack' },
	'pms/content-restriction-start': { plugin: 'Paid Member Subscriptions', end: 'pms/content-restriction-end' },
	'wppb/content-restriction-start': { plugin: 'Profile Builder', end: 'wppb/content-restriction-end' },
};

/** What other plugins call such a block. */
const GUARD_NAME =
	/[/-](?:(?:member(?:ship)?|subscriber|patron|premium|paid|private|protect(?:ed)?|locked|gated|exclusive)s?-(?:content|only|area|section|view)|content-(?:gate|lock(?:er)?|protect\w*)|restrict\w*|paywall|logged-?in)(?:-|$)|\/(?:members?-?only|protected|private)$/;
/** And those for everyone else, or about people. */
const OPEN_NAME =
	/(?:non|not|un)-?(?:member|subscriber|logged|restrict)|logged-?out|team|staff|-(?:message|notice|button|cta|form|link)$/;

const CONDITION_KEY =
	/visib|restrict|condition|access|permission|contentControls|(?:show|display)_?(?:to|for|if|when)/i;
const CONDITION_VALUE =
	/^(?:\w+\|)?(?:user[-_]?)?(?:is[-_]?)?logged[-_ ]?in(?:[-_]?(?:users?|only|status))?$|^(?:member|subscriber)s?(?:[-_]?only)?$/i;
const FLAG_KEY =
	/^(?:is_?)?(?:(?:members?|subscribers?|logged_?in(?:_?users?)?)_?only|only_?(?:for_?)?(?:members|logged_?in)|requires?_?(?:login|membership)|hide_?(?:if|for|from|when)_?(?:logged_?out|guests?|visitors?))$/i;

/** Whether a condition that is turned on names those who are logged in. */
function namesMembers(value: unknown): boolean {
	if (typeof value !== 'object' || value === null) return typeof value === 'string' && CONDITION_VALUE.test(value);
	const { enable, enabled, action } = asObject(value);
	return enable !== false && enabled !== false && action !== 'hide' && Object.values(value).some(namesMembers);
}

/** Finds, fast, markup that may have any of these: a plugin's block, or a word of the attributes above. */
export const MAY_RESTRICT =
	/<!--\s+wp:[\w-]+(?:\/|\s+\{(?:(?!-->|<!--)[\s\S])*?(?:visib|restrict|condition|access|permission|contentControls|(?:show|display)_?(?:to|for|if|when)|logged|login|member|subscriber|guest|visitor|editorskit))/i;

/** Who keeps a block from visitors, in words for a message. `hasContent` is false for one that closes itself. */
export function restrictionOf(
	name: string,
	attributes: Attributes,
	hasContent: boolean,
	visit: Visit,
): string | undefined {
	const known = own(BLOCKS, name);
	if (known?.[1](attributes, visit)) return `the plugin ${known[0]}`;
	for (const [key, value] of Object.entries(attributes)) {
		const rule = own(ATTRIBUTES, key);
		if (rule?.[1](attributes, visit)) return `the plugin ${rule[0]}`;
		const isRestricted = FLAG_KEY.test(key) ? value === true : CONDITION_KEY.test(key) && namesMembers(value);
		if (!rule && isRestricted) return `the attribute ${key}`;
	}
	return !known && hasContent && GUARD_NAME.test(name) && !OPEN_NAME.test(name) ? `the block ${name}` : undefined;
}
