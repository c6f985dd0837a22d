import type { SetUpCommand } from '../command.ts';

export const initCommand: SetUpCommand = {
	summary: 'Looks at a site or an export, and writes an Astro project for it, or adds to the one that is there.',
	flags: {
		site: { value: 'url', help: "The new site's address. The default is WordPress's own." },
		theme: { value: 'folder', help: "The folder of an export's theme. The default is one beside the export." },
	},
	// The other commands need not load a parser of JavaScript.
	setUp: async (line) => (await import('./set-up.ts')).setUp(line),
};
