import { defineBlock } from '../../blocks/define-block.ts';

export const latestPosts = defineBlock({
	name: 'core/latest-posts',
	deprecated: [
		{
			isEligible: ({ postLayout }) => Boolean(postLayout),
			migrate: ({ postLayout, columns: columnCount = 3, ...rest }) => ({
				...rest,
				layout: postLayout === 'grid' ? { type: 'grid', columnCount } : { type: 'default' },
			}),
		},
		{
			attributes: { categories: { type: 'string' } },
			isEligible: ({ categories }) => typeof categories === 'string',
			migrate: ({ categories, ...rest }) => (categories ? { ...rest, categories: [{ id: Number(categories) }] } : rest),
		},
	],
});
