import { readFileSync } from 'node:fs';
import type { VitePlugin } from './virtual-modules.ts';

const ROUTER_SCRIPT = /[\\/]astro[\\/]components[\\/]ClientRouter\.astro\?astro&type=script/;
const ADDITION = new URL('./client-router.browser.js', import.meta.url);

/** Adds our part to the script of `<ClientRouter />`, so that only a site with that router ships it. */
export const clientRouter = (): VitePlugin => ({
	name: 'astro-gutenberg:client-router',
	transform: {
		filter: { id: ROUTER_SCRIPT },
		// Vite before 6.3 knows no filter.
		handler: (code, id) =>
			ROUTER_SCRIPT.test(id) ? { code: `${code}\n;{\n${readFileSync(ADDITION, 'utf8')}}\n`, map: null } : undefined,
	},
});
