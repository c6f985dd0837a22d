import { randomUUID } from 'node:crypto';
import type { Element, Root } from 'hast';
import { parseHtml } from '../html/parse.ts';
import type { BlockScope, RenderOptions } from './page.ts';

/** Random, so that content cannot claim to be trusted. Its rare first character makes the search for it quick. */
const PREFIX = `~trust${randomUUID().replaceAll('-', '')}`;
const MARK = `<!--${PREFIX}:(on|off|end)-->`;
/** `wpautop` makes a paragraph of a comment that stands alone. */
const MARKS = new RegExp(`<p>\\s*${MARK}\\s*</p>|${MARK}`, 'g');

/** `acme/*` stands for all of a namespace. */
export function isTrustedBlock({ sanitize }: Pick<RenderOptions, 'sanitize'>, name: string): boolean {
	return (
		sanitize !== false &&
		sanitize.trustedBlocks.some((it) => (it.endsWith('/*') ? name.startsWith(it.slice(0, -1)) : it === name))
	);
}

/** Marks a block's HTML as exempt from sanitising, if the user trusts its type. Each inner block goes by its own type. */
export function markTrusted(html: string, scope: BlockScope): string {
	const { options } = scope.page;
	if (!options.sanitize || options.sanitize.trustedBlocks.length === 0) return html;
	const isTrusted = isTrustedBlock(options, scope.name);
	let around = scope.parent;
	while (around && !isTrustedBlock(options, around.name)) around = around.parent;
	if (!isTrusted && !around) return html;
	return `<!--${PREFIX}:${isTrusted ? 'on' : 'off'}-->${html}<!--${PREFIX}:end-->`;
}

export function withoutTrustMarks(html: string): string {
	return html.includes(PREFIX) ? html.replace(MARKS, '') : html;
}

/**
 * Parses HTML, and tells which elements trusted blocks wrote. That goes by where a tag was written and not by its place
 * in the tree, so that markup left open on either side cannot carry trust across.
 */
export function parseWithTrust(marked: string): { tree: Root; trusted?: Set<Element> } {
	if (!marked.includes(PREFIX)) return { tree: parseHtml(marked) };
	const open: boolean[] = [];
	/** For each character, the number of the trusted run that it is in, or 0. */
	const runs = new Uint32Array(marked.length);
	let run = 0;
	let html = '';
	let done = 0;
	for (const match of marked.matchAll(MARKS)) {
		if (open.at(-1)) runs.fill(++run, html.length, html.length + match.index - done);
		html += marked.slice(done, match.index);
		done = match.index + match[0].length;
		const kind = match[1] ?? match[2];
		if (kind === 'end') open.pop();
		else open.push(kind === 'on');
	}
	// A mark whose end was cut off, as in an excerpt, would trust all that follows.
	if (open.length > 0) runs.fill(0);
	const trusted = new Set<Element>();
	const tree = parseHtml(html + marked.slice(done), (element, start, end) => {
		if (runs[start] && runs[start] === runs[end - 1]) trusted.add(element);
	});
	return { tree, trusted };
}
