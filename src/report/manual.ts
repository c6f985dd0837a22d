/** The manual's entries as HTML. A browser shows a Markdown file as raw text, and cannot jump to its headings. */
import { posix } from 'node:path';
import { element, escapeHtml } from '../html/write.ts';

/** The HTML that explains each code. */
export type Manual = ReadonlyMap<string, string>;

const CODE_OR_LINK = /`([^`]+)`|\[([^\]]+)\]\(([^)#]*)[^)]*\)/g;

/** Text with `code` in it. */
export const withCode = (text: string): string => escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>');

/** A link becomes its words and its page's path, since the report may be read where the package is not. */
function paragraphHtml(markdown: string): string {
	const plain = markdown
		.replace(/\s+/g, ' ')
		.replace(CODE_OR_LINK, (whole, code?: string, words?: string, page?: string) => {
			if (code) return whole;
			return page ? `${words} (\`${posix.join('docs/reference', page)}\`)` : `${words}`;
		});
	return element('p', {}, withCode(plain));
}

/** Reads docs/reference/messages.md. What a section says before its first entry belongs to each of them. */
export function readManual(markdown: string): Manual {
	const partsOf = (text: string): string[] => text.trim().split(/(?:\r?\n){2,}/);
	const entries = markdown.split(/^## /m).flatMap((section) => {
		const [[, ...shared] = [], ...others] = section.split(/^### /m).map(partsOf);
		return others.map(([code = '', ...own]) => [code, [...own, ...shared].map(paragraphHtml).join('')] as const);
	});
	return new Map(entries);
}
