import { existsSync, readFileSync } from 'node:fs';
import { parseCss } from '../css/read.ts';
import { minify } from '../css/write.ts';
import { BLOCK_LIBRARY } from '../files/vendor.ts';
import { remembered } from '../values/collections.ts';

/** The rules for what no page of ours has: the overlay of WordPress's own lightbox, and the editor's link dialog. */
const UNUSED = /\.wp-lightbox-overlay|\.link-ui-|@keyframes (?:turn-o(?:n|ff)-visibility|lightbox-zoom-)/;

function withoutUnused(css: string): string {
	if (!UNUSED.test(css)) return css;
	const kept = parseCss(css).filter(({ head, children }) => {
		return !UNUSED.test(head) && !(head.startsWith('@media') && children.every((it) => UNUSED.test(it.head)));
	});
	return kept.map(({ head, body }) => (body === undefined ? head : `${head}{${body}}`)).join('');
}

const files = new Map<string, string>();

/** One of core's stylesheets, by its path with no extension. It is empty if there is none. */
export function coreCss(path: string, isRtl: boolean): string {
	return remembered(files, `${path}${isRtl ? '-rtl' : ''}.css`, (name) => {
		const file = new URL(name, BLOCK_LIBRARY);
		if (!existsSync(file)) return '';
		// Core has each declaration on a line of its own.
		const css = minify(readFileSync(file, 'utf8').replace(/^(\s+[\w-]+): (?=\S)/gm, '$1:')).replaceAll(';}', '}');
		// WordPress sets this class on `<body>`, which here belongs to the user's layout.
		return withoutUnused(css).replaceAll('.wp-embed-responsive', ':root');
	});
}
