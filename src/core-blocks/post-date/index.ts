import type { Attributes } from '../../blocks/block.ts';
import { element } from '../../html/write.ts';
import { NO_DATE } from '../../site/dates.ts';
import { asObject, valueAt } from '../../values/json.ts';
import { instantOf } from '../../values/time-zone.ts';
import { fontFamilyAsSlug, textAlignInStyle, withClass } from '../shared/deprecations.ts';
import { type BlockScope, defineCoreBlock, flagOf, textOf, wrapText } from '../shared/index.ts';
import { postOf } from '../shared/summaries.ts';
import { formattedDate, timeHtml } from './time.ts';

/** Before it had a `datetime` to bind, the block named one of its entry's dates in `displayType`. */
function legacyField({ attributes }: BlockScope): 'date' | 'modified' | undefined {
	const { source, args } = asObject(bindingOf(attributes));
	if (typeof attributes.datetime === 'string' || (source && args)) return undefined;
	return attributes.displayType === 'modified' ? 'modified' : 'date';
}

const SOURCE = 'core/post-data';

const bindingOf = ({ metadata }: Attributes): unknown => valueAt(metadata, 'bindings', 'datetime');

function boundTo(args: Attributes, attributes: Attributes): Attributes {
	const metadata = asObject(attributes.metadata);
	const bindings = { ...asObject(metadata.bindings), datetime: { source: SOURCE, args } };
	return { ...attributes, metadata: { ...metadata, bindings } };
}

export const postDate = defineCoreBlock({
	name: 'core/post-date',
	deprecated: [
		textAlignInStyle,
		{
			isEligible: (old) =>
				valueAt(bindingOf(old), 'source') === SOURCE && Boolean(valueAt(bindingOf(old), 'args', 'key')),
			migrate(old) {
				const { key, ...args } = asObject(valueAt(bindingOf(old), 'args'));
				return boundTo({ field: key, ...args }, old);
			},
		},
		// It always showed a date of the post. Now it shows any date, and a binding gives it the post's.
		{
			isEligible: (old) => !old.datetime && !bindingOf(old),
			migrate: ({ displayType, ...rest }) =>
				displayType === 'modified'
					? boundTo({ field: 'modified' }, withClass(rest, 'wp-block-post-date__modified-date'))
					: boundTo({ field: 'date' }, rest),
		},
		fontFamilyAsSlug,
	],
	bindable: ['datetime'],
	isBoundByMigration: true,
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
		const time = timeHtml(scope, data.date, data.text);
		const html = data.url && flagOf(scope, 'isLink') ? element('a', { href: data.url }, time) : time;
		return wrapText(scope, 'div', html, legacyField(scope) === 'modified' && 'wp-block-post-date__modified-date');
	},
});
