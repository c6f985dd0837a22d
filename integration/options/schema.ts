import { z } from 'zod';
import { engineShape } from '../../src/engine/options.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { withExtensions } from '../../src/extensions/resolve.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import { describeIssues } from './issues.ts';
import { previewOption } from './preview.ts';
import { shardOption } from './shard.ts';
import { checkStyles } from './styles.ts';

type Source = string | readonly string[] | URL | ContentAdapter;

function isSource(value: unknown): boolean {
	const isText = (item: unknown): boolean => typeof item === 'string' && item.trim() !== '';
	if (Array.isArray(value)) return value.length > 0 && value.every(isText);
	return isText(value) || value instanceof URL || typeof (value as ContentAdapter | undefined)?.load === 'function';
}

const schema = z.strictObject({
	/** A site's URL, the path of an export or of a folder, several exports, or an adapter. */
	source: z.custom<Source>(isSource, "Expected a site's URL, the path of an export or of a folder, or an adapter"),
	/** `'theme'` for the pages that WordPress shows, or the path of your own page shell, an Astro component. */
	layout: z.string().min(1).optional(),
	/** Paths of components for the page's body, by post type or `archive`. */
	templates: z.record(z.string(), z.string().min(1)).default({}),
	/** `'source'` allows only the source's origin, and `'none'` only files and the cache. */
	network: z.enum(['all', 'source', 'none']).default('all'),
	/** Turns warnings into a failed build. */
	strict: z.boolean().default(false),
	/** Adds a route that shows drafts, on a server. */
	preview: previewOption,
	/** Builds one part of the site, such as `'2/8'`. */
	shard: shardOption.optional(),
	...engineShape,
});

/** The options as they are written. `source` is required, inline or in `gutenberg.config.ts`. */
export type GutenbergOptions = Partial<z.input<typeof schema>>;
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
			: 'Correct them in astro.config or gutenberg.config.ts. docs/options.md in the package lists them all.',
	);
}
