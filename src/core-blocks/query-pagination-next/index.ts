import { pageLinkBlock } from '../query-pagination/pages.ts';

export const queryPaginationNext = pageLinkBlock('next');
