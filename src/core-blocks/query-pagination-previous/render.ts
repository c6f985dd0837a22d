import { stepRenderer } from '../query-pagination/pages.ts';

export const queryPaginationPrevious = stepRenderer('previous');
