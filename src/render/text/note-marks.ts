import { findTag } from '../tag.ts';

/** The editor highlights the text that a colleague's note is about. Readers get the text alone. */
export function withoutNoteMarks(html: string): string {
	if (!html.includes('wp-note')) return html;
	const areNotes: boolean[] = [];
	return html.replace(/<mark(?:\s[^<>]*)?>|<\/mark>/gi, (tag) => {
		if (tag[1] === '/') return areNotes.pop() ? '' : tag;
		areNotes.push(findTag(tag)?.hasClass('wp-note') ?? false);
		return areNotes.at(-1) ? '' : tag;
	});
}
