import { z } from 'zod';

export const imageOptions = { images: z.boolean().default(true) };
