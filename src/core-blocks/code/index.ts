import { defineCoreBlock } from '../shared/index.ts';

export const code = defineCoreBlock({ name: 'core/code', expects: 'pre' });
