/**
 * WPGraphQL Content Blocks tells a visitor which of plugins' blocks an entry has, and their attributes. It gives no block
 * that is registered only in JavaScript, and only the last block of a synced pattern.
 */

import type { SourceEntry } from '../../../src/site/source.ts';
import { asList, asObject } from '../../../src/values/json.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { type Row, text } from '../connection/values.ts';
import { attributesOf, attributesSelection, type BlockSchema, readBlockSchema } from './block-schema.ts';
import { rendering } from './bodies.ts';
import { type Graph, ignoreCrash } from './client.ts';
import { readRowsByIds } from './lists.ts';
import { type EditorBlock, withPluginBlocks } from './mark-blocks.ts';
import { blocksList } from './queries.ts';

/** How many entries' blocks are in memory at a time. */
const BATCH = 100;

function toTree(items: unknown, schema: BlockSchema): EditorBlock[] {
	const roots: EditorBlock[] = [];
	const seen = new Map<unknown, EditorBlock>();
	for (const item of asList(items).map(asObject)) {
		const html = text(item.renderedHtml)?.trim() ?? '';
		const block = { name: text(item.name) ?? '', attributes: attributesOf(item, schema), html, children: [] };
		(seen.get(text(item.parentClientId) ?? null)?.children ?? roots).push(block);
		seen.set(text(item.clientId), block);
	}
	return roots;
}

/** One attribute whose saved value is not of its type fails a whole answer, so the entry that has it is narrowed down. */
async function readBlocks(graph: Graph, schema: BlockSchema, ids: number[], failed: number[]): Promise<Row[]> {
	const read = (attributes: string): Promise<Row[] | undefined> =>
		readRowsByIds(graph, blocksList(attributes), ids, rendering()).catch(ignoreCrash);
	const rows = await read(attributesSelection(schema));
	if (rows) return rows;
	if (ids.length === 1) {
		failed.push(...ids);
		return (await read('')) ?? [];
	}
	const others = ids.slice(ids.length >> 1);
	const first = await readBlocks(graph, schema, ids.slice(0, ids.length >> 1), failed);
	return [...first, ...(await readBlocks(graph, schema, others, failed))];
}

/** Marks plugins' blocks in the finished HTML of the entries with these ids, if the site has the plugin. */
export async function withEditorBlocks(
	graph: Graph,
	entries: readonly SourceEntry[],
	ids: readonly number[],
	{ warn }: Pick<SyncContext, 'warn'>,
): Promise<SourceEntry[]> {
	const schema = ids.length > 0 ? await readBlockSchema(graph) : undefined;
	const byId = new Map(entries.map((entry) => [entry.id, entry]));
	const failed: number[] = [];
	for (let start = 0; schema && start < ids.length; start += BATCH) {
		for (const { id, editorBlocks } of await readBlocks(graph, schema, ids.slice(start, start + BATCH), failed)) {
			const entry = byId.get(id);
			if (entry) byId.set(id, { ...entry, content: withPluginBlocks(entry.content, toTree(editorBlocks, schema)) });
		}
	}
	for (const id of failed) {
		warn(
			`WPGraphQL Content Blocks fails on the blocks of ${byId.get(id)?.link}, so their components get no attributes there.`,
			'Save the entry again in the editor, or set credentials.',
		);
	}
	return entries.map((entry) => byId.get(entry.id) ?? entry);
}
