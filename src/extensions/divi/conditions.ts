/** Divi's display conditions, for a visitor who has no login and comes for the first time. */
import { formatDate } from '../../site/php-date.ts';
import type { RewriteContext } from '../../site/rewrite.ts';
import { asObject, type JsonObject, parseJson, scalarText } from '../../values/json.ts';

/** These pick among pages or browsers, and keep nothing from anyone. */
const OPEN = /^(?:postType|categories|tags|author|browser|operatingSystem|numberOfViews|dynamicPosts)$/;

function isMet(name: string, { displayRule, date }: JsonObject, { site, now }: RewriteContext): boolean {
	const rule = scalarText(displayRule);
	if (name === 'loggedInStatus') return rule === 'loggedOut';
	if (name === 'dateTime') {
		const day = /^\d{4}-\d\d-\d\d/.exec(scalarText(date))?.[0];
		const today = formatDate(now(), 'Y-m-d', site.settings);
		return day !== undefined && (rule === 'isAfter' ? day < today : rule === 'isBefore' && day > today);
	}
	// The visitor has no role, cookie, purchase or earlier visit.
	return (
		OPEN.test(name) || (/^(?:userRole|cookie|urlParameter|p\w+(?:Visit|Purchase))$/.test(name) && /Not/.test(rule))
	);
}

/** The setting is JSON in base64. One that cannot be read is not met. */
export function meetsConditions(setting: string | undefined, context: RewriteContext): boolean {
	if (!setting) return true;
	const list = parseJson(Buffer.from(setting, 'base64').toString());
	if (!Array.isArray(list)) return false;
	const conditions = list.map(asObject).filter((it) => asObject(it.conditionSettings).enableCondition !== 'off');
	const results = conditions.map((it) =>
		isMet(scalarText(it.condition ?? it.conditionName), asObject(it.conditionSettings), context),
	);
	const needsAll = conditions.length === 0 || conditions.some(({ operator }) => operator === 'AND');
	return needsAll ? results.every(Boolean) : results.includes(true);
}
