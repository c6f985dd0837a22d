import { decodeHTML, decodeHTMLAttribute } from 'entities';
import type { Element, ElementContent, Properties } from 'hast';
import { setAttribute } from './properties.ts';
import type { ElementSource, SourceElement } from './source.ts';
import { endOfPlainName } from './tokenize.ts';

interface TagRule {
	name: string;
	isVoid?: boolean;
	/** It would close an open paragraph. */
	isBlock?: boolean;
	/** It would close, or be dropped inside, an open element of this group. */
	group?: number;
	/** The only parents that it stays in. An empty name is the top of the fragment. */
	parents?: readonly string[];
	/** It holds only white space, and tags that name it as a parent. */
	isStrict?: boolean;
	/** It holds no tags. */
	isLeaf?: boolean;
}

/** An element whose opening tag has been read. */
interface Open {
	rule: TagRule;
	properties: Properties;
	source: ElementSource | undefined;
	/** Where its children start among the nodes. */
	first: number;
}

const [PARAGRAPH, HEADING, LINK, BUTTON, FORM, SVG] = [1, 2, 4, 8, 16, 32] as const;
const SHAPES = 'g path rect circle ellipse line polygon polyline';
const TAGS: [names: string, rule: Omit<TagRule, 'name'>][] = [
	['abbr audio b bdo cite code del em i ins kbd label mark object picture q s small span', {}],
	['strong sub sup time u var video', {}],
	['br img input source track wbr', { isVoid: true }],
	['hr', { isVoid: true, isBlock: true }],
	['address article aside blockquote details dialog div dl figcaption figure footer header', { isBlock: true }],
	['main nav ol pre section summary ul', { isBlock: true }],
	['p', { isBlock: true, group: PARAGRAPH }],
	['h1 h2 h3 h4 h5 h6', { isBlock: true, group: HEADING }],
	['form', { isBlock: true, group: FORM }],
	['a', { group: LINK }],
	['button', { group: BUTTON }],
	['li', { isBlock: true, parents: ['', 'ul', 'ol'] }],
	['dt dd', { isBlock: true, parents: ['dl'] }],
	['table', { isBlock: true, isStrict: true }],
	['caption', { parents: ['table'] }],
	['thead tbody tfoot', { parents: ['table'], isStrict: true }],
	['tr', { parents: ['thead', 'tbody', 'tfoot'], isStrict: true }],
	['td th', { parents: ['tr'] }],
	['select', { isStrict: true }],
	['option', { parents: ['select'], isLeaf: true }],
	['svg', { group: SVG, isStrict: true }],
	[SHAPES, { parents: ['svg', 'g'], isStrict: true }],
];
const RULES: ReadonlyMap<string, TagRule> = new Map(
	TAGS.flatMap(([names, { isVoid, isBlock, group, parents, isStrict, isLeaf }]) =>
		names.split(' ').map((name) => [name, { name, isVoid, isBlock, group, parents, isStrict, isLeaf }] as const),
	),
);

/** Within the limits of the bounded parser. */
const MAX_DEPTH = 100;
const [BANG, SLASH, OPEN, CLOSE] = [33, 47, 60, 62] as const;
const ATTRIBUTE = /[ \t\n]+([a-z][a-z\d-]*|viewBox)(?:="([^"]*)"|='([^']*)'|(?=[ \t\n/>]))/y;
const ONLY_CLASSES = / class="[\w-]+(?: [\w-]+){0,30}">/y;
const TAG_END = /[ \t\n]*\/?>/y;
/** The attributes of an icon. A parser gives capitals to many other attributes in an SVG. */
const ICON_ATTRIBUTE =
	/-|^(viewBox|xmlns|version|class|style|role|focusable|width|height|fill|stroke|points|[cr]?[xy]|[dr])$/;

function fits(rule: TagRule, parent: TagRule | undefined, groups: number): boolean {
	if (groups & ((rule.group ?? 0) | (rule.isBlock ? PARAGRAPH : 0))) return false;
	return rule.parents ? rule.parents.includes(parent?.name ?? '') : !parent?.isStrict && !parent?.isLeaf;
}

function elementOf({ rule, properties, source }: Open, children: ElementContent[]): Element | SourceElement {
	return source
		? { type: 'element', tagName: rule.name, properties, children, source }
		: { type: 'element', tagName: rule.name, properties, children };
}

/** Returns the index after the tag, or 0. */
function readAttributes(
	html: string,
	from: number,
	properties: Properties,
	isSvg: boolean,
	source?: ElementSource,
): number {
	if (html.charCodeAt(from) === CLOSE) return from + 1;
	// Most tags have only a list of classes, which is quicker to read apart.
	ONLY_CLASSES.lastIndex = from;
	if (!source && ONLY_CLASSES.test(html)) {
		const classes = html.slice(from + ' class="'.length, ONLY_CLASSES.lastIndex - '">'.length);
		properties.className = classes.includes(' ') ? classes.split(' ') : [classes];
		return ONLY_CLASSES.lastIndex;
	}
	let at = from;
	const names: string[] = [];
	while (html.charCodeAt(at) !== CLOSE) {
		ATTRIBUTE.lastIndex = at;
		const match = ATTRIBUTE.exec(html);
		if (!match) {
			TAG_END.lastIndex = at;
			return TAG_END.test(html) ? TAG_END.lastIndex : 0;
		}
		const name = match[1] as string;
		const value = match[2] ?? match[3] ?? '';
		if (names.length > MAX_DEPTH || names.includes(name)) return 0;
		if (isSvg ? !ICON_ATTRIBUTE.test(name) : name === 'viewBox') return 0;
		names.push(name);
		const decoded = value.includes('&') ? decodeHTMLAttribute(value) : value;
		setAttribute(properties, name, decoded, isSvg);
		if (source) source.attributes[isSvg ? name.toLowerCase() : name] = decoded;
		at = ATTRIBUTE.lastIndex;
	}
	return at + 1;
}

/**
 * Parses tidy HTML, such as the editor saves, several times as fast as the standard's parser and to the same tree.
 * It gives nothing for HTML that needs any of the standard's repairs, or that has a tag it does not know.
 */
export function parseTidyHtml(html: string, hasOffsets = false): ElementContent[] | undefined {
	if (html.includes('\r') || html.includes('\0')) return undefined;
	const open: Open[] = [];
	// The children of all open elements. Each gets a list of just its size when it closes, which nearly halves a tree's memory.
	const nodes: ElementContent[] = [];
	let parent: Open | undefined;
	let groups = 0;
	for (let at = 0; at < html.length; ) {
		if (html.charCodeAt(at) !== OPEN) {
			const next = html.indexOf('<', at);
			const text = html.slice(at, next < 0 ? undefined : next);
			if (parent?.rule.isStrict && /[^ \t\n]/.test(text)) return undefined;
			let value = text.includes('&') ? decodeHTML(text) : text;
			if (parent?.rule.name === 'pre' && nodes.length === parent.first && value[0] === '\n') value = value.slice(1);
			if (value) nodes.push({ type: 'text', value });
			at += text.length;
		} else if (html.charCodeAt(at + 1) === SLASH) {
			const closed = open.pop();
			if (!closed || !html.startsWith(closed.rule.name, at + 2)) return undefined;
			if (closed.source) closed.source.contentEnd = at;
			at += closed.rule.name.length + 3;
			if (closed.source) closed.source.end = at;
			if (html.charCodeAt(at - 1) !== CLOSE) return undefined;
			groups &= ~(closed.rule.group ?? 0);
			const children = nodes.length === closed.first + 1 ? [nodes.pop() as ElementContent] : nodes.splice(closed.first);
			nodes.push(elementOf(closed, children));
			parent = open.at(-1);
		} else if (html.charCodeAt(at + 1) === BANG && html.startsWith('--', at + 2)) {
			const end = html.indexOf('-->', at + 2);
			const value = html.slice(at + 4, end);
			if (end < at + 4 || value.includes('--')) return undefined;
			nodes.push({ type: 'comment', value });
			at = end + 3;
		} else {
			const nameEnd = endOfPlainName(html, at + 1);
			const rule = RULES.get(html.slice(at + 1, nameEnd));
			if (!rule || open.length >= MAX_DEPTH || !fits(rule, parent?.rule, groups)) return undefined;
			const properties: Properties = {};
			const source = hasOffsets
				? { start: at, contentStart: 0, contentEnd: 0, end: 0, attributes: {}, isVoid: false }
				: undefined;
			const isSvg = ((groups | (rule.group ?? 0)) & SVG) !== 0;
			at = readAttributes(html, nameEnd, properties, isSvg, source);
			if (at === 0) return undefined;
			const isVoid = rule.isVoid || (isSvg && html[at - 2] === '/');
			if (source) source.contentStart = source.contentEnd = source.end = at;
			if (source) source.isVoid = isVoid;
			const opened: Open = { rule, properties, source, first: nodes.length };
			if (isVoid) nodes.push(elementOf(opened, []));
			else {
				open.push(opened);
				groups |= rule.group ?? 0;
				parent = opened;
			}
		}
	}
	return open.length === 0 ? nodes : undefined;
}
