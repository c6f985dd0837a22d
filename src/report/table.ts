import { groupBy } from '../values/collections.ts';
import type { Finding, PluginOutcome, ReportData } from './site-report.ts';
import { counted, kindTitle, placeOf, printable, RENDERINGS, shapesOf, summarize } from './summary.ts';

const SHOWN_OF_A_KIND = 8;

/** The report for a terminal. Unless `isWhole`, long lists are cut short. */
export function reportTable({ title, entries, blocks, findings, plugins = [] }: ReportData, isWhole: boolean): string {
	const rows = blocks.map((block) => [
		printable(block.name),
		block.count.toLocaleString('en'),
		block.pages.length.toLocaleString('en'),
		RENDERINGS[block.rendering],
		shapesOf([block]),
	]);
	const sections = (['warning', 'note'] as const).flatMap((level) =>
		[...groupBy(findings, (it) => (it.level === level ? [it.code] : []))].map(([code, all]) => {
			const heading = `${level === 'warning' ? 'Warning' : 'Note'}: ${kindTitle(code)} (${all.length})`;
			return `${heading}\n${findingLines(all, isWhole).join('\n')}`;
		}),
	);
	const table = rows.length > 0 && align([['Block', 'Count', 'Pages', 'Renders', ''], ...rows]);
	const summary = summarize({ entries, blocks, findings, plugins }).join('\n');
	return [printable(title), table, plugins.length > 0 && pluginLines(plugins), ...sections, summary]
		.filter(Boolean)
		.join('\n\n');
}

function pluginLines(plugins: readonly PluginOutcome[]): string {
	const lines = plugins.flatMap(({ title, outcome, seenBy, hasExtension }) => [
		`  ${title}: ${outcome}`,
		...(hasExtension ? [] : [`    Seen by: ${seenBy.join('; ')}`]),
	]);
	return [`Plugins (${plugins.length})`, ...lines.map(printable)].join('\n');
}

function align(rows: string[][]): string {
	const widths = (rows[0] ?? []).map((_, column) =>
		rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
	);
	const isNumber = (column: number): boolean => column === 1 || column === 2;
	const pad = (cell: string, column: number): string =>
		cell[isNumber(column) ? 'padStart' : 'padEnd'](widths[column] ?? 0);
	return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function findingLines(all: readonly Finding[], isWhole: boolean): string[] {
	const shown = isWhole ? all : all.slice(0, SHOWN_OF_A_KIND);
	const lines = shown.flatMap(({ message, hint, pages }, index) => {
		const places = (isWhole ? pages : pages.slice(0, 1)).map(placeOf);
		const others = pages.length - places.length;
		const where = places.join(', ') + (others > 0 ? ` and ${counted(others, 'other page')}` : '');
		// A hint that several share is given once, after the last of them.
		return [`  ${message}`, where && `    ${where}`, hint && hint !== shown[index + 1]?.hint && `    Hint: ${hint}`];
	});
	if (all.length > shown.length) lines.push(`  ${all.length - shown.length} more, which --all lists.`);
	return lines.flatMap((line) => (line ? printable(line) : []));
}
