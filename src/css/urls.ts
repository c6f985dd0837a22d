/** Finds the files that CSS refers to. */

import parseValue, { type Node } from 'postcss-value-parser';
import { splice } from '../values/splice.ts';
import { outlineOf, parseCss, type Statement, withoutComments } from './read.ts';

const HAS_URL = /(?:url|image-set)\(/i;

interface Span {
	readonly start: number;
	readonly end: number;
}

export interface CssUrl extends Span {
	/** Without its quotes, and with its escapes. */
	readonly url: string;
	readonly isImport: boolean;
	/** The statements of the block that it is in. */
	readonly siblings: readonly Statement[];
}

/** The parser knows `url(` only in lower case. */
const valuesIn = (text: string): Node[] => parseValue(text.replace(/(?<=^|[\s:,])URL\(/gi, 'url(')).nodes;

/** What a string or a `url()` holds. A browser refuses a URL without quotes that has a space, a quote or a bracket. */
function urlOf(node: Node): string | undefined {
	if (node.type === 'string') return node.value;
	const first = node.type === 'function' && node.value === 'url' ? node.nodes[0] : undefined;
	return first?.type === 'string' || (first && !/(?<!\\)[\s"'(]/.test(first.value)) ? first.value : undefined;
}

/** Each `url()`, and each string in an `image-set()`, in order. */
export function urlsIn(css: string): CssUrl[] {
	const urls: CssUrl[] = [];
	const blocks: (readonly Statement[])[] = HAS_URL.test(css) ? [parseCss(css)] : [];
	for (const siblings of blocks) {
		for (const { start, head, children } of siblings) {
			if (children.length > 0) blocks.push(children);
			if (!HAS_URL.test(head)) continue;
			const isImport = /@import\s/i.test(outlineOf(head));
			const functions = [{ value: '', nodes: valuesIn(head) }];
			for (const { value, nodes } of functions) {
				for (const node of nodes) {
					const url = node.type !== 'string' || /image-set$/i.test(value) ? urlOf(node) : undefined;
					if (url && !('unclosed' in node)) {
						urls.push({ start: start + node.sourceIndex, end: start + node.sourceEndIndex, url, isImport, siblings });
					} else if (node.type === 'function') functions.push(node);
				}
			}
		}
	}
	return urls.sort((one, other) => one.start - other.start);
}

export interface CssImport extends Span {
	readonly url: string;
	/** Its layer, its `supports()` and its media queries. */
	readonly conditions: string;
}

/** Each `@import`, even where a browser would ignore it: that may change once the text around it is cut or joined. */
export function importsIn(css: string): CssImport[] {
	if (!/@import/i.test(css)) return [];
	return [...outlineOf(css).matchAll(/@import[^;{}@]*;?/gi)].map(({ 0: rule, index: start }) => {
		const end = start + rule.length;
		const params = withoutComments(css.slice(start + '@import'.length, rule.endsWith(';') ? end - 1 : end)).trim();
		const [first] = valuesIn(params);
		const valid = first && urlOf(first);
		const [written = '', url = ''] = /^(?:url\(\s*)?([^"'()\s]*)/i.exec(params) ?? [];
		const conditions = params.slice(valid === undefined ? written.length : first?.sourceEndIndex);
		return { start, end, url: valid ?? url, conditions };
	});
}

/** Replaces URLs or imports that were found in this CSS. One that is given no text stays. */
export function replaceIn<Found extends Span>(
	css: string,
	found: readonly Found[],
	replace: (it: Found, index: number) => string | undefined,
): string {
	const spans = found.map((it, index) => ({ ...it, text: replace(it, index) ?? css.slice(it.start, it.end) }));
	return splice(css, spans);
}
