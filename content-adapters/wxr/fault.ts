import { GutenbergError, messageOf } from '../../src/errors/error.ts';

const EXPORT_AGAIN = 'In WordPress, choose Tools → Export → All content, and use the file that it downloads.';

/** What is wrong with an export. The message goes on from the file's name. */
export class ExportFault extends Error {
	readonly hint: string;

	constructor(message: string, hint = EXPORT_AGAIN) {
		super(message);
		this.hint = hint;
	}
}

/** In bytes. It is far above the largest entry that the engine takes. */
export const MAX_FIELD = 64 * 1024 * 1024;

export function checkFieldLength(length: number): void {
	if (length > MAX_FIELD) throw new ExportFault('has a field of more than 64 MB, or one that is never closed');
}

export function cutShort(detail: string): ExportFault {
	return new ExportFault(
		`is cut short: ${detail}`,
		'Export it again. If the server gives up on a large site, export it in parts, by type or date, and list them all.',
	);
}

function toFault(error: unknown): ExportFault {
	if (error instanceof ExportFault) return error;
	const { code = '' } = error as NodeJS.ErrnoException;
	if (code === 'ENOENT')
		return new ExportFault('does not exist', "Check the path. It is relative to the project's folder.");
	if (code === 'Z_BUF_ERROR') return cutShort('its compressed data ends early');
	if (code.startsWith('Z_')) return new ExportFault(`is a damaged gzip file: ${messageOf(error)}`);
	if (code === 'ERR_ENCODING_NOT_SUPPORTED')
		return new ExportFault(`cannot be decoded: ${messageOf(error)}`, 'Save it as UTF-8.');
	return new ExportFault(`cannot be read: ${messageOf(error)}`, 'Check that it is a file, and that you may read it.');
}

/** Any failure to read an export, as an error that names the file. */
export function exportError(file: string, error: unknown): GutenbergError {
	const { message, hint } = toFault(error);
	return new GutenbergError(
		(error as NodeJS.ErrnoException).code === 'ENOENT' ? 'missing-file' : 'invalid-export',
		`The file ${file} ${message}.`,
		hint,
		error instanceof ExportFault ? undefined : { cause: error },
	);
}
