import { defineCoreBlock } from '../shared/index.ts';

export const freeform = defineCoreBlock({ name: 'core/freeform', inExcerpt: 'text' });
