import { defineCoreBlock } from '../shared/index.ts';

/** All of an entry's comments are on one page, as in WordPress by default, so these blocks have nothing to link to. */
export const commentsPagination = ['', '-previous', '-numbers', '-next'].map((part) =>
	defineCoreBlock({ name: `core/comments-pagination${part}`, recover: { isLoop: true }, render: () => '' }),
);
