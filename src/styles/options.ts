import { z } from 'zod';

export const styleOptions = { theme: z.union([z.string(), z.literal(false)]).optional() };
