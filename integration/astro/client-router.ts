import { readFileSync } from 'node:fs';
import type { VitePlugin } from './virtual-modules.ts';

/** In development, Vite puts a version first in the query. */
const ROUTER_SCRIPT = /[\\/]astro[\\/]components[\\/]ClientRouter\.astro\?.*\btype=script/;
const ADDITION = new URL('./client-router.browser.js', import.meta.url);

/** Adds our part to the script of `<ClientRouter />`, so that only a site with that router ships it. */
export const clientRouter = (): VitePlugin => ({
	name: 'astro-gutenberg:client-router',
	transform: {
		filter: { id: ROUTER_SCRIPT },
		handler(code, id, options) {
			// In development Astro loads the script on the server too, as an empty module. Vite before 6.3 knows no filter.
			if (options?.ssr || !ROUTER_SCRIPT.test(id)) return undefined;
			return { code: `${code}\n;{\n${readFileSync(ADDITION, 'utf8')}}\n`, map: null };
		},
	},
});
