// A function cannot add to the static files. So a file that it makes has the URL of the page which links to it, with
// this parameter. Any instance can then make it again, by rendering that page.

export const FILE_PARAMETER = '_gutenberg';

/** The middleware is bundled apart from the engine, and on Netlify and Vercel may be bundled for the edge too. */
const KEY = Symbol.for('astro-gutenberg.files');

/** There is no response for a file that no answer of this instance has linked to. */
export type MadeFiles = (name: string, range: string | null) => Promise<Response | undefined>;

const globals = globalThis as { [KEY]?: MadeFiles };

export function offerFiles(files: MadeFiles): void {
	globals[KEY] = files;
}

export const madeFile: MadeFiles = async (name, range) => globals[KEY]?.(name, range);

/** It is safe in HTML, a `srcset` and CSS, whatever the visitor put in the page's URL. */
export function madeFileUrl(pathname: string, search: string, name: string): string {
	const query = new URLSearchParams(search);
	query.set(FILE_PARAMETER, name);
	const escaped = (char: string): string => `%${char.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`;
	return `${pathname.replace(/^\/*/, '/')}?${query}`.replace(/[^\w%&=?/.+~-]/g, escaped);
}
