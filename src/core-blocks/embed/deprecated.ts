import { defineBlock } from '../../blocks/define-block.ts';
import { own } from '../../values/json.ts';

const PREFIX = 'core-embed/';
const RENAMED_PROVIDERS: Readonly<Record<string, string>> = { speaker: 'speaker-deck', polldaddy: 'crowdsignal' };
const FIXED_SIZE_PROVIDERS = ['amazon-kindle', 'wordpress'];

export const embed = defineBlock({
	name: 'core/embed',
	deprecated: [
		{
			name: `${PREFIX}*`,
			migrate(old, _, { name }) {
				const provider = name.slice(PREFIX.length);
				const responsive = FIXED_SIZE_PROVIDERS.includes(provider) ? old.responsive : true;
				return { ...old, providerNameSlug: own(RENAMED_PROVIDERS, provider) ?? provider, responsive };
			},
		},
	],
});
