import type { Pluggable } from 'unified';
import { z } from 'zod';
import type { ComponentUse } from '../blocks/component-options.ts';
import { embedOptions } from './embeds/options.ts';
import { componentKey } from './embeds/user-provider.ts';

const rehypePlugin = z.custom<Pluggable>(
	(value) => {
		const plugin: unknown = Array.isArray(value) ? value[0] : value;
		return typeof plugin === 'function' || (typeof plugin === 'object' && plugin !== null && 'plugins' in plugin);
	},
	{ error: 'Expected an imported rehype plugin, or [plugin, options]' },
);

const sanitizeOptions = z.strictObject({
	trustedBlocks: z
		.array(z.string().regex(/^[a-z][\w-]*\/([\w-]+|\*)$/, 'Expected a block type such as "core/html" or "acme/*"'))
		.default([]),
	trustedHosts: z
		.array(
			z
				.string()
				.toLowerCase()
				.regex(/^(\*\.)?[a-z\d-]+(\.[a-z\d-]+)*$/, 'Expected a host such as "js.stripe.com", with no scheme or path'),
		)
		.default([]),
});

/** An option that is on by default, and takes its settings, `true` or `false`. */
function switchable<Settings extends z.ZodObject>(settings: Settings) {
	return z
		.union([z.boolean(), settings])
		.default(true)
		.transform((value) => (value === true ? settings.parse({}) : value) as z.output<Settings> | false);
}

export const optimizeOptions = {
	embeds: switchable(embedOptions),
	sanitize: switchable(sanitizeOptions),
	headingIds: z.boolean().default(false),
	rehypePlugins: z.array(rehypePlugin).default([]),
};

export type OptimizeOptions = z.output<z.ZodObject<typeof optimizeOptions>>;

export function embedComponents({ embeds }: OptimizeOptions): ComponentUse[] {
	return (embeds ? embeds.providers : []).map((provider) => {
		const { component, client, server } = provider;
		return { key: componentKey(provider), component, ...(client && { client }), ...(server && { server }) };
	});
}
