import { z } from 'zod';
import { componentOptions } from '../render/component-options.ts';

export const blockOptions = {
	blocks: z.array(z.union([z.string(), z.looseObject({ name: z.string(), ...componentOptions })])).default([]),
};
