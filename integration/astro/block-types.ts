import type { AstroIntegrationLogger } from 'astro';
import { generateBlockTypes } from '../../src/block-api/generate-types.ts';
import { loadRegistry } from '../../src/engine/load-registry.ts';
import { describeWarning } from '../../src/errors/docs.ts';
import { messageOf } from '../../src/errors/error.ts';
import { configFilesIn } from '../options/load.ts';
import type { Session } from '../publish/session.ts';
import { nameTypesOf } from './name-types.ts';

/** The declarations behind `BlockProps` and the queries. Only a build needs the source: types and the dev server do without it. */
export async function blockTypesOf(
	session: Session,
	needsSource: boolean,
	logger: AstroIntegrationLogger,
): Promise<string> {
	// The types are in .astro/integrations/astro-gutenberg/.
	const modules = configFilesIn(session.project.root).map((name) => `../../../${name.replace(/\.(m?)ts$/, '.$1js')}`);
	try {
		const { registry, site } = (await session.current()).open.engine;
		return generateBlockTypes(registry, modules) + nameTypesOf(site);
	} catch (error) {
		if (needsSource) throw error;
		const { options, root } = session.project;
		const registry = await loadRegistry(options, root);
		const message = `The generated types lack the site's own blocks and names, because the source could not be read: ${messageOf(error)}`;
		logger.warn(
			describeWarning({ code: 'incomplete-types', message, hint: 'Run `npx astro sync` when it can be read.' }),
		);
		return generateBlockTypes(registry, modules);
	}
}
