import { lettersOfHtml } from '../../../src/html/strip-tags.ts';

/** Undoes the paragraph that WordPress puts around a short text. */
export function withoutParagraph(html: string): string {
	const trimmed = html.trim();
	const isOne = trimmed.lastIndexOf('<p>') === 0 && trimmed.endsWith('</p>');
	return isOne ? trimmed.slice('<p>'.length, -'</p>'.length) : trimmed;
}

/** WordPress ends an excerpt of its own with an ellipsis, and themes with a link to the entry. */
function isCut(html: string): boolean {
	return html.endsWith('[&hellip;]') || /class=["'][^"']{0,99}(?:more-link|read-more)|&hellip; ?<a /.test(html);
}

/** A visitor gets an excerpt whether the author wrote one or not. One that WordPress cut from the content is dropped. */
export function writtenExcerpt(excerpt: string | undefined, content: string): string | undefined {
	const html = withoutParagraph(excerpt ?? '');
	return isCut(html) || lettersOfHtml(content).startsWith(lettersOfHtml(html)) ? undefined : html;
}

/**
 * WordPress makes a missing caption of the description, whole or cut. One that only starts the same was written. So
 * without credentials, a written caption that equals the description is lost.
 */
export function writtenCaption(caption: string, description: string): string | undefined {
	const html = withoutParagraph(caption);
	const [own, described] = [lettersOfHtml(html), lettersOfHtml(description)];
	return isCut(html) || (own && own === described) ? undefined : html;
}

/** WordPress starts an attachment's description with a link to the file. */
export function writtenDescription(html: string): string {
	const start = '<p class="attachment">';
	return withoutParagraph(html.startsWith(start) ? html.slice(html.indexOf('</p>') + '</p>'.length) : html);
}
