import { expectTypeOf } from 'vitest';
import { defineBlock } from '../../../src/block-api/index.ts';

const counter = defineBlock({
	name: 'acme/counter',
	attributes: {
		start: { type: 'number', default: 0 },
		size: { enum: ['small', 'large'] },
		point: { type: 'object', properties: { x: { type: 'number', default: 0 } } },
		links: {
			type: 'array',
			default: [],
			source: 'query',
			selector: 'a',
			query: { url: { type: 'string', source: 'attribute', attribute: 'href' } },
		},
	},
	usesContext: ['postId', 'showLabels'],
	deprecated: [
		{
			attributes: { from: { type: 'number' } },
			isEligible: (old) => 'from' in old,
			migrate({ from, ...rest }) {
				expectTypeOf(from).toEqualTypeOf<number | undefined>();
				expectTypeOf(rest.start).toEqualTypeOf<number>();
				return { ...rest, start: from };
			},
		},
	],
	async resolve({ attributes }) {
		expectTypeOf(attributes.size).toEqualTypeOf<'small' | 'large' | undefined>();
		return { next: attributes.start + 1 };
	},
});

export default { blocks: [counter, defineBlock({ name: 'core/latest-posts', component: './Latest.astro' })] };
