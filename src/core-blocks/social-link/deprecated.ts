import { defineBlock } from '../../blocks/define-block.ts';

const PREFIX = 'core/social-link-';

export const socialLink = defineBlock({
	name: 'core/social-link',
	deprecated: [{ name: `${PREFIX}*`, migrate: (old, _, { name }) => ({ ...old, service: name.slice(PREFIX.length) }) }],
});
