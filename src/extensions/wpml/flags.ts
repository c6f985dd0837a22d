import type { Home } from '../../site/paths.ts';

export const flagOf = (code: string, home: Home): string =>
	`${home.url}/wp-content/plugins/sitepress-multilingual-cms/res/flags/${encodeURIComponent(code)}.png`;
