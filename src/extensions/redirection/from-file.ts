/** A file from the plugin's Import/Export page, as JSON or as CSV. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { GutenbergError } from '../../errors/error.ts';
import { readCsv } from '../../files/csv.ts';
import { readJsonFile, readTextFile } from '../../files/read-file.ts';
import { asObject } from '../../values/json.ts';
import { activeItems, disabledGroups, type Item, toItem } from './items.ts';

const HOW = 'In WordPress, go to Tools › Redirection › Import/Export, and download "Everything" as JSON.';
/** A file with no header has the first four, as the plugin's import takes them. */
const COLUMNS = ['source', 'target', 'regex', 'code', 'type', 'hits', 'title', 'status'];
const numberOf = (cell: string): number =>
	Number(
		cell
			.replace(',', '.')
			.replace(/^(?:true|yes)$/i, '1')
			.replace(/^(?:false|no)$/i, '0'),
	);

function fromJson(json: unknown, name: string): Item[] {
	const { redirects, groups } = asObject(json);
	if (!Array.isArray(redirects))
		throw new GutenbergError(
			'invalid-file',
			`${name} has no list named "redirects", so it is no export of Redirection.`,
			HOW,
		);
	const items = redirects.map(toItem);
	const index = items.findIndex(({ url }) => url === '');
	if (index >= 0)
		throw new GutenbergError('invalid-file', `In ${name}, redirect number ${index + 1} has no "url".`, HOW);
	return activeItems(items, disabledGroups(groups));
}

function fromCsv(text: string, name: string): Item[] {
	const rows = readCsv(text, name);
	const namesOf = (cells: readonly string[]): string[] => cells.map((it) => it.toLowerCase().replace(/[ _-]url$/, ''));
	const isHeader = ({ cells }: { cells: string[] }): boolean =>
		['source', 'target'].every((it) => namesOf(cells).includes(it));
	const start = rows.findIndex(isHeader);
	const columns = start < 0 ? COLUMNS : namesOf(rows[start]?.cells ?? []);
	const items = rows.slice(start + 1).flatMap((row): Item | [] => {
		// Exports that were joined repeat their header.
		if (isHeader(row)) return [];
		const cell = (column: string): string => row.cells[columns.indexOf(column)] ?? '';
		const wrong = (column: string, wanted: string): GutenbergError =>
			new GutenbergError(
				'invalid-file',
				`In ${name}, line ${row.line}, the ${column} is ${JSON.stringify(cell(column))}, which is not ${wanted}.`,
				`Correct that line. The columns are ${COLUMNS.join(', ')}. ${HOW}`,
			);
		const [url, target, regex] = [cell('source'), cell('target'), cell('regex')];
		if (![0, 1].includes(numberOf(regex))) throw wrong('regex', '0 or 1');
		const isRegex = regex ? numberOf(regex) === 1 : /[()[\]$^*]/.test(url);
		if (!url || !(isRegex || /^(?:\/|https?:\/\/)/i.test(url))) throw wrong('source', 'a path, such as /old-page/');
		const code = numberOf(cell('code') || '301');
		if (!Number.isInteger(code)) throw wrong('code', 'a status, such as 301');
		const action = cell('type').toLowerCase() || (code >= 400 ? 'error' : 'url');
		if (action === 'url' && !target) throw wrong('target', 'a path or a URL');
		if (!/^(?:|active|enabled|disabled)$/i.test(cell('status'))) throw wrong('status', 'active or disabled');
		const record = { url, regex: isRegex, action_code: code, action_type: action, action_data: target };
		// This is all that the plugin writes of a rule with a condition.
		const match = action === 'url' && target === '/unknown' ? 'not in a CSV file' : 'url';
		return { ...toItem({ ...record, status: cell('status').toLowerCase() }), match };
	});
	return activeItems(items, []);
}

export function readExportFile(name: string, root: string): Item[] {
	const file = resolve(root, name);
	if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
		throw new GutenbergError(
			'missing-file',
			`\`redirects.rules\` names ${name}, but ${file} is no file.`,
			`Give its path from the project's root. ${HOW}`,
		);
	}
	const text = readTextFile(file);
	if (text.trim() === '') throw new GutenbergError('invalid-file', `${name} is empty.`, HOW);
	if (text.includes('\0'))
		throw new GutenbergError(
			'invalid-file',
			`${name} is no text file.`,
			`Save a spreadsheet as CSV, and unpack an archive. ${HOW}`,
		);
	const isJson = /\.json$/i.test(name) || /^\s*\{/.test(text);
	return isJson ? fromJson(readJsonFile(file, root, 'redirects.rules'), name) : fromCsv(text, name);
}
