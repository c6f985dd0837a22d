import type { Attributes } from '../../blocks/block.ts';
import { defineBlock } from '../../blocks/define-block.ts';
import { asObject, valueAt } from '../../values/json.ts';
import { fontFamilyAsSlug, textAlignInStyle, withClass } from '../old-shapes.ts';

const SOURCE = 'core/post-data';

const bindingOf = ({ metadata }: Attributes): unknown => valueAt(metadata, 'bindings', 'datetime');

function boundTo(args: Attributes, attributes: Attributes): Attributes {
	const metadata = asObject(attributes.metadata);
	const bindings = { ...asObject(metadata.bindings), datetime: { source: SOURCE, args } };
	return { ...attributes, metadata: { ...metadata, bindings } };
}

export const postDate = defineBlock({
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
});
