import { asObject } from '../../values/json.ts';
import { customColorsInStyle, lacksConstrainedType } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';

export const group = defineCoreBlock({
	name: 'core/group',
	deprecated: [
		{
			isEligible: lacksConstrainedType,
			migrate: (old) => ({ ...old, layout: { ...asObject(old.layout), type: 'constrained' } }),
		},
		customColorsInStyle,
	],
	expects: 'div,*',
	savedElements: onOuter((it) => ({ tag: it.tagName })),
	inExcerpt: 'wrapper',
	recover: { slot: '.wp-block-group,.wp-block-group__inner-container', hasInnerContainer: true },
});
