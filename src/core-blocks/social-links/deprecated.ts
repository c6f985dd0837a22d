import { defineBlock } from '../../blocks/define-block.ts';
import { withoutClass } from '../old-shapes.ts';

const JUSTIFIED = /\bitems-justified-([\w-]+)/;

export const socialLinks = defineBlock({
	name: 'core/social-links',
	deprecated: [
		{
			isEligible: ({ layout }, _, { html }) => !layout && JUSTIFIED.test(html),
			migrate(old, _, { html }) {
				const [name = '', justifyContent] = JUSTIFIED.exec(html) ?? [];
				return { ...withoutClass(old, name), layout: { type: 'flex', justifyContent } };
			},
		},
	],
});
