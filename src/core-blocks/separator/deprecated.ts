import { defineBlock } from '../../blocks/define-block.ts';
import { keepClasses, withStyle } from '../old-shapes.ts';

export const separator = defineBlock({
	name: 'core/separator',
	deprecated: [
		{
			isEligible: ({ opacity }, _, { html }) => !opacity && html.includes('<hr') && !html.includes('-opacity'),
			migrate: ({ color, customColor, ...rest }, _, saved) =>
				withStyle({ backgroundColor: color, ...keepClasses(rest, saved, /^align/), opacity: 'css' }, 'color', {
					background: customColor,
				}),
		},
	],
});
