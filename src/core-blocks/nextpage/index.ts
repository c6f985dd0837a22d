import { defineCoreBlock } from '../shared/index.ts';

export const nextpage = defineCoreBlock({ name: 'core/nextpage', recover: { isPageBreak: true } });
