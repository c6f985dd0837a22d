import { docsLine } from '../errors/docs.ts';
import { counted } from '../values/counted.ts';
import { printable } from '../values/printable.ts';
import { type BlockRow, countTerms, listTerms, OUTCOMES, REMARKS, TERMS } from './block-terms.ts';
import type { PluginOutcome, ReportData } from './site-report.ts';
import { blockTotalsOf, levelsOf, outlineOf, placeOf } from './summary.ts';
import { type FindingGroup, notesOf, tasksOf } from './tasks.ts';

const SHOWN_OF_A_KIND = 5;

/** The report for a terminal. Unless `isWhole`, long lists are cut short. */
export function reportTable(data: ReportData, isWhole: boolean): string {
	const { title, blocks, templateBlocks = [], findings, plugins = [] } = data;
	const tasks = tasksOf(findings);
	const outline = [...outlineOf(tasks), levelsOf(findings)].join('\n');
	const terms = countTerms([...blocks, ...templateBlocks]).map(
		([key]) => `  ${TERMS[key].name}: ${TERMS[key].meaning}`,
	);
	const parts = [
		printable(title),
		outline,
		...tasks.map((task, index) => groupLines(`${index + 1}.`, task, isWhole)),
		...notesOf(findings).map((note) => groupLines('Note:', note, isWhole)),
		plugins.length > 0 && pluginLines(plugins),
		blockTotalsOf(data).join('\n'),
		blockLines('Block in content', blocks),
		blockLines('Block in templates', templateBlocks),
		terms.join('\n'),
		// A terminal shows the end of a long report.
		outline,
	];
	return parts.filter(Boolean).join('\n\n');
}

function blockLines(heading: string, blocks: readonly BlockRow[]): string {
	const rows = blocks.map((block) => [
		printable(block.name),
		block.pages.length.toLocaleString('en'),
		[listTerms([block], OUTCOMES), listTerms([block], REMARKS)].filter(Boolean).join('; '),
	]);
	return rows.length > 0 ? align([[heading, 'Pages', 'How it is shown'], ...rows]) : '';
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
	const pad = (cell: string, column: number): string => cell[column === 1 ? 'padStart' : 'padEnd'](widths[column] ?? 0);
	return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function groupLines(label: string, { heading, code, docs, findings }: FindingGroup, isWhole: boolean): string {
	const shown = isWhole ? findings : findings.slice(0, SHOWN_OF_A_KIND);
	const lines = shown.flatMap(({ message, hint, pages }, index) => {
		const places = (isWhole ? pages : pages.slice(0, 1)).map(placeOf);
		const others = pages.length - places.length;
		const where = places.join(', ') + (others > 0 ? ` and ${counted(others, 'other page')}` : '');
		// A hint that several share is given once, after the last of them.
		return [`  ${message}`, where && `    ${where}`, hint && hint !== shown[index + 1]?.hint && `    Hint: ${hint}`];
	});
	const more = findings.length - shown.length;
	const all = [
		`${label} ${heading} [${code}]`,
		...lines,
		more > 0 && `  ${more.toLocaleString('en')} more, which --all lists.`,
		docs && `  ${docsLine(docs)}`,
	];
	return all.flatMap((line) => (line ? printable(line) : [])).join('\n');
}
