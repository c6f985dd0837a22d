import { supportProps } from '../../blocks/edit/block-props.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const accordionHeading = defineCoreBlock({
	name: 'core/accordion-heading',
	savedClasses: /^has-icon(-.+)?$/,
	savedElements: (it) => {
		const { style } = supportProps(it, 'typography');
		return {
			'': { tag: `h${it.level ?? 3}` },
			button: supportProps(it, 'spacing'),
			'.wp-block-accordion-heading__toggle-title': {
				style: { 'letter-spacing': style['letter-spacing'], 'text-decoration': style['text-decoration'] },
			},
		};
	},
});
