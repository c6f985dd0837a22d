/** The plugin's records, as its REST API and its JSON export have them. */
import { asList, asObject, scalarText } from '../../values/json.ts';

const QUERY_MODES = ['exact', 'exactorder', 'ignore', 'pass'] as const;

/** It is cached, so it has no titles and nothing that a condition names, such as an IP address or a cookie. */
export interface Item {
	id: number;
	position: number;
	group?: number;
	isEnabled: boolean;
	url: string;
	isRegex: boolean;
	queryMode: (typeof QUERY_MODES)[number];
	ignoresCase: boolean;
	ignoresSlash: boolean;
	/** `url`, or a condition such as `login` or `referrer`. */
	match: string;
	/** `url`, `error`, `nothing`, `pass` or `random`. */
	action: string;
	code: number;
	/** Where it sends a visitor who has no login. */
	target: string;
}

/** By the match type, the member of `action_data` that has that target. */
const TARGETS = new Map([
	['url', 'url'],
	['page', 'url_from'],
	['login', 'logged_out'],
	['role', 'url_notfrom'],
]);

const isOn = (value: unknown): boolean => value === true || value === 1 || value === '1';
const wordOf = (value: unknown): string => scalarText(value).trim().toLowerCase();

export function toItem(record: unknown): Item {
	const it = asObject(record);
	// These are the defaults of a new installation.
	const { flag_case = true, flag_trailing = true, flag_query, flag_regex } = asObject(asObject(it.match_data).source);
	const match = wordOf(it.match_type) || 'url';
	const data = it.action_data;
	return {
		id: Number(it.id) || 0,
		position: Number(it.position) || 0,
		group: Number(it.group_id) || undefined,
		isEnabled: isOn(it.enabled ?? true) && it.status !== 'disabled',
		url: scalarText(it.url),
		isRegex: isOn(it.regex ?? flag_regex),
		queryMode: QUERY_MODES.find((mode) => mode === flag_query) ?? 'exact',
		ignoresCase: isOn(flag_case),
		ignoresSlash: isOn(flag_trailing),
		match,
		action: wordOf(it.action_type) || 'url',
		code: Number(it.action_code ?? 301),
		target: scalarText(typeof data === 'string' && match === 'url' ? data : asObject(data)[TARGETS.get(match) ?? '']),
	};
}

export function disabledGroups(groups: unknown): number[] {
	return asList(groups).flatMap((group) => (isOn(asObject(group).enabled ?? true) ? [] : Number(asObject(group).id)));
}

/** Those that are on, in the order that the plugin tries them, which takes no notice of groups. */
export function activeItems(items: readonly Item[], disabled: readonly number[]): Item[] {
	return items
		.filter(({ isEnabled, group = 0 }) => isEnabled && !disabled.includes(group))
		.sort((a, b) => a.position - b.position || a.id - b.id);
}
