import { defineCoreBlock } from '../shared/index.ts';

export const html = defineCoreBlock({
	name: 'core/html',
	// The editor no longer reads this block's HTML into `content`, but a component has no other way to get it.
	attributes: { content: { type: 'string', source: 'raw' } },
	inExcerpt: 'text',
});
