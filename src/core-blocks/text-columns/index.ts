import { defineCoreBlock } from '../shared/index.ts';

export const textColumns = defineCoreBlock({ name: 'core/text-columns', savedClasses: /^(align.+|columns-.+)$/ });
