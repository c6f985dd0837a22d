import { findTag } from '../render/tag.ts';

/** Adds a class to the first tag with one of these names, as WordPress does for markup saved before it had the class. */
export function withClass(html: string, tagNames: readonly string[], className: string): string {
	const tag = findTag(html, ({ name }) => tagNames.includes(name));
	if (!tag) return html;
	// Most have no attributes, and this runs for every paragraph of the site.
	if (tag.end - tag.start === tag.name.length + 2) {
		return `${html.slice(0, tag.end - 1)} class="${className}"${html.slice(tag.end - 1)}`;
	}
	return tag.hasClass(className) ? html : tag.addClass(className).toString();
}
