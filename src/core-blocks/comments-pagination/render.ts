import { defineRenderer } from '../../render/renderer.ts';

/** All of an entry's comments are on one page, as in WordPress by default, so there is nowhere to lead. */
export const commentsPagination = ['', '-previous', '-numbers', '-next'].map((part) =>
	defineRenderer({ name: `core/comments-pagination${part}`, render: () => '' }),
);
