import type { Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';

/** A query loop lists entries that have a password, by title. They must reach no output. */
export function withoutLockedEntries(html: string): string {
	if (!html.includes('post-password-required')) return html;
	const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
	const isLocked = (node: Element): boolean => /(?:^|\s)post-password-required(?:\s|$)/.test(node.attribs.class ?? '');
	let kept = '';
	let cursor = 0;
	for (const { startIndex, endIndex } of DomUtils.findAll(isLocked, children)) {
		if (startIndex === null || endIndex === null || startIndex < cursor) continue;
		kept += html.slice(cursor, startIndex);
		cursor = endIndex + 1;
	}
	return kept + html.slice(cursor);
}
