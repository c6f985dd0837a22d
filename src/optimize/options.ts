import type { Pluggable } from 'unified';
import { z } from 'zod';
import type { EngineOptions } from '../options.ts';
import type { ComponentUse } from '../render/component-options.ts';

const rehypePlugin = z.custom<Pluggable>(
	(value) => {
		const plugin: unknown = Array.isArray(value) ? value[0] : value;
		return typeof plugin === 'function' || (typeof plugin === 'object' && plugin !== null && 'plugins' in plugin);
	},
	{ error: 'Expected an imported rehype plugin, or [plugin, options]' },
);

export const optimizeOptions = {
	embeds: z.boolean().default(true),
	sanitize: z.boolean().default(true),
	/** Plugins that run on each entry's tree after every built-in pass. What they add is not sanitised. */
	rehypePlugins: z.array(rehypePlugin).default([]),
};

export function embedComponents(_options: EngineOptions): ComponentUse[] {
	return [];
}
