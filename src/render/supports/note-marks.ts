import { findTag } from '../../html/tag.ts';
import { contains } from '../../values/contains.ts';

/** Unwraps the highlights that show in the editor where a note is attached. */
export function withoutNoteMarks(html: string): string {
	if (!contains(html, 'wp-note')) return html;
	const open: boolean[] = [];
	return html.replace(/<\/?mark(?=[\s>])[^<>]*>/gi, (tag) => {
		const isNote = tag[1] === '/' ? open.pop() : findTag(tag)?.hasClass('wp-note');
		if (tag[1] !== '/') open.push(Boolean(isNote));
		return isNote ? '' : tag;
	});
}
