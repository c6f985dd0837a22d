import { defineBlock, defineExtension } from 'astro-gutenberg/config';
import { today } from './moon.ts';

export const moonPhase = defineBlock({
	name: 'afterglow/moon-phase',
	title: 'Moon phase',
	// With no date, it opens on the reader's.
	attributes: { date: { type: 'string' } },
	resolve: ({ attributes, site }) => ({ language: site.settings.language, date: attributes.date ?? today() }),
	component: './demo-site/blocks/MoonPhase.tsx',
	client: 'load',
});

export const timer = defineBlock({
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
	resolve: ({ site }) => ({ language: site.settings.language }),
	component: './demo-site/blocks/Timer.tsx',
	client: 'visible',
});

// The theme's template for a story has this one. It is no island, so it sends no script.
const contents = defineBlock({
	name: 'afterglow/contents',
	title: 'Table of contents',
	usesContext: ['postId'],
	component: './demo-site/blocks/Contents.astro',
});

/** What the build needs to know of the magazine's own WordPress plugin. */
export const afterglow = defineExtension({
	name: 'afterglow',
	title: 'Afterglow',
	blocks: [moonPhase, timer, contents],
});
