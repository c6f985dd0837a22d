import { stepRenderer } from '../query-pagination/pages.ts';

export const queryPaginationNext = stepRenderer('next');
