import { GutenbergError } from '../errors/error.ts';

export interface CsvRow {
	/** From 1. */
	line: number;
	cells: string[];
}

/** Spreadsheets choose by the language of the system. */
const SEPARATORS = [',', ';', '\t', '|'];

function rowsOf(text: string, separator: string): CsvRow[] {
	const cell = new RegExp(` *"((?:[^"]|"")*)" *(?=[${separator}\\n]|$)|[^${separator}\\n]*`, 'y');
	const rows: CsvRow[] = [];
	let row: CsvRow = { line: 1, cells: [] };
	for (let [at, line] = [0, 1]; at <= text.length; at++) {
		cell.lastIndex = at;
		const [whole = '', quoted] = cell.exec(text) ?? [];
		row.cells.push((quoted?.replaceAll('""', '"') ?? whole).trim());
		at += whole.length;
		line += whole.split('\n').length - 1;
		if (text[at] === separator) continue;
		if (row.cells.some(Boolean)) rows.push(row);
		row = { line: ++line, cells: [] };
	}
	return rows;
}

/** The rows that hold anything, by the separator that splits the most of them. `text` has plain line ends. */
export function readCsv(text: string, name: string): CsvRow[] {
	// Excel's own line, which names the separator.
	const body = text.replace(/^"?sep=."?\n/i, '\n');
	const isSplit = ({ cells }: CsvRow): boolean => cells.length > 1 && !cells.some((it) => it.startsWith('"'));
	const score = (rows: readonly CsvRow[]): number =>
		rows.reduce((sum, row) => sum + (isSplit(row) ? 1 + row.cells.length / 100 : 0), 0);
	const [rows = []] = SEPARATORS.map((it) => rowsOf(body, it)).sort((a, b) => score(b) - score(a));
	if (rows.some(isSplit)) return rows;
	throw new GutenbergError(
		'invalid-file',
		`${name} has no line with more than one column.`,
		'Separate its columns with commas or semicolons.',
	);
}
