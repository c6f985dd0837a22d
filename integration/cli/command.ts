import type { Project } from '../publish/project.ts';

export interface Flag {
	/** What its value is called in the help. A flag without one is a switch. */
	value?: string;
	multiple?: boolean;
	help: string;
}

export interface Terminal {
	cwd: string;
	out(text: string): void;
	err(text: string): void;
}

export interface CommandLine extends Terminal {
	sources: string[];
	isJson: boolean;
	/** The values given for a flag. A switch that is on has one. */
	values(flag: string): string[];
}

/** One run of a command, on a project. */
export interface Invocation extends CommandLine {
	project: Project;
}

export interface Command {
	summary: string;
	flags: Readonly<Record<string, Flag>>;
	/** It works from the project's options alone, and takes no source. */
	needsNoSource?: boolean;
	/** Returns the exit code. */
	run(invocation: Invocation): Promise<0 | 1>;
}

/** A command that runs before there is a project. */
export interface SetUpCommand extends Omit<Command, 'run'> {
	setUp(line: CommandLine): Promise<0>;
}

/** Indented lines, with the second column aligned. */
export function columns(rows: readonly [string, string][]): string[] {
	const width = Math.max(...rows.map(([name]) => name.length));
	return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`);
}

/** Every JSON output carries this. Fields may be added without raising it. */
const JSON_VERSION = 1;

export function jsonOutput(fields: object): string {
	return JSON.stringify({ version: JSON_VERSION, ...fields }, null, '\t');
}
