import { z } from 'zod';
import type { EngineOptions } from '../options.ts';
import type { ComponentUse } from '../render/component-options.ts';

export const optimizeOptions = { embeds: z.boolean().default(true), sanitize: z.boolean().default(true) };

export function embedComponents(_options: EngineOptions): ComponentUse[] {
	return [];
}
