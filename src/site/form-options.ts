import { z } from 'zod';

const isAddress = (text: string): boolean =>
	/^\/(?![/\\])\S*$/.test(text) || (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text));

const service = z.strictObject({
	/** The address that takes the forms: a service's URL, or a path on the host of the new site. */
	action: z
		.string()
		.refine(isAddress, 'Expected a URL such as "https://forms.example/f/abc", or a path such as "/api/form"'),
});

export const formOptions = {
	/** `'wordpress'` sends forms and comments to the source, and `{ action }` to a service. Off by default. */
	forms: z.union([z.literal(false), z.literal('wordpress'), service]).default(false),
};
