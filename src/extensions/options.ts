import { z } from 'zod';
import { blockOptions } from '../blocks/options.ts';
import { optimizeOptions } from '../optimize/options.ts';
import { textOptions } from '../render/text/options.ts';
import { functionOption } from '../values/function-option.ts';
import { isPlainObject } from '../values/json.ts';
import type { Extension } from './define-extension.ts';

const [text, hook, pattern] = [
	z.string().min(1),
	functionOption(),
	z.instanceof(RegExp, { error: 'Expected a RegExp' }),
];
const [texts, hooks] = [z.array(text), z.record(text, hook)];
const optional = (shape: z.ZodRawShape): z.ZodType => z.strictObject(shape).partial();

const source = optional({
	...{ meta: texts, restFields: texts, metaFields: texts, hiddenFrom: hook },
	...{ privateTypes: pattern, publicTypes: pattern, privateTaxonomies: pattern, publicTaxonomies: pattern },
	...{ privateUploads: pattern, imageCdn: pattern },
	rewrites: z.record(text, optional({ slug: text, withFront: z.boolean(), hierarchical: z.boolean() })),
	definitions: z.record(text, z.strictObject({ kind: z.enum(['type', 'taxonomy']), nameKey: text })),
	restricts: optional({
		...{ meta: hooks, markup: texts, blocks: hooks, attributes: hooks },
		barriers: z.record(text, optional({ until: text })),
		unreadable: optional({ types: pattern, markup: texts }),
	}),
});

const extension = z
	.strictObject({
		...{ title: text, cacheKey: z.string(), source, watch: texts },
		namespace: z.string().regex(/^[a-z][\w-]*$/, 'Expected what comes before the slash in a block name'),
		...{ entry: hook, head: hook, routes: hook, redirects: hook, blockTypes: hook, prepareBlock: hook },
		blocks: blockOptions.blocks.unwrap(),
		shortcodes: textOptions.shortcodes.unwrap(),
		rehypePlugins: optimizeOptions.rehypePlugins.unwrap(),
		bindings: z.record(
			text,
			z.union([hook, z.strictObject({ get: hook, has: hook })], 'Expected a function, or { get, has }'),
		),
	})
	.partial()
	.extend({ name: z.string().regex(/^[@a-z\d][\w./-]*$/i, 'Expected a name such as "reading-level"') }) as z.ZodType<
	Extension,
	Extension
>;

export const extensionOptions = {
	extensions: z
		.array(
			z.custom<Extension>(isPlainObject, 'Expected what defineExtension returns for a plain object').pipe(extension),
		)
		.refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'Two extensions have the same name')
		.default([]),
	acf: z
		.union([
			z.array(z.string().min(1)),
			z
				.string()
				.min(1)
				.transform((one) => [one]),
		])
		.default([]),
};
