const isCompiled = import.meta.url.endsWith('.js');

/** Core's block.json files and stylesheets, which `npm run vendor` unpacks. The compiled code lies one folder deeper. */
export const BLOCK_LIBRARY: URL = new URL(
	`${isCompiled ? '../../..' : '../..'}/vendor/block-library/`,
	import.meta.url,
);
