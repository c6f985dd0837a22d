import type { Finding } from '../../src/report/site-report.ts';

/** The app sends these two with a `PageRequest`, and gets a `PageStatus` for each. */
export const ASK = 'astro-gutenberg:ask';
export const REFRESH = 'astro-gutenberg:refresh';
export const STATUS = 'astro-gutenberg:status';
/** The server says that every tab should ask again. */
export const STALE = 'astro-gutenberg:stale';

export interface PageRequest {
	pathname: string;
}

export type Notice = Pick<Finding, 'level' | 'message' | 'hint'> & {
	blockPath?: readonly number[];
	/** The code's entry in the manual. */
	docs?: string;
};

/** Every tab hears it, so it says which page it is for. */
export interface PageStatus extends PageRequest {
	page: Notice[];
	/** Those that concern no one page. */
	site: Notice[];
	/** Why the source could not be read the last time. */
	failure?: string;
	/** It answers the refresh button, which found no edit. */
	isUnchanged?: boolean;
}
