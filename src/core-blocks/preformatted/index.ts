import { defineCoreBlock } from '../shared/index.ts';

export const preformatted = defineCoreBlock({ name: 'core/preformatted', expects: 'pre', inExcerpt: 'text' });
