import { z } from 'zod';
import { type ComponentUse, componentOptions, type IslandOptions } from '../../blocks/component-options.ts';
import type { Post, Site } from '../../site/model.ts';
import { functionOption } from '../../values/function-option.ts';

/** One use of a shortcode, as the user's function gets it. */
export interface ShortcodeCall {
	/** The shortcode's name. */
	tag: string;
	/**
	 * The values as they were written, with their entities. Names are in lower case. Values without a name are under `0`,
	 * `1` and so on.
	 */
	attributes: Record<string, string>;
	/** The HTML that it encloses, with the shortcodes in that rendered. For `raw`, the saved text. Empty if there is none. */
	content: string;
	/** The entry whose content it is in. */
	post: Post | undefined;
	/** The published site, to look up entries, terms, authors and media. */
	site: Site;
}

/** Returns HTML. Nothing, or an empty string, leaves the shortcode out. */
export type ShortcodeFunction = (call: ShortcodeCall) => ShortcodeResult | Promise<ShortcodeResult>;
type ShortcodeResult = string | null | undefined;

export type Shortcode = ShortcodeFunction | RawShortcode | ComponentShortcode;

type RawShortcode = {
	/**
	 * A function that gets `content` as it was saved, and returns HTML. No text filter has run on that content, nothing is
	 * escaped, and no shortcode in it is rendered or removed, not even one that guards text for members.
	 * @example
	 * gutenberg({ shortcodes: { chars: { raw: ({ content }) => `<p>${content.length} characters</p>` } } });
	 */
	raw: ShortcodeFunction;
};

interface ComponentShortcode extends IslandOptions {
	/**
	 * The path of a component, or a package's export. It gets `tag` and `attributes` as plain text, and the enclosed
	 * content as its children.
	 * @example
	 * gutenberg({ shortcodes: { signup: { component: './src/Signup.tsx', client: 'visible' } } });
	 */
	component: string;
}

const shortcodeTag = z
	.string()
	.regex(/^[^<>&/[\]=\s]+$/, 'Expected the name alone, such as "button": no brackets, spaces, <, >, &, / or =');

export const textOptions = {
	shortcodes: z
		.record(
			shortcodeTag,
			z.union(
				[
					functionOption<ShortcodeFunction>(),
					z.strictObject({ ...componentOptions, component: z.string().min(1) }),
					z.strictObject({ raw: functionOption<ShortcodeFunction>() }),
				],
				'Expected a function that returns HTML, { raw: function } or { component, client?, server? }',
			),
		)
		.default({}),
	unknownShortcodes: z.enum(['remove', 'unwrap', 'keep']).default('remove'),
};

export function shortcodeComponents({ shortcodes }: TextOptions): ComponentUse[] {
	return Object.entries(shortcodes).flatMap(([tag, it]) =>
		'component' in it ? [{ ...it, key: `shortcode:${tag}` }] : [],
	);
}

export type TextOptions = z.output<z.ZodObject<typeof textOptions>>;
