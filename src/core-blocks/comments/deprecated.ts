import { defineBlock } from '../../blocks/define-block.ts';
import { withLeadingClasses } from '../old-shapes.ts';

export const comments = defineBlock({
	name: 'core/comments',
	deprecated: [
		{ name: 'core/comments-query-loop', migrate: (old) => withLeadingClasses(old, ['wp-block-comments-query-loop']) },
		{ name: 'core/post-comments', migrate: (old) => ({ ...old, legacy: true }) },
	],
});
