import { alignAsTextAlign, customColorsInStyle, textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, withTagClass } from '../shared/index.ts';
import { onOuter, prefixed } from '../shared/saved-html.ts';

const levelOf = (html: string): number => Number(/^\s*<h([1-6])/.exec(html)?.[1] ?? 2);

const TAGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

export const heading = defineCoreBlock({
	name: 'core/heading',
	classlessTags: [],
	deprecated: [
		textAlignInStyle,
		alignAsTextAlign,
		customColorsInStyle,
		// The level was once saved only as the tag.
		{
			isEligible: ({ level }, _, { html }) => level === undefined && levelOf(html) !== 2,
			migrate: (old, _, { html }) => ({ ...old, level: levelOf(html) }),
		},
	],
	expects: 'h2,h3,h4,h1,h5,h6',
	savedElements: onOuter((it) => ({ tag: prefixed('h', it.level) })),
	bindable: ['content'],
	asHeading: ({ level, content }) => ({ depth: Number(level ?? 2), html: String(content ?? '') }),
	inExcerpt: 'text',
	recover: { tags: TAGS },
	isStatic: true,
	render: (scope) => withTagClass(scope.content(), TAGS, 'wp-block-heading'),
});
