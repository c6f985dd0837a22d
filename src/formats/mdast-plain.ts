/** The Markdown nodes for text that needs none of hast-util-to-mdast's care, made in a fraction of its time. */
import type { Element, ElementContent } from 'hast';
import type { toMdast } from 'hast-util-to-mdast';

export type Mdast<Type> = Extract<ReturnType<typeof toMdast>, { type: Type }>;
type Phrasing = Mdast<'paragraph'>['children'][number];

const MARKS: ReadonlyMap<string, 'strong' | 'emphasis'> = new Map([
	['strong', 'strong'],
	['b', 'strong'],
	['em', 'emphasis'],
	['i', 'emphasis'],
]);
const UNTIDY_SPACE = /[\t\n\v\f\r]| {2}/;

function inlineOf(node: ElementContent): Phrasing | undefined {
	if (node.type === 'text')
		return node.value && !UNTIDY_SPACE.test(node.value) ? { type: 'text', value: node.value } : undefined;
	if (node.type !== 'element') return undefined;
	const { href, title } = node.properties;
	const type = MARKS.get(node.tagName);
	const isLink = node.tagName === 'a' && typeof href === 'string' && title === undefined;
	const children = (type || isLink) && node.children.length > 0 && plainPhrasing(node);
	if (!children) return undefined;
	return type ? { type, children } : { type: 'link', url: String(href), title: null, children };
}

/** An element's text, links and emphasis, if it holds nothing else, and no space in it is to go and no nodes are to join. */
export function plainPhrasing({ children }: Element): Phrasing[] | undefined {
	const [first, last] = [children[0], children.at(-1)];
	if (first?.type === 'text' && first.value.startsWith(' ')) return undefined;
	if (last?.type === 'text' && last.value.endsWith(' ')) return undefined;
	const nodes = children.map(inlineOf);
	return nodes.every((node, index) => node && node.type !== nodes[index - 1]?.type) ? (nodes as Phrasing[]) : undefined;
}
