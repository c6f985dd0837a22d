import { element } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { NO_DATE } from '../../site/dates.ts';
import { instantOf } from '../../values/time-zone.ts';
import { flagOf, recordOf, textOf } from '../saved-attributes.ts';
import { postOf } from '../summaries.ts';
import { wrapText } from '../wrapper.ts';
import { formattedDate, timeHtml } from './time.ts';

/** Before it had a `datetime` to bind, the block named one of its entry's dates in `displayType`. */
function legacyField({ attributes }: BlockScope): 'date' | 'modified' | undefined {
	const { source, args } = recordOf(recordOf(recordOf(attributes.metadata).bindings).datetime);
	if (typeof attributes.datetime === 'string' || (source && args)) return undefined;
	return attributes.displayType === 'modified' ? 'modified' : 'date';
}

export const postDate = defineRenderer({
	name: 'core/post-date',
	data(scope) {
		const post = postOf(scope);
		const field = legacyField(scope);
		if (field === 'modified' && post && Date.parse(post.modified) <= Date.parse(post.date)) return null;
		const date = field ? (post?.[field] ?? '') : textOf(scope, 'datetime');
		// WordPress reads a date with no offset as UTC.
		const instant = instantOf(date, { timeZone: 'UTC' });
		if (instant === undefined || date === NO_DATE) return null;
		const text = formattedDate(new Date(instant).toISOString(), scope);
		return { date, text, ...(post && { url: scope.page.site.url(post.path) }) };
	},
	render(scope, data) {
		if (!data) return '';
		const time = timeHtml(scope, data.date, data.text);
		const html = data.url && flagOf(scope, 'isLink') ? element('a', { href: data.url }, time) : time;
		return wrapText(scope, 'div', html, legacyField(scope) === 'modified' && 'wp-block-post-date__modified-date');
	},
});
