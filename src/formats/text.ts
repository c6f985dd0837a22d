import { type ContentNode, contentOf, type TableCell } from './document.ts';
import { FILE_TYPES } from './file-types.ts';
import type { HtmlFormat } from './format.ts';
import { withRaisedTextSpelled } from './raised-text.ts';
import { plainText } from './spans.ts';

const joined = (parts: (string | undefined)[], separator: string): string => parts.filter(Boolean).join(separator);
const textOfAll = (nodes: ContentNode[], separator = '\n\n'): string => joined(nodes.map(textOfNode), separator);

function textOfNode(node: ContentNode): string {
	switch (node.type) {
		case 'paragraph':
		case 'heading':
			return plainText(node.spans);
		case 'list':
			return node.items
				.map((item, index) => {
					const marker = node.isOrdered ? `${(node.start ?? 1) + index}. ` : '- ';
					return marker + textOfAll(item, '\n').replaceAll('\n', `\n${' '.repeat(marker.length)}`);
				})
				.join('\n');
		case 'quote':
			return joined([textOfAll(node.children), node.citation && `— ${plainText(node.citation)}`], '\n');
		case 'code':
			return node.text;
		case 'details':
			return joined([plainText(node.summary), textOfAll(node.children)], '\n\n');
		case 'separator':
			return '';
		case 'table': {
			const lineOf = ({ children }: TableCell): string => textOfAll(children).replace(/[\t\n]+/g, ' ');
			const rows = node.rows.map((row) => row.map(lineOf).join('\t'));
			return joined([...rows, plainText(node.caption)], '\n');
		}
		case 'image':
			return joined([node.alt, plainText(node.caption)], '\n');
		case 'gallery':
			return joined([textOfAll(node.children), plainText(node.caption)], '\n\n');
		default:
			return joined([node.title, node.url, plainText(node.caption)], '\n');
	}
}

/** The title and the content. Raised and lowered text is spelled out only in the content, since the title has lost its tags. */
export const text: HtmlFormat<string, string> = {
	...FILE_TYPES.text,
	fromHtml(tree, converted) {
		const paragraphOf = (text: string): ContentNode => ({ type: 'paragraph', spans: [{ text }] });
		const nodes = contentOf(withRaisedTextSpelled(tree), (comment) => converted(comment).map(paragraphOf));
		return nodes.map(textOfNode).filter(Boolean);
	},
	root: (parts, { entry }) => joined([entry?.title, ...parts], '\n\n'),
};
