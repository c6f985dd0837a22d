import { defineBlock } from '../../blocks/define-block.ts';
import { flexLayoutFrom, TEXT_ALIGNMENTS } from '../old-shapes.ts';

export const buttons = defineBlock({
	name: 'core/buttons',
	deprecated: [
		flexLayoutFrom('contentJustification'),
		{
			isEligible: ({ align }) => TEXT_ALIGNMENTS.includes(align),
			migrate: ({ align, ...rest }) => ({ layout: { type: 'flex', justifyContent: align }, ...rest }),
		},
	],
});
