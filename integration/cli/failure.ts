import { docsLine, docsOf } from '../../src/errors/docs.ts';
import { isGutenbergError, messageOf, type ThrownCode } from '../../src/errors/error.ts';
import { asObject } from '../../src/values/json.ts';
import { printable } from '../../src/values/printable.ts';
import { jsonOutput, type Terminal } from './command.ts';

/** An error with no hint is a fault of the code, and is shown with its stack. */
function kindOf(error: unknown): { code: ThrownCode; hint?: string } {
	if (isGutenbergError(error)) return { code: error.code, hint: error.advice };
	const { syscall, path } = asObject(error);
	return syscall && path
		? { code: 'disk-error', hint: 'Check that path, your rights to it, and the space on its disk.' }
		: { code: 'unexpected-error' };
}

/** Prints the error that ended a command. With `isJson`, it goes to the standard output too, for a script. */
export function printFailure(error: unknown, terminal: Terminal, isJson: boolean): void {
	const message = messageOf(error);
	const { code, hint } = kindOf(error);
	const docs = docsOf(code);
	if (isJson) terminal.out(jsonOutput({ error: { message, hint, code, docs } }));
	const details =
		hint === undefined ? String((error as Error | undefined)?.stack ?? message) : `${message}\nHint: ${hint}`;
	terminal.err(`${details}\n${docsLine(docs)}`.split('\n').map(printable).join('\n'));
}
