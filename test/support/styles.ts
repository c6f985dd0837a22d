import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder, testEngine } from './engine.ts';

/** A block's markup. `<` and `--` are escaped as the editor escapes them. */
export function block(name: string, attributes: object, html: string) {
	const json = JSON.stringify(attributes).replaceAll('<', '\\u003c').replaceAll('--', '\\u002d\\u002d');
	return `<!-- wp:${name} ${json} -->${html}<!-- /wp:${name} -->`;
}

export const paragraph = (attributes = {}, html = '<p>Text</p>') => block('paragraph', attributes, html);
export const group = (attributes = {}, inner = paragraph()) =>
	block('group', attributes, `<div class="wp-block-group">${inner}</div>`);

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files: Record<string, string | Buffer | object>) {
	const folder = temporaryFolder();
	for (const [name, it] of Object.entries(files)) {
		mkdirSync(dirname(join(folder, name)), { recursive: true });
		writeFileSync(join(folder, name), typeof it === 'string' || Buffer.isBuffer(it) ? it : JSON.stringify(it));
	}
	return folder;
}

/** The test engine, whose `render` also gives all of the page's CSS in its order, linked or inline. */
export async function styledEngine(...[source, options, environment]: Parameters<typeof testEngine>) {
	const engine = await testEngine(source, { images: false, ...options }, environment);
	async function render(markup: string, id?: number) {
		const page = await engine.render(markup, id);
		const tags = [...page.head.matchAll(/<style>(.*?)<\/style>|<link [^>]*href="\/_gutenberg\/([^"]*)"/gs)];
		const sheets = await Promise.all(tags.map(([, inline, name]) => inline ?? engine.readAsset(name!)));
		return { ...page, css: sheets.join('') };
	}
	return { ...engine, render };
}

/** The engine under a theme.json of version 3 with these fields. */
export const themed = (json: object = {}, options: Parameters<typeof testEngine>[1] = {}) =>
	styledEngine({ theme: { json: { version: 3, ...json } } }, options);

/** Writes `H` for the hash in each generated class name. */
export const unhashed = (text: string) => text.replace(/-[\da-f]{8}\b|(?<=-)-[\da-f]{6}\b/g, '-H');
