import type { AstroIntegrationLogger } from 'astro';
import { explain, GutenbergError } from '../../src/errors/error.ts';
import type { GutenbergOptions } from '../options/types/options.ts';
import { secretIn } from '../preview/link.ts';
import type { Project } from '../publish/project.ts';
import { refuseUnreachable, unreachableOptions } from '../server/build-info.ts';

/** Stops a build whose previews could never work. The secret may be given to the server alone, so its lack is only said. */
export function checkPreview(
	{ env }: Project,
	{ command, hasAdapter, inline }: { command: string; hasAdapter: boolean; inline: GutenbergOptions },
	logger: AstroIntegrationLogger,
): void {
	if (command === 'sync') return;
	if (!hasAdapter) {
		throw new GutenbergError(
			'missing-dependency',
			'The option `preview` needs a server, and the project has no adapter.',
			'Run `npx astro add node`. The pages stay static.',
		);
	}
	if (command === 'build') refuseUnreachable(unreachableOptions(inline));
	try {
		secretIn(env);
	} catch (error) {
		logger.warn(explain(error));
	}
}
