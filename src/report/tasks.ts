import { docsOfWarning } from '../errors/docs.ts';
import { groupBy } from '../values/collections.ts';
import { type Kind, kindOf } from './kinds.ts';
import type { Finding } from './site-report.ts';

/** The findings of one kind. However many they are, they make one task. */
export interface FindingGroup extends Kind {
	code: string;
	/** Its entry in the manual. */
	docs: string | undefined;
	findings: Finding[];
	/** How many pages have any of them. */
	pages: number;
	/** One of them concerns no page in particular. */
	isSiteWide: boolean;
	/** The fix, if there are several and all have the same. */
	hint: string | undefined;
}

/** A block or a comment form that is gone is work to do, also where it is only a note so that a strict build passes. */
export function isTask({ level, code, subject }: Finding): boolean {
	if (code === 'frame-left-out' && subject === 'comment-form') return true;
	return level === 'warning' || code === 'blank-block' || code === 'left-out-block';
}

/** The gravest kinds first, and among equals those on the most pages. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
	const groups = Array.from(
		groupBy(findings, ({ code }) => [code]),
		([code, all]): FindingGroup => {
			const paths = new Set<string>();
			for (const { pages } of all) for (const { path } of pages) paths.add(path);
			const hint = all[0]?.hint;
			return {
				...kindOf(code),
				code,
				docs: docsOfWarning(code),
				findings: all,
				pages: paths.size,
				isSiteWide: all.some(({ pages }) => pages.length === 0),
				hint: all.length > 1 && all.every((it) => it.hint === hint) ? hint : undefined,
			};
		},
	);
	return groups.sort((a, b) => a.grade - b.grade || Number(b.isSiteWide) - Number(a.isSiteWide) || b.pages - a.pages);
}

export const tasksOf = (findings: readonly Finding[]): FindingGroup[] => groupFindings(findings.filter(isTask));

export const notesOf = (findings: readonly Finding[]): FindingGroup[] =>
	groupFindings(findings.filter((it) => !isTask(it)));
