import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder of the copy of this package that is running. */
export const ownFolder = (): string => dirname(createRequire(import.meta.url).resolve('astro-gutenberg/package.json'));
