import { type Schema, sanitize } from 'hast-util-sanitize';
import { eachElement, stringOf } from '../../html/nodes.ts';
import { parseHtml } from '../../html/parse.ts';
import { serializeHtml } from '../../html/serialize.ts';

/** The tags that WordPress lets a reader use, and the paragraphs and breaks that it adds. */
const SCHEMA: Schema = {
	tagNames: 'a abbr acronym b blockquote br cite code del em i p q s strike strong'.split(' '),
	attributes: {
		a: ['href', 'title'],
		abbr: ['title'],
		acronym: ['title'],
		blockquote: ['cite'],
		del: ['dateTime'],
		q: ['cite'],
	},
	protocols: { href: ['http', 'https', 'mailto'], cite: ['http', 'https'] },
	strip: ['script', 'style', 'iframe', 'noembed', 'noframes', 'template'],
	ancestors: {},
	required: {},
};

/** A reader's comment with only the few tags that WordPress allows in one. No option relaxes this. */
export function sanitizeComment(html: string): string {
	const tree = parseHtml(html);
	eachElement(tree, (element) => {
		// The library compares schemes by case.
		const href = stringOf(element, 'href').trim();
		if (href) element.properties.href = href.replace(/^[a-z]+:/i, (scheme) => scheme.toLowerCase());
	});
	const root = sanitize(tree, SCHEMA) as typeof tree;
	eachElement(root, ({ tagName, properties }) => {
		if (tagName === 'a' && properties.href) properties.rel = ['nofollow', 'ugc'];
	});
	return serializeHtml(root);
}
