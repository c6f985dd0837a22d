import type { AstroIntegrationLogger } from 'astro';
import { generateBlockTypes } from '../../src/block-api/generate-types.ts';
import { loadRegistry } from '../../src/engine/load-registry.ts';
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
		logger.warn(`The types leave out the site's own blocks, since it could not be read: ${messageOf(error)}`);
		return generateBlockTypes(registry, modules);
	}
}
