import { escapeHtml } from '../../render/html.ts';
import { Tag } from '../../render/tag.ts';
import { classesOf, supportClasses } from '../attributes/generated-classes.ts';
import { ON_OUTER_ELEMENT } from '../attributes/recover.ts';
import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';
import { valueAt } from '../json.ts';
import { parseHtml } from '../markup/html-tree.ts';
import { renameElement } from '../markup/write-value.ts';

/** The outer tag of the core blocks that save it by an attribute. */
const OUTER_TAGS = new Map<string, (attributes: Attributes) => unknown>([
	['core/heading', ({ level }) => level && `h${level}`],
	['core/list', ({ ordered }) => (ordered ? 'ol' : 'ul')],
	...['group', 'cover', 'query', 'separator'].map((name) => [`core/${name}`, (it: Attributes) => it.tagName] as const),
]);

function outerClasses(attributes: Attributes, type: BlockType): string[] {
	// Such a block, like the button, saves the classes of supports on an element further in.
	const isElsewhere = valueAt(type.supports, 'color', '__experimentalSkipSerialization') === true;
	return [...classesOf(attributes), ...supportClasses(isElsewhere ? { align: attributes.align } : attributes)];
}

/** An embed, a cover and a file keep their address in the comment, and repeat it in the HTML. */
function withNewUrls(html: string, before: Attributes, after: Attributes, type: BlockType): string {
	return ['url', 'href'].reduce((written, key) => {
		const [old, wanted] = [before[key], after[key]];
		if (type.attributes[key]?.source || typeof old !== 'string' || typeof wanted !== 'string') return written;
		return old.includes('/') ? written.split(escapeHtml(old)).join(escapeHtml(wanted)) : written;
	}, html);
}

/** Some attributes live in the comment, but a page shows them only because the outer element repeats them. */
export function mirrorOnOuterElement(html: string, before: Attributes, after: Attributes, type: BlockType): string {
	const outer = parseHtml(html).children[0];
	if (!outer || type.supports.customClassName === false) return html;
	const tag = new Tag(html, outer.tag, outer.start, outer.contentStart);
	const [old, wanted] = [outerClasses(before, type), outerClasses(after, type)];
	for (const name of old) if (!wanted.includes(name)) tag.removeClass(name);
	for (const name of wanted) if (!old.includes(name)) tag.addClass(name);
	for (const [key, attribute] of Object.entries(ON_OUTER_ELEMENT)) {
		if (type.supports[key] && before[key] !== after[key])
			tag.set(attribute, after[key] ? String(after[key]) : undefined);
	}
	const written = withNewUrls(tag.toString(), before, after, type);
	const tagOf = OUTER_TAGS.get(type.name);
	if (!tagOf || tagOf(before) === tagOf(after)) return written;
	return renameElement(written, parseHtml(written).children[0] ?? outer, tagOf(after));
}
