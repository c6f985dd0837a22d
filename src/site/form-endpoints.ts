/** The addresses at which a visitor's browser reaches WordPress. */
export interface FormEndpoints {
	/** A route of the REST API is added to this. */
	rest: string;
	/** Its `wp-comments-post.php`. */
	comments: string;
}

/** Those that a WordPress in this folder has with any permalinks. */
export function plainEndpoints(folder: string): FormEndpoints {
	const base = folder.replace(/\/$/, '');
	return { rest: `${base}/?rest_route=/`, comments: `${base}/wp-comments-post.php` };
}
