import type { HookParameters } from 'astro';
import type { Options } from '../options/schema.ts';
import { policyOf } from '../project/csp.ts';

type Setup = Pick<HookParameters<'astro:config:setup'>, 'config' | 'addMiddleware' | 'updateConfig'>;

/** What a build with Astro's CSP needs of Astro. The policy itself stays as the user wrote it. */
export function setUpCsp({ config, addMiddleware, updateConfig }: Setup, options: Options): void {
	const policy = policyOf(config);
	if (!policy) return;
	if (config.adapter)
		addMiddleware({ order: 'post', entrypoint: new URL('../routes/csp-middleware.js', import.meta.url) });
	const blocksFiles = config.build.assetsPrefix && !policy.styleDirective?.resources?.length;
	// Astro joins a page's small sheets, ours among them, and gives only that page their hash. Under <ClientRouter /> the
	// policy of the page before would block them.
	if (options.pages && !blocksFiles && config.build.inlineStylesheets === 'auto')
		updateConfig({ build: { inlineStylesheets: 'never' } });
}
