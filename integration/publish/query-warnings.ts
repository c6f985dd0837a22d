import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { remembered } from '../../src/values/collections.ts';
import type { OpenSite, Project } from './project.ts';
import { logWarning } from './queries/log-warning.ts';

const told = new WeakMap<Project, Set<string>>();
const muted = new WeakSet<OpenSite>();

/** For the rest of a build, whose queries come from the last build, and may since have been corrected. */
export function muteQueryWarnings(open: OpenSite): void {
	muted.add(open);
}

/** Tells of a query's fault at once, since the page may well fail on the empty result, and not again when the source changes. */
export function warnOfQuery(warning: Diagnostic, open: OpenSite): void {
	if (muted.has(open)) return;
	// It does not fail `strict`: a right name is unknown too while nothing that has it is published.
	open.report.add({ ...warning, level: 'note' });
	const subjects = remembered(told, open.project, () => new Set<string>());
	if (!subjects.has(warning.subject)) logWarning(warning);
	subjects.add(warning.subject);
}
