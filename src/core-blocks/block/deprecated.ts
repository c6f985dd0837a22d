import { defineBlock } from '../../blocks/define-block.ts';
import { asObject, isObject, valueAt } from '../../values/json.ts';

/** The overrides of a synced pattern had two earlier shapes. */
export const syncedPattern = defineBlock({
	name: 'core/block',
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
});
