import { z } from 'zod';
import { componentOptions } from '../../blocks/component-options.ts';
import { functionOption } from '../../values/function-option.ts';
import type { Image } from '../images/index.ts';
import { PROVIDERS } from './providers/index.ts';

/** Says whether a URL is the provider's. An object says yes, and becomes the component's `params`. */
export type Matcher = (url: URL) => Record<string, unknown> | boolean | null | undefined;

/**
 * The props of a component in the option `embeds.providers`. Its children are a plain link, which is also what formats
 * show.
 * @example
 * ```astro
 * ---
 * type Props = EmbedProps;
 * const { url, title, poster } = Astro.props;
 * ---
 * <a href={url}>{poster && <img {...poster} />} {title ?? 'Watch the video'}</a>
 * ```
 */
export type EmbedProps = {
	/** The URL that is embedded. */
	url: string;
	/** What `match` returned, or the named groups of its pattern. A built-in matcher gives `id` and `frame`. */
	params: Record<string, unknown>;
	/** Its title, where that is known. */
	title?: string;
	/** The name of its author or channel, where that is known. */
	author?: string;
	/** The text of a post, as sanitised HTML. */
	textHtml?: string;
	/** A self-hosted thumbnail, as the attributes of an `<img>`. */
	poster?: Image;
	/** The player's width divided by its height. */
	ratio?: number;
};

const provider = z
	.strictObject({
		name: z.string().regex(/^[a-z][a-z\d-]*$/, 'Expected a name in lower case, such as "peertube"'),
		match: z.union([z.instanceof(RegExp), functionOption<Matcher>()], 'Expected a RegExp or a function').optional(),
		oembed: z.url({ protocol: /^https?$/ }).optional(),
		...componentOptions,
		component: z.string().min(1),
	})
	.refine(({ name, match }) => match || PROVIDERS.some((it) => it.name === name), {
		path: ['match'],
		error: `A new provider needs a match. The built-in ones are ${PROVIDERS.map(({ name }) => name).join(', ')}`,
	});

export type UserProvider = z.output<typeof provider>;

export const embedOptions = z.strictObject({
	providers: z
		.array(provider)
		.refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'Two providers have the same name')
		.default([]),
	clickToLoad: z.enum(['known', 'all']).default('known'),
});
