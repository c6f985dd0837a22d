import { groupBy } from '../values/collections.ts';
import { listCounts, RENDERINGS, shapesOf } from './names.ts';
import type { BlockTotal, Finding, ReportData } from './site-report.ts';

const SHOWN_OF_A_KIND = 10;
const SHOWN_PAGES = 3;

export function counted(count: number, one: string, many = `${one}s`): string {
	return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** Content must not move a terminal's cursor or change its colours. */
export function printable(text: string): string {
	return text.replace(/\p{Cc}/gu, ' ');
}

/** What is wrong, where, and what to do. */
function describeFinding({ message, hint, pages }: Finding): string {
	const places = pages
		.slice(0, SHOWN_PAGES)
		.map(({ path, blockPath }) => (blockPath ? `${path} (block [${blockPath.join(', ')}])` : path));
	const more = pages.length > SHOWN_PAGES ? ', ...' : '';
	const where = pages.length > 0 && `On ${counted(pages.length, 'page')}: ${places.join(', ')}${more}`;
	return [message, where, hint && `Hint: ${hint}`].flatMap((line) => (line ? printable(line) : [])).join('\n  ');
}

/** The warnings for a build's log. Years of content can have thousands of dead links, so each kind is cut short. */
export function describeWarnings(warnings: readonly Finding[]): string[] {
	return [...groupBy(warnings, ({ code }) => [code])].flatMap(([code, all]) => {
		const shown = all.slice(0, SHOWN_OF_A_KIND);
		const lines = shown.map((it, index) =>
			describeFinding(it.hint === shown[index + 1]?.hint ? { ...it, hint: '' } : it),
		);
		if (all.length > shown.length) lines.push(`There are ${all.length - shown.length} more of the kind ${code}.`);
		return lines;
	});
}

/** The few lines that end a build and a report. */
export function summarize({ entries, blocks, findings }: Omit<ReportData, 'title'>): string[] {
	const sum = (of: (block: BlockTotal) => number): number => blocks.reduce((total, block) => total + of(block), 0);
	const renderings = listCounts(
		Object.fromEntries(
			Object.entries(RENDERINGS).map(([how, name]) => [name, sum((it) => (it.rendering === how ? it.count : 0))]),
		),
	);
	const shapes = shapesOf({
		migrated: sum((it) => it.migrated),
		invalid: sum((it) => it.invalid),
		unknown: sum((it) => it.unknown),
	});
	const total = sum((it) => it.count);
	const types = new Set(blocks.map(({ name }) => name)).size;
	const warnings = findings.filter(({ level }) => level === 'warning').length;
	return [
		`${counted(entries, 'entry', 'entries')}, with ${counted(total, 'block')} of ${counted(types, 'type')}${renderings && `: ${renderings}`}.`,
		shapes && `Of the blocks: ${shapes}.`,
		`${counted(warnings, 'warning')} and ${counted(findings.length - warnings, 'note')}.`,
	].filter(Boolean);
}
