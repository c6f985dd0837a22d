import { z } from 'zod';

/** The fields with which a block, a shortcode or an embed provider names the user's component. */
export const componentOptions = {
	component: z.string().min(1).optional(),
	client: z
		.union([
			z.string().regex(/^[a-z][\w-]*$/i, 'Expected a directive such as "load", "idle", "visible" or "only"'),
			z.record(z.string().regex(/^[a-z][\w-]*$/i), z.json()),
		])
		.optional(),
	server: z.literal('defer').optional(),
};

export type IslandOptions = {
	/**
	 * Makes the component an island, with this `client:` directive of Astro's: `'load'`, `'idle'`, `'visible'`, `'only'`, a
	 * custom one, or one with a value, such as `{ media: '(min-width: 40em)' }` or `{ only: 'react' }`. Its props then reach
	 * the browser, and only the pages that show it load a script.
	 * @example
	 * defineBlock({ name: 'acme/counter', component: './src/Counter.tsx', client: 'visible' });
	 */
	client?: 'load' | 'idle' | 'visible' | 'only' | (string & {}) | Record<string, z.core.util.JSONType> | undefined;
	/**
	 * Makes the component a server island, which needs an Astro adapter. Its props and children are those of the build,
	 * and what it does itself runs on each request. It can have `client` too.
	 * @example
	 * defineBlock({ name: 'acme/stock', component: './src/Stock.astro', server: 'defer' });
	 */
	server?: 'defer' | undefined;
};

export type ComponentOptions = IslandOptions & {
	/**
	 * The Astro or framework component that renders the block: its path from the project's root, or a package's export.
	 * It gets `BlockProps`, and the inner blocks as its children. The CSS that it imports is on every page, since Astro
	 * cannot tell which pages use it.
	 * @example
	 * defineBlock({ name: 'core/quote', component: './src/Quote.astro' });
	 */
	component?: string | undefined;
};

/** A user's component, under the key by which segments call it: a block's name, `shortcode:<tag>` or `embed:<name>`. */
export interface ComponentUse extends ComponentOptions {
	key: string;
	component: string;
}
