/**
 * Two plugins give visitors the attributes of an entry's blocks. wp-rest-blocks 2.0.0 crashes on most blocks that close
 * themselves, and the VIP Block Data API on classic text between blocks. Such an entry is built from its HTML alone.
 */

import { setTimeout as sleep } from 'node:timers/promises';
import { parseMarkupElement } from '../../../src/html/html-element.ts';
import { element } from '../../../src/html/write.ts';
import { generatedStem, isBlank, type SourceBlock } from '../../../src/site/rendering.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError, ignoreClosed, isInvalidRequest } from '../connection/answer.ts';
import { flat, text, texts } from '../connection/values.ts';
import type { Api } from '../rest-api/api.ts';
import type { Connection } from '../rest-api/discover.ts';
import { readByIds } from '../rest-api/lists.ts';

const VIP = 'vip-block-data-api/v1';
const MAX_DEPTH = 200;
/** One entry fails its whole batch, which is then asked for in smaller ones. */
const BATCHES = [50, 10, 1];

/** An entry's blocks, or `'crashed'` if the plugin failed on it. */
type Found = [id: number, blocks: SourceBlock[] | 'crashed'];

export interface BlockData {
	/** By id. It is empty on a site with neither plugin. */
	blocks: Map<number, SourceBlock[]>;
	/** The ids of the entries that the plugin failed on. */
	crashed: number[];
}

function fromVipBlock({ name, attributes }: JsonObject): Omit<SourceBlock, 'innerBlocks'> {
	const { width, height, ...others } = asObject(attributes);
	// It writes the size of an image's file over the size that the author chose.
	const isResized = name === 'core/image' && typeof width === 'number';
	return { name: text(name) ?? '', attributes: isResized ? others : asObject(attributes) };
}

/** The outer elements of finished HTML, with only what tells their blocks. */
function outlineOf(html: string): string {
	return parseMarkupElement(html)
		.children.map(({ tag, classes }) => element(tag, { class: classes.filter((it) => !generatedStem(it)).join(' ') }))
		.join('');
}

/** It adds each attribute that was not saved, after those that were. From an empty `lock` on, all are such. */
function fromRestBlock({ blockName, attrs, rendered }: JsonObject): Omit<SourceBlock, 'innerBlocks'> {
	const values = Object.entries(asObject(attrs));
	const lock = values.findIndex(([key, value]) => key === 'lock' && isBlank(value));
	const kept = values.filter(([, value], index) => value !== null && (lock < 0 || index < lock || !isBlank(value)));
	const outline = blockName === 'core/block' ? outlineOf(text(rendered) ?? '') : undefined;
	return { name: text(blockName) ?? '', attributes: Object.fromEntries(kept), isPadded: true, outline };
}

/** wp-rest-blocks leaves gaps in a list where blank lines were, and PHP sends such a list as an object. */
function toBlocks(list: unknown, read: typeof fromVipBlock, depth = 0): SourceBlock[] {
	if (typeof list !== 'object' || !list || depth >= MAX_DEPTH) return [];
	return Object.values(list).flatMap((item) => {
		const block = read(asObject(item));
		return block.name ? { ...block, innerBlocks: toBlocks(asObject(item).innerBlocks, read, depth + 1) } : [];
	});
}

/** It is no ApiError, after which a list would go on in smaller pages to its end. */
class Crash extends Error {}

/** The API, for which a 500 is a plugin's crash: it is not tried again, and is no sign of an overloaded host. */
function expectingCrashes(api: Api): Api {
	const request = async (...[route, query, options]: Parameters<Api['request']>): ReturnType<Api['request']> => {
		for (let isRepeated = false; ; isRepeated = true) {
			try {
				return await api.request(route, query, { ...options, mayCrash: true });
			} catch (error) {
				if (!(error instanceof ApiError) || error.status !== 500) throw error;
				// WordPress names a crash. A bare 500 may be the host's, and pass.
				if (isRepeated || /^(?:internal_server_error|vip-)/.test(error.apiCode ?? '')) throw new Crash();
				await sleep(api.session.settings.retryDelay);
			}
		}
	};
	return { ...api, request };
}

async function fromVip(api: Api, id: number): Promise<Found> {
	try {
		const { data } = await api.request(`${VIP}/posts/${id}/blocks`, {}, { asVisitor: true });
		return [id, toBlocks(asObject(data).blocks, fromVipBlock)];
	} catch (error) {
		if (error instanceof Crash) return [id, 'crashed'];
		// It refuses classic content.
		if (!isInvalidRequest(error)) ignoreClosed(error);
		return [id, []];
	}
}

async function fromRestBlocks(api: Api, route: string, ids: readonly number[], level = 0): Promise<Found[]> {
	// The plugin has renamed its field.
	const request = { route, query: { _fields: 'id,blocks,block_data' }, asVisitor: true };
	const read = async (batch: readonly number[]): Promise<Found[]> => {
		try {
			const rows = await readByIds(api, request, batch);
			return rows.map((row) => [row.id, toBlocks(row.block_data ?? row.blocks, fromRestBlock)]);
		} catch (error) {
			if (!(error instanceof Crash)) throw error;
			if (batch.length === 1) return batch.map((id) => [id, 'crashed']);
			const smaller = BATCHES.findIndex((size) => size < batch.length);
			return fromRestBlocks(api, route, batch, smaller);
		}
	};
	const size = BATCHES[level] ?? 1;
	const batches = Array.from({ length: Math.ceil(ids.length / size) }, (_, at) =>
		ids.slice(at * size, (at + 1) * size),
	);
	return flat(batches.map(read));
}

async function find({ api, index }: Connection, route: string, ids: readonly number[]): Promise<Found[]> {
	const lenient = expectingCrashes(api);
	if (texts(index.namespaces).includes(VIP)) return Promise.all(ids.map((id) => fromVip(lenient, id)));
	// wp-rest-blocks has no namespace to know it by.
	const request = { route, query: { _fields: 'id,has_blocks' }, asVisitor: true };
	const [sample] = (await readByIds(api, request, ids.slice(0, 1)).catch(ignoreClosed)) ?? [];
	return sample?.has_blocks === undefined ? [] : fromRestBlocks(lenient, route, ids);
}

/** For entries of one route. */
export async function readBlockData(connection: Connection, route: string, ids: readonly number[]): Promise<BlockData> {
	const data: BlockData = { blocks: new Map(), crashed: [] };
	for (const [id, blocks] of await find(connection, route, ids)) {
		if (blocks === 'crashed') data.crashed.push(id);
		else data.blocks.set(id, blocks);
	}
	return data;
}
