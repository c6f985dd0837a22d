import { type ErrorCode, WARNING_CODES, type WarningCode } from './codes.ts';

/** The package carries its manual. This is the path from a project's root, which is the same on every machine. */
const MESSAGES = 'node_modules/astro-gutenberg/docs/reference/messages.md';

/** Where the manual explains one of the package's own codes. */
export function docsOf(code: ErrorCode | WarningCode): string {
	return `${MESSAGES}#${code}`;
}

/** Where the manual explains a warning or a note. One that a user's extension named has no entry. */
export function docsOfWarning(code: string): string | undefined {
	const known = WARNING_CODES.find((it) => it === code);
	return known && docsOf(known);
}

/** The line that ends a printed message. No full stop follows, which a terminal would take for a part of the path. */
export function docsLine(docs: string | undefined): string | undefined {
	return docs && `Docs: ${docs}`;
}

/** A message for a log, with its hint and its pointer on lines of their own. */
export function withPointer(message: string, hint: string | undefined, docs: string | undefined): string {
	return [message, hint && `Hint: ${hint}`, docsLine(docs)].filter(Boolean).join('\n  ');
}

/** A warning that goes straight to a log, because it is about no content or comes when the report is closed. */
export function describeWarning({ code, message, hint }: { code: string; message: string; hint?: string }): string {
	return withPointer(message, hint, docsOfWarning(code));
}
