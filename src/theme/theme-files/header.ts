import { readTextFile } from '../../files/read-file.ts';
import { fileInside } from './file-inside.ts';

/** A field in the comment at the top of a style.css or a pattern, as `get_file_data()` reads it. */
export function header(text: string, field: string): string | undefined {
	const line = new RegExp(`^(?:[ \\t]*<\\?php)?[ \\t/*#@]*${field}:(.*)$`, 'im').exec(text.slice(0, 8192))?.[1];
	return line?.split(/\*\/|\?>/, 1)[0]?.trim() || undefined;
}

/** A field of a theme's style.css, such as `Template`. */
export function styleHeader(folder: string, field: string): string | undefined {
	const file = fileInside(folder, 'style.css');
	return file && header(readTextFile(file), field);
}
