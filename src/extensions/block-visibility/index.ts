/** What the Block Visibility plugin shows now to a visitor who has no login, cookie, query string or referrer. */

import type { Attributes } from '../../blocks/block.ts';
import type { Visit } from '../../site/restricts.ts';
import { asList, asObject, own } from '../../values/json.ts';
import { isOn } from '../../values/php.ts';
import { defineExtension } from '../define-extension.ts';

/** Whether it lets a block be shown. It is `undefined` where that depends on more than an export holds. */
type Verdict = boolean | undefined;

const all = (verdicts: Verdict[]): Verdict =>
	verdicts.includes(false) ? false : !verdicts.includes(undefined) || undefined;
const not = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict);
const any = (verdicts: Verdict[]): Verdict => not(all(verdicts.map(not)));

const enabled = (items: unknown): Attributes[] =>
	asList(items)
		.map(asObject)
		.filter(({ enable = true }) => isOn(enable));

/** One match shows the block, or with `isInverted` hides it. */
function anyOf(matches: Verdict[], isInverted: unknown): Verdict {
	if (matches.length === 0) return true;
	return isOn(isInverted) ? not(any(matches)) : any(matches);
}

function ruleSets({ ruleSets, hideOnRuleSets }: Attributes, test: (rule: Attributes) => Verdict): Verdict {
	// The editor starts each set with a rule that has no field.
	const matches = enabled(ruleSets)
		.filter(({ rules }) => isOn(rules))
		.map(({ rules }) => all(asList(rules).map((rule) => !isOn(asObject(rule).field) || test(asObject(rule)))));
	return anyOf(matches, hideOnRuleSets);
}

function userRole(control: Attributes): Verdict {
	switch (control.visibilityByRole || 'public') {
		case 'public':
		case 'all':
		case 'logged-out':
			return true;
		case 'user-role': {
			const isNamed = asList(control.restrictedRoles).some((role) => role === 'logged-out' || role === 'public');
			return isNamed !== isOn(control.hideOnRestrictedRoles);
		}
		case 'users':
			return isOn(control.hideOnRestrictedUsers);
		case 'user-rule-sets':
			return ruleSets(control, ({ field }) => field === 'logged-out');
		default:
			return false;
	}
}

function isInSchedule({ start, end, isSeasonal }: Attributes, now: string): boolean {
	const [from = '', to = ''] = [start, end].map((date) => (typeof date === 'string' ? date.replace(' ', 'T') : ''));
	if (!isOn(isSeasonal) || !from || !to) return now >= from && (!to || now <= to);
	const [first, last, today] = [from.slice(4), to.slice(4), now.slice(4)];
	return first <= last ? today >= first && today <= last : today >= first || today <= last;
}

function dateTime({ schedules, hideOnSchedules }: Attributes, { now }: Visit): Verdict {
	// A static page cannot follow the days of the week or the hours, and what is shown on any of them is public.
	const recurs = ({ dayOfWeek, timeOfDay }: Attributes): boolean =>
		[dayOfWeek, timeOfDay].some((part) => isOn(asObject(part).enable));
	const isHiding = isOn(hideOnSchedules);
	const matches = enabled(schedules).map((it) => {
		// One that ends before it starts is an error, and hides nothing.
		if (!isOn(it.isSeasonal) && it.start && it.end && it.start > it.end) return !isHiding;
		return isInSchedule(it, now) && !(isHiding && recurs(it));
	});
	return anyOf(matches, hideOnSchedules);
}

const CONTROLS: Readonly<Record<string, (control: Attributes, visit: Visit) => Verdict>> = {
	userRole,
	dateTime,
	queryString: ({ queryStringAny, queryStringAll }) => !isOn(queryStringAny) && !isOn(queryStringAll),
	referralSource: ({ contains, showIfNoReferral }) => !isOn(contains) || isOn(showIfNoReferral),
	cookie: (control) =>
		ruleSets(control, ({ operator }) => !['notEmpty', 'equal', 'contains'].includes(String(operator))),
	// These choose among visitors' screens and pages, and keep nothing from them.
	screenSize: () => true,
	browserDevice: () => true,
	location: () => true,
	urlPath: () => true,
};

function controlSets(sets: unknown, visit: Visit): Verdict {
	// The others ask about purchases, tags and fields.
	const test = ([name, control]: [string, unknown]): Verdict =>
		(own(CONTROLS, name) ?? ((it) => ruleSets(it, () => undefined)))(asObject(control), visit);
	const matches = enabled(sets)
		.filter(({ controls }) => isOn(controls))
		.map(({ controls }) => all(Object.entries(asObject(controls)).map(test)));
	return anyOf(matches, false);
}

function presets({ presets: ids, operator = 'all', hideOnPresets }: Attributes, visit: Visit): Verdict {
	const verdicts = asList(ids).flatMap((id): Verdict[] => {
		const preset = visit.metaOf('visibility_preset', Number(id));
		if (preset === undefined) return [undefined];
		if (preset === null || !isOn(preset.enable ?? true)) return [];
		return [!isOn(preset.hide_block) && controlSets(preset.control_sets, visit)];
	});
	if (verdicts.length === 0) return true;
	const match = operator === 'all' ? all(verdicts) : operator === 'none' ? not(any(verdicts)) : any(verdicts);
	return anyOf([match], hideOnPresets);
}

/** By a block's attribute `blockVisibility`. A block that may be hidden counts as hidden. */
function isVisible(settings: Attributes, visit: Visit): boolean {
	// Before control sets, a block had one role and one schedule.
	const { scheduling, startDateTime: start, endDateTime: end } = settings;
	const old = [userRole(settings), dateTime({ schedules: [scheduling ?? { start, end }] }, visit)];
	const current = [controlSets(settings.controlSets, visit), presets(asObject(settings.visibilityPresets), visit)];
	return !isOn(settings.hideBlock) && all([...old, ...current]) === true;
}

export const blockVisibility = defineExtension({
	name: 'block-visibility',
	title: 'Block Visibility',
	source: {
		privateTypes: /^visibility_preset$/,
		restricts: { attributes: { blockVisibility: (it, visit) => !isVisible(asObject(it.blockVisibility), visit) } },
	},
});
