import { defineBlock } from '../../blocks/define-block.ts';
import { asObject } from '../../values/json.ts';
import { customColorsInStyle, lacksConstrainedType } from '../old-shapes.ts';

export const group = defineBlock({
	name: 'core/group',
	deprecated: [
		{
			isEligible: lacksConstrainedType,
			migrate: (old) => ({ ...old, layout: { ...asObject(old.layout), type: 'constrained' } }),
		},
		customColorsInStyle,
	],
});
