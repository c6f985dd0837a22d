import { GutenbergError } from '../../../src/errors/error.ts';
import type { SyncContext } from './sync-context.ts';

export const NEEDS_EDITOR = 'Use the application password of a user with the role Editor or Administrator.';

/** Says that the role may not read some entries as they were saved. For posts and pages, the role is the wrong one. */
export function reportDenied(type: string, count: number, context: SyncContext): void {
	// Only an administrator may edit the privacy policy page, or navigation menus.
	if (type === 'page' && count === 1) {
		context.info('One page, most likely the privacy policy, needs an administrator. It is read as finished HTML.');
	} else if (type === 'post' || type === 'page') {
		throw new GutenbergError(
			'role-too-low',
			`The user's role on ${context.session.settings.url.origin} sees too few ${type}s: WordPress withholds ${count} that are published.`,
			NEEDS_EDITOR,
		);
	} else if (type !== 'wp_navigation') {
		context.warn(
			`The user's role may not edit ${count} of the type "${type}", so they are read as finished HTML.`,
			'Use a role that may edit this type, to get its blocks as they were saved.',
		);
	}
}
