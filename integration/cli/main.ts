import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import { changedCommand } from './changed.ts';
import { type Command, columns, type Flag, type SetUpCommand, type Terminal } from './command.ts';
import { exportCommand } from './export.ts';
import { printFailure } from './failure.ts';
import { findCommand } from './find.ts';
import { initCommand } from './init/index.ts';
import { pluginCommand } from './plugin.ts';
import { withProject } from './project.ts';
import { reportCommand } from './report.ts';

type AnyCommand = Command | SetUpCommand;

const COMMANDS = new Map<string, AnyCommand>([
	['init', initCommand],
	['report', reportCommand],
	['find', findCommand],
	['export', exportCommand],
	['plugin', pluginCommand],
	['changed', changedCommand],
]);

const SHARED: Readonly<Record<string, Flag>> = {
	root: { value: 'folder', help: 'The Astro project. The default is the current folder.' },
	network: { value: 'all|source|none', help: 'What may be fetched, in place of the option.' },
	json: { help: 'Print JSON.' },
	help: { help: 'Show this help.' },
};

const OVERVIEW = `Usage: astro-gutenberg <command> [source] [flags]

${columns([...COMMANDS].map(([name, { summary }]) => [name, summary])).join('\n')}

A source is a site's URL, a folder, or one or more exports. \`init\` needs one.
The other commands read the project's configuration if they get none.
The exit code is 0, or 1 where a command says so, or 2 after an error.
\`astro-gutenberg <command> --help\` lists a command's flags, and \`astro-gutenberg --version\` prints the version.`;

function helpFor(name: string, command: AnyCommand): string {
	const { summary, flags, needsNoSource } = command;
	const source = 'setUp' in command ? ' <url or export>' : needsNoSource ? '' : ' [source]';
	const rows = Object.entries({ ...flags, ...SHARED }).map(([flag, { value, help }]): [string, string] => [
		`--${flag}${value ? ` <${value}>` : ''}`,
		help,
	]);
	return `Usage: astro-gutenberg ${name}${source} [flags]\n\n${summary}\n\n${columns(rows).join('\n')}`;
}

function parse(
	name: string,
	command: AnyCommand,
	args: string[],
): { sources: string[]; values(flag: string): string[] } {
	const flags = { ...command.flags, ...SHARED };
	const options = Object.fromEntries(
		Object.entries(flags).map(([flag, { value }]) => [
			flag,
			{ type: value ? 'string' : 'boolean', multiple: true } as const,
		]),
	);
	try {
		const { values, positionals } = parseArgs({ args, options, allowPositionals: !command.needsNoSource });
		const twice = Object.keys(values).find((flag) => !flags[flag]?.multiple && Number(values[flag]?.length) > 1);
		if (twice) throw new Error(`--${twice} is given more than once`);
		return { sources: positionals, values: (flag) => values[flag]?.map(String) ?? [] };
	} catch (error) {
		throw new GutenbergError(
			'invalid-command',
			`${messageOf(error).split(/\.\s/)[0]}.`,
			`Run \`astro-gutenberg ${name} --help\` for its flags.`,
		);
	}
}

async function run([name = '--help', ...args]: string[], terminal: Terminal): Promise<number> {
	const command = COMMANDS.get(name);
	const wantsHelp = [name, ...args].some((it) => it === '--help' || it === '-h') || name === 'help';
	if (wantsHelp) {
		terminal.out(command ? helpFor(name, command) : OVERVIEW);
		return 0;
	}
	if (name === '--version') {
		terminal.out(createRequire(import.meta.url)('astro-gutenberg/package.json').version);
		return 0;
	}
	if (!command)
		throw new GutenbergError(
			'invalid-command',
			`There is no command "${name}".`,
			`Use one of ${[...COMMANDS.keys()].join(', ')}.`,
		);
	const { sources, values } = parse(name, command, args);
	const line = { ...terminal, sources, values, isJson: values('json').length > 0 };
	if ('setUp' in command) return command.setUp(line);
	const wanted = {
		sources,
		root: values('root')[0],
		network: values('network')[0],
		needsNoSource: command.needsNoSource,
	};
	return withProject(wanted, terminal, (project) => command.run({ ...line, project }));
}

/** Runs the command line, and returns its exit code. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
	try {
		return await run(args, terminal);
	} catch (error) {
		printFailure(error, terminal, args.includes('--json'));
		return 2;
	}
}
