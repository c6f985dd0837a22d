import { defineBlock } from '../../blocks/define-block.ts';

export const latestComments = defineBlock({
	name: 'core/latest-comments',
	deprecated: [
		{
			isEligible: ({ displayExcerpt }) => displayExcerpt === false,
			migrate: ({ displayExcerpt, ...rest }) => ({ ...rest, displayContent: 'none' }),
		},
	],
});
