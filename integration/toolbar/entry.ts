import type { HookParameters } from 'astro';

const ICON =
	'<svg viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" aria-hidden="true"><rect x="3" y="3" width="18" height="7" rx="1.5"/><rect x="3" y="14" width="7" height="7" rx="1.5"/><rect x="14" y="14" width="7" height="7" rx="1.5"/></svg>';

export const TOOLBAR_APP: Parameters<HookParameters<'astro:config:setup'>['addDevToolbarApp']>[0] = {
	id: 'astro-gutenberg',
	name: 'WordPress',
	icon: ICON,
	entrypoint: new URL('./app.js', import.meta.url),
};
