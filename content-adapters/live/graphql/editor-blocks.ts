/** WPGraphQL Content Blocks tells a visitor where plugins' blocks are in the finished HTML, and their attributes. */

import { asList, asObject, type JsonObject, parseJson } from '../../../src/values/json.ts';
import { text } from '../connection/values.ts';
import { blockMarkup } from '../content/block-markup.ts';
import { type Graph, optional } from './client.ts';
import { attributesQuery, BLOCK_TYPES, blocksSelection, HAS_BLOCKS } from './queries.ts';

const MAX_DEPTH = 100;
const PLUGIN_BLOCK = /^(?!core\/)[a-z][a-z\d_-]*\/[a-z][a-z\d_-]*$/;
/** The plugin gives these scalars as JSON text. */
const ENCODED = /^BlockAttributes(?:Object|Array)$/;

export const GRAPHQL_NAME = /^[A-Za-z_]\w*$/;

export interface BlockSchema {
	selection: string;
	/** `Type.attribute`, for each attribute that comes as JSON text. */
	encoded: Set<string>;
}

interface EditorBlock {
	name: string;
	attributes: JsonObject;
	html: string;
	children: EditorBlock[];
}

/** Each block has a GraphQL type of its own, so its attributes can be asked for only where introspection is on. */
export async function readBlockSchema(graph: Graph): Promise<BlockSchema | undefined> {
	if (!(await optional(graph, HAS_BLOCKS))) return undefined;
	const encoded = new Set<string>();
	const names = asList(asObject((await optional(graph, BLOCK_TYPES))?.__type).possibleTypes)
		.map((type) => text(asObject(type).name) ?? '')
		.filter((name) => GRAPHQL_NAME.test(name) && !/^Core[A-Z]/.test(name));
	const types = asObject(names.length > 0 && (await optional(graph, attributesQuery(names))));
	const fragments = names.flatMap((name) => {
		const keys = asList(asObject(types[name]).fields).flatMap((field) => {
			const key = text(asObject(field).name) ?? '';
			const outer = asObject(asObject(field).type);
			const inner = asObject(outer.ofType ?? outer);
			if (ENCODED.test(text(inner.name) ?? '')) encoded.add(`${name}.${key}`);
			return inner.kind === 'SCALAR' && GRAPHQL_NAME.test(key) ? key : [];
		});
		// Two types may not give one name to fields of different types.
		return keys.length > 0 ? `... on ${name} { of${name}: attributes { ${keys.join(' ')} } }` : [];
	});
	return { selection: blocksSelection(fragments.join(' ')), encoded };
}

function decode(value: unknown): unknown {
	const parsed = typeof value === 'string' ? parseJson(value) : undefined;
	return parsed === undefined ? value : parsed;
}

/** Takes a flat list with `parentClientId`, or blocks nested in `innerBlocks`. */
function toTree(items: unknown, encoded: ReadonlySet<string>, depth = 0): EditorBlock[] {
	const roots: EditorBlock[] = [];
	const seen = new Map<unknown, EditorBlock>();
	for (const item of asList(items).map(asObject)) {
		const type = text(item.__typename) ?? '';
		const attributes = Object.entries(asObject(item[`of${type}`]))
			.filter(([, value]) => value !== null)
			.map(([key, value]) => [key, encoded.has(`${type}.${key}`) ? decode(value) : value]);
		const block = {
			name: text(item.name) ?? '',
			attributes: Object.fromEntries(attributes),
			html: text(item.renderedHtml)?.trim() ?? '',
			children: depth < MAX_DEPTH ? toTree(item.innerBlocks, encoded, depth + 1) : [],
		};
		(seen.get(text(item.parentClientId) ?? null)?.children ?? roots).push(block);
		seen.set(text(item.clientId), block);
	}
	return roots;
}

/** Puts delimiters around each plugin block in the HTML, and counts those that it could not find. */
function mark(html: string, blocks: readonly EditorBlock[], depth = 0): { markup: string; missed: number } {
	let markup = '';
	let cursor = 0;
	let missed = 0;
	const visit = (block: EditorBlock, level: number): void => {
		if (level > MAX_DEPTH) return;
		const isPlugin = PLUGIN_BLOCK.test(block.name);
		const at = html.indexOf(block.html, cursor);
		if (at === -1) {
			// WordPress numbers some classes anew in each rendering, so a container may differ where its blocks do not.
			if (isPlugin) missed++;
			for (const child of block.children) visit(child, level + 1);
			return;
		}
		const inner = mark(block.html, block.children, level + 1);
		markup +=
			html.slice(cursor, at) + (isPlugin ? blockMarkup(block.name, block.attributes, inner.markup) : inner.markup);
		cursor = at + block.html.length;
		missed += inner.missed;
	};
	for (const block of blocks) visit(block, depth);
	return { markup: markup + html.slice(cursor), missed };
}

/** An entry's finished HTML, with its plugin blocks marked as blocks. Core's stay as the HTML that they are. */
export function withPluginBlocks(content: string, editorBlocks: unknown, { encoded }: BlockSchema): string {
	const blocks = toTree(editorBlocks, encoded);
	const inContent = mark(content, blocks);
	if (inContent.missed === 0) return inContent.markup;
	// The content's filters, such as curly quotes, have changed a block, so the blocks' own HTML stands in.
	const joined = mark(blocks.map(({ html }) => html).join('\n\n'), blocks);
	return joined.missed < inContent.missed ? joined.markup : inContent.markup;
}
