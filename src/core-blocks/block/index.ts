import { asObject, isObject, valueAt } from '../../values/json.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const syncedPattern = defineCoreBlock({
	name: 'core/block',
	// The overrides of a synced pattern had two earlier shapes.
	deprecated: [
		{
			isEligible: ({ content }) =>
				isObject(content) && Object.values(content).every((override) => isObject(valueAt(override, 'values'))),
			migrate(old) {
				const overrides = Object.entries(asObject(old.content)).map(([id, it]) => [id, valueAt(it, 'values')]);
				return { ...old, content: Object.fromEntries(overrides) };
			},
		},
		{
			isEligible: ({ overrides }) => isObject(overrides),
			migrate: ({ overrides, ...rest }) => ({ ...rest, content: overrides }),
		},
	],
	isReference: true,
});
