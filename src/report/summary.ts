import { docsLine } from '../errors/docs.ts';
import { firstFew } from '../values/collections.ts';
import { counted } from '../values/counted.ts';
import { printable } from '../values/printable.ts';
import { listTerms, OUTCOMES } from './block-terms.ts';
import type { BlockTotal, Finding, PluginOutcome, ReportData } from './site-report.ts';
import { type FindingGroup, groupFindings, tasksOf } from './tasks.ts';

const SHOWN_OF_A_KIND = 10;
const SHOWN_PAGES = 3;

export function placeOf({ path, blockPath }: Finding['pages'][number]): string {
	return blockPath ? `${path} (block [${blockPath.join(', ')}])` : path;
}

/** What is wrong, where, and what to do. A hint that several share is given once, after the last of them. */
function describeFinding({ message, hint, pages }: Finding, index: number, shown: readonly Finding[]): string {
	const places = pages.slice(0, SHOWN_PAGES).map(placeOf);
	const more = pages.length > SHOWN_PAGES ? ', ...' : '';
	const where = pages.length > 0 && `On ${counted(pages.length, 'page')}: ${places.join(', ')}${more}`;
	const advice = hint && hint !== shown[index + 1]?.hint && `Hint: ${hint}`;
	return [message, where, advice].flatMap((line) => (line ? printable(line) : [])).join('\n  ');
}

/** The warnings for a build's log. Years of content can have thousands of dead links, so each kind is cut short. */
export function describeWarnings(warnings: readonly Finding[]): string[] {
	return groupFindings(warnings).flatMap(({ code, docs, findings: all }) => {
		const lines = all.slice(0, SHOWN_OF_A_KIND).map(describeFinding);
		const more = all.length - lines.length;
		if (more > 0) lines.push(`There are ${more} more of the kind ${code}.`);
		// The pointer to the manual is given once for each kind, at its end.
		return [...lines.slice(0, -1), [lines.at(-1), docsLine(docs)].filter(Boolean).join('\n  ')];
	});
}

/** Such as `3 as saved, 1 missing`. */
export const renderingsOf = (blocks: readonly BlockTotal[]): string => listTerms(blocks, OUTCOMES);

function pluginsLine(plugins: readonly PluginOutcome[]): string {
	const lists = [true, false].flatMap((hasExtension) => {
		const titles = plugins.flatMap((it) => (it.hasExtension === hasExtension ? it.title : []));
		return titles.length > 0
			? `${hasExtension ? 'With' : 'Without'} an extension: ${firstFew(titles, SHOWN_OF_A_KIND)}.`
			: [];
	});
	return printable([`${counted(plugins.length, 'plugin')} seen.`, ...lists].join(' '));
}

/** The report's first sentence. */
export function verdictOf(tasks: readonly FindingGroup[]): string {
	return tasks.length === 0 ? 'Nothing is left to do.' : `${counted(tasks.length, 'task is', 'tasks are')} left to do.`;
}

/** Such as `3 findings on 12 pages`. */
export function extentOf({ findings, pages, isSiteWide }: FindingGroup): string {
	const where = [pages > 0 && `on ${counted(pages, 'page')}`, isSiteWide && 'for the whole site'];
	return `${counted(findings.length, 'finding')} ${where.filter(Boolean).join(' and ')}`;
}

export function levelsOf(findings: readonly Finding[]): string {
	const warnings = findings.filter(({ level }) => level === 'warning').length;
	return `${counted(warnings, 'warning')} and ${counted(findings.length - warnings, 'note')}.`;
}

/** The verdict, and a line for each task. */
export function outlineOf(tasks: readonly FindingGroup[]): string[] {
	const lines = tasks.map((task, index) => `  ${index + 1}. ${task.heading}: ${extentOf(task)} [${task.code}]`);
	return [verdictOf(tasks), ...lines.map(printable)];
}

export function blockTotalsOf({ entries, blocks, templateBlocks = [] }: Omit<ReportData, 'title'>): string[] {
	const renderings = renderingsOf(blocks);
	const types = new Set(blocks.map(({ name }) => name)).size;
	const total = blocks.reduce((sum, { count }) => sum + count, 0);
	const inTemplates = listTerms(templateBlocks, OUTCOMES);
	return [
		`${counted(entries, 'entry', 'entries')}, with ${counted(total, 'block')} of ${counted(types, 'type')}${renderings && `: ${renderings}`}.`,
		...(inTemplates ? [`Blocks in the theme's templates, over all pages: ${inTemplates}.`] : []),
	];
}

/** The few lines that end a build. */
export function summarize(data: Omit<ReportData, 'title'>): string[] {
	const { findings, plugins = [] } = data;
	return [
		...outlineOf(tasksOf(findings)),
		levelsOf(findings),
		...(plugins.length > 0 ? [pluginsLine(plugins)] : []),
		...blockTotalsOf(data),
	];
}
