import type { Handle, NodeHandle } from 'hast-util-to-mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Options, toMarkdown, type Handle as Write } from 'mdast-util-to-markdown';
import type { FormatEntry } from '../blocks/converter.ts';
import { textOf } from '../html/nodes.ts';
import { FILE_TYPES } from './file-types.ts';
import { forMarkdown } from './for-markdown.ts';
import type { HtmlFormat } from './format.ts';
import { mdastOf } from './mdast.ts';
import { languageOf } from './readable.ts';

const pre: Handle = (_state, element) => ({
	type: 'code',
	lang: languageOf(element),
	value: textOf(element).trimEnd(),
});

/** Markdown has no syntax for `<sup>` and `<sub>`, but takes their tags. `hName` has the node stay in its paragraph. */
const tagged: Handle = (state, element) =>
	({ type: 'tagged', data: { hName: element.tagName }, children: state.all(element) }) as unknown as ReturnType<Handle>;

const writeTagged: Write = (node, _parent, state, info) =>
	`<${node.data.hName}>${state.containerPhrasing(node, { ...info, before: '>', after: '<' })}</${node.data.hName}>`;

/** What may need an escape in some place. A full stop does so only after a digit or `www`, and a space only at a line's end. */
const MAY_BE_MARKUP = /[^ a-z\d"$%',/;?\u0080-\uffff.]|(?<![a-vx-z])\./i;

/** The library tries some fifty patterns on each text, which is most of its time. */
export const writeText: Write = (node, parent, state, info) => {
	const { value } = node as { value: string };
	const isAtBreak =
		(value.startsWith(' ') && /[\r\n]$/.test(info.before)) || (value.endsWith(' ') && /^[\r\n]/.test(info.after));
	const isPlain = !isAtBreak && !MAY_BE_MARKUP.test(value) && !state.stack.includes('autolink');
	return isPlain ? value : defaultHandlers.text(node, parent, state, info);
};

const WRITING: Options = {
	bullet: '-',
	rule: '-',
	extensions: [gfmToMarkdown()],
	handlers: { text: writeText, tagged: Object.assign(writeTagged, { peek: () => '<' }) } as Options['handlers'],
};

/** JSON is YAML too, and its strings cannot end the block. */
function frontMatter({ title, url, date, modified, author, excerpt, terms, image }: FormatEntry): string {
	const fields = Object.entries({ title, url, date, modified, author, excerpt, terms, image: image?.url });
	const lines = fields.flatMap(([key, value]) => (value ? `${key}: ${JSON.stringify(value)}` : []));
	return ['---', ...lines, '---'].join('\n');
}

export const markdown: HtmlFormat<string, string> = {
	...FILE_TYPES.markdown,
	fromHtml(tree, converted) {
		// An `html` node is written as it is, which is right for Markdown that a block's own function made.
		const comment: NodeHandle = (_state, node) => converted(node.value).map((value) => ({ type: 'html', value }));
		const root = mdastOf(forMarkdown(tree), { handlers: { pre, sup: tagged, sub: tagged }, nodeHandlers: { comment } });
		const result = toMarkdown(root, WRITING).trimEnd();
		return result ? [result] : [];
	},
	root(parts, { entry }) {
		const all = entry ? [frontMatter(entry), ...parts] : parts;
		return all.map((part) => `${part}\n`).join('\n');
	},
};
