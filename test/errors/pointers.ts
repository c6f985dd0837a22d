export const MESSAGES = 'node_modules/astro-gutenberg/docs/reference/messages.md';

/** The code of each pointer to the manual in a text, in order. */
export const pointersIn = (text: string) =>
	text
		.split(`${MESSAGES}#`)
		.slice(1)
		.map((rest) => /^[a-z-]*/.exec(rest)?.[0]);
