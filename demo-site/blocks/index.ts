import { defineBlock } from 'astro-gutenberg/config';

const moonPhase = defineBlock({
	name: 'afterglow/moon-phase',
	title: 'Moon phase',
	attributes: { date: { type: 'string', default: '2025-01-01' } },
	component: './demo-site/blocks/MoonPhase.tsx',
	client: 'visible',
});

const timer = defineBlock({
	name: 'afterglow/timer',
	title: 'Timer',
	attributes: {
		label: { type: 'string', source: 'text', selector: 'strong', default: 'Timer' },
		minutes: { type: 'number', default: 20 },
	},
	deprecated: [
		// Posts from 2018 saved the length in seconds.
		{
			attributes: { seconds: { type: 'number', default: 1200 } },
			isEligible: (old) => 'seconds' in old,
			migrate: ({ seconds, ...rest }) => ({ ...rest, minutes: seconds / 60 }),
		},
	],
	component: './demo-site/blocks/Timer.tsx',
	client: 'visible',
});

export default [moonPhase, timer];
