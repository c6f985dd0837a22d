import { findTag } from '../html/tag.ts';

/** Adds a class to the first tag with one of these names, as WordPress does for markup saved before it had the class. */
export function withClass(html: string, tagNames: readonly string[], className: string): string {
	const tag = findTag(html, ({ name }) => tagNames.includes(name));
	if (!tag) return html;
	// This runs for every paragraph of the site, and most have no attributes or only this one.
	if (tag.end - tag.start === tag.name.length + 2) {
		return `${html.slice(0, tag.end - 1)} class="${className}"${html.slice(tag.end - 1)}`;
	}
	if (html.startsWith(` class="${className}"`, tag.start + tag.name.length + 1)) return html;
	return tag.hasClass(className) ? html : tag.addClass(className).toString();
}
