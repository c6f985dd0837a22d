import { z } from 'zod';
import { engineShape } from '../../src/engine/options.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { withExtensions } from '../../src/extensions/resolve.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import { describeIssues } from './issues.ts';
import { previewOption } from './preview.ts';
import { shardOption } from './shard.ts';
import { checkStyles } from './styles.ts';
import type { GutenbergOptions } from './types/options.ts';

type Source = string | readonly string[] | URL | ContentAdapter;

function isSource(value: unknown): boolean {
	const isText = (item: unknown): boolean => typeof item === 'string' && item.trim() !== '';
	if (Array.isArray(value)) return value.length > 0 && value.every(isText);
	return isText(value) || value instanceof URL || typeof (value as ContentAdapter | undefined)?.load === 'function';
}

/** `GutenbergOptions` says what each option means. */
export const schema = z.strictObject({
	source: z.custom<Source>(isSource, "Expected a site's URL, the path of an export or of a folder, or an adapter"),
	layout: z.string().min(1).optional(),
	templates: z.record(z.string(), z.string().min(1)).default({}),
	network: z.enum(['all', 'source', 'none']).default('all'),
	strict: z.boolean().default(false),
	preview: previewOption,
	shard: shardOption.optional(),
	...engineShape,
});

type Same<One extends Other, Other extends Again, Again = One> = One;

/** It compiles only while the written-out types take just the values that the schema takes. */
export type SchemaInput = Same<Partial<z.input<typeof schema>>, GutenbergOptions>;
export type Options = z.output<typeof schema>;

export function parseOptions(input: unknown): Options {
	const result = schema.safeParse(input);
	if (result.success) {
		checkStyles(result.data);
		return withExtensions(result.data);
	}
	const problems = describeIssues(result.error.issues, input, Object.keys(schema.shape));
	throw new GutenbergError(
		'invalid-option',
		`The options of astro-gutenberg are not valid:\n${problems.map((problem) => `- ${problem}`).join('\n')}`,
		result.error.issues.some(({ path }) => path[0] === 'source')
			? "Name your content, as in gutenberg({ source: 'https://cms.example.com' }) or gutenberg({ source: './export.xml' })."
			: 'Correct them in astro.config or gutenberg.config.ts. docs/reference/options.md in the package lists them all.',
	);
}
