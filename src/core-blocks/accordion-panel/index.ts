import { defineCoreBlock } from '../shared/index.ts';

export const accordionPanel = defineCoreBlock({
	name: 'core/accordion-panel',
	recover: { slot: '.wp-block-accordion-panel' },
});
