import { z } from 'zod';

const isAddress = (text: string): boolean =>
	/^\/(?![/\\])\S*$/.test(text) || (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text));

const service = z.strictObject({
	action: z
		.string()
		.refine(isAddress, 'Expected a URL such as "https://forms.example/f/abc", or a path such as "/api/form"'),
});

export const formOptions = {
	forms: z.union([z.literal(false), z.literal('wordpress'), service]).default(false),
};
