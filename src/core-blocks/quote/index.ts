import { alignAsTextAlign } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const quote = defineCoreBlock({
	name: 'core/quote',
	deprecated: [
		alignAsTextAlign,
		{
			isEligible: (_, innerBlocks, { html }) => innerBlocks.length === 0 && html.includes('<p'),
			migrate(old, _, saved) {
				const lines = saved.select('blockquote')?.children.filter(({ tag }) => tag === 'p') ?? [];
				return [{ ...old, value: '' }, lines.map((element) => ({ name: 'core/paragraph', element }))];
			},
		},
		// Before block styles, `style` was 1 or 2. The class that 2 saved stays in `className`.
		{
			attributes: { style: { type: 'number' } },
			isEligible: ({ style }) => typeof style === 'number',
			migrate: ({ style, ...rest }) => rest,
		},
		{
			attributes: { citation: { type: 'string', source: 'html', selector: 'footer' } },
			isEligible: (_, __, { html }) => html.includes('<footer') && !html.includes('<cite'),
		},
	],
	expects: 'blockquote',
	savedClasses: /^blocks-quote-style-\d$/,
	inExcerpt: 'text',
	recover: { slot: '.wp-block-quote' },
});
