import { defineBlock } from '../../blocks/define-block.ts';

/** The editor no longer reads this block's HTML into `content`, but a component has no other way to get it. */
export const html = defineBlock({
	name: 'core/html',
	attributes: { content: { type: 'string', source: 'raw' } },
});
