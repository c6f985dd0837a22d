import type { BlockDefinition } from '../blocks/define-block.ts';

export const coreDeprecations: readonly BlockDefinition[] = [];
