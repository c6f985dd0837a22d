import { pageLinkBlock } from '../query-pagination/pages.ts';

export const queryPaginationPrevious = pageLinkBlock('previous');
