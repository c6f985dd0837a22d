import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem, type } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Bench, Row } from './measure.ts';

const MEASURES = readdirSync(join(import.meta.dirname, 'measures')).map((file) => basename(file, '.ts'));
const USAGE = `Usage: npm run bench -- [measure ...] [--export file] [--posts N] [--photos N] [--wordpress folder] [--theme folder]
Measures: ${MEASURES.join(', ')}`;
const COLUMNS = ['measure', 'ours', 'beside', 'theirs', 'ratio', 'target', 'met'] as const;

function count(flag: string, text: string | undefined): number | undefined {
	if (text === undefined) return undefined;
	if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0, not "${text}".`);
	return Number(text);
}

function path(flag: string, text: string | undefined): string | undefined {
	if (text === undefined) return undefined;
	// npm runs a script in the package's folder, not in the user's.
	const full = resolve(process.env.INIT_CWD ?? '.', text);
	if (!existsSync(full)) throw new Error(`--${flag} names ${full}, which does not exist.`);
	return full;
}

function readCommand(): { names: string[]; flags: Omit<Bench, 'folder'> } {
	const text = { type: 'string' } as const;
	try {
		const options = { export: text, posts: text, photos: text, wordpress: text, theme: text };
		const { values, positionals } = parseArgs({ options, allowPositionals: true });
		const unknown = positionals.find((name) => !MEASURES.includes(name));
		if (unknown !== undefined) throw new Error(`There is no measure "${unknown}".`);
		const flags = {
			export: path('export', values.export),
			wordpress: path('wordpress', values.wordpress),
			theme: path('theme', values.theme),
			posts: count('posts', values.posts),
			photos: count('photos', values.photos),
		};
		return { names: positionals.length > 0 ? positionals : MEASURES, flags };
	} catch (error) {
		console.error(`${(error as Error).message}\n${USAGE}`);
		process.exit(2);
	}
}

/** A process for each measure, so that none inherits another's warm code or full heap. */
async function run(name: string, flags: Omit<Bench, 'folder'>): Promise<Row[]> {
	const folder = mkdtempSync(join(tmpdir(), 'gutenberg-bench-'));
	const rows: Row[] = [];
	console.error(`Measuring ${name}`);
	const child = fork(join(import.meta.dirname, 'run-measure.ts'), [name, JSON.stringify({ ...flags, folder })], {
		stdio: ['ignore', 2, 2, 'ipc'],
	});
	child.on('message', (sent) => rows.push(...(sent as Row[])));
	const [code] = await once(child, 'close');
	rmSync(folder, { recursive: true, force: true });
	if (code !== 0) {
		console.error(`The measure ${name} failed.`);
		process.exitCode = 1;
	}
	return rows;
}

function table(rows: Row[]): string {
	const shown = rows.map((row) => ({ ...row, met: row.isMet === undefined ? '' : row.isMet ? 'yes' : 'no' }));
	const lines = [COLUMNS, COLUMNS.map(() => '---'), ...shown.map((row) => COLUMNS.map((column) => row[column]))];
	const widths = COLUMNS.map((_, at) => Math.max(...lines.map((cells) => cells[at]?.length ?? 0)));
	return lines.map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`).join('\n');
}

const { names, flags } = readCommand();
const rows: Row[] = [];
for (const name of names) rows.push(...(await run(name, flags)));
const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`\n${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.version}\n`);
console.log(`${table(rows)}\n`);
for (const { measure, beside, note } of rows) if (note) console.log(`- ${measure}, beside ${beside}: ${note}`);
