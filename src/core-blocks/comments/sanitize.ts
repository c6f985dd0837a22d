import { type Schema, sanitize } from 'hast-util-sanitize';
import { eachElement, stringOf } from '../../html/nodes.ts';
import { parseHtml } from '../../html/parse.ts';
import { serializeHtml } from '../../html/serialize.ts';

/** The tags that WordPress lets a reader use, and the paragraphs and breaks that it adds. */
const OF_READERS = 'a abbr acronym b blockquote br cite code del em i p q s strike strong'.split(' ');
/** WordPress filters a comment when it is sent, so it shows these where an editor wrote them. None loads or runs anything. */
const OF_EDITORS = [
	...'h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table caption thead tbody tfoot tr th td'.split(' '),
	...'address big hr ins kbd mark pre samp small sub sup tt u var'.split(' '),
];

const SCHEMA: Schema = {
	tagNames: [...OF_READERS, ...OF_EDITORS],
	attributes: {
		...Object.fromEntries(OF_EDITORS.map((tag) => [tag, ['className', 'colSpan', 'rowSpan', 'start', 'reversed']])),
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

/** A comment with only text, its structure and links. No option relaxes this. */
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
