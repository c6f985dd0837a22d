/** A request whose answer shows whether part of a site has changed. */
export type Question = {
	/** What has changed if its answer has, as the user reads it. */
	about: string;
	/** Without its answer, nothing can be said. */
	isNeeded?: boolean;
} & (
	| {
			kind: 'rest';
			url: string;
			route: string;
			query: Record<string, string | number | readonly (string | number)[] | undefined>;
			/** A first record shows on the site only once an entry is edited to use it, so an empty list is not watched. */
			needsRecords?: boolean;
	  }
	| { kind: 'graphql'; url: string; query: string }
	| { kind: 'page' | 'file'; url: string }
);

export interface Survey {
	questions: Question[];
	/** The address of wp-cron.php. */
	cron?: string;
}
