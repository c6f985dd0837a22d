/** Two plugins give visitors the attributes of an entry's blocks. */

import type { SourceBlock } from '../../../src/site/rendering.ts';
import { asList, asObject } from '../../../src/values/json.ts';
import { ignoreClosed, isInvalidRequest } from '../connection/answer.ts';
import { text, texts } from '../connection/values.ts';
import type { Connection } from '../rest-api/discover.ts';
import { readByIds } from '../rest-api/lists.ts';

const VIP = 'vip-block-data-api/v1';
const MAX_DEPTH = 200;

/** The VIP Block Data API says `name` and `attributes`, and wp-rest-blocks `blockName` and `attrs`. */
function toBlocks(value: unknown, depth = 0): SourceBlock[] {
	return asList(depth < MAX_DEPTH ? value : []).flatMap((item) => {
		const block = asObject(item);
		const name = text(block.name) ?? text(block.blockName);
		const values = Object.entries(asObject(block.attributes ?? block.attrs));
		// wp-rest-blocks gives an attribute that is not set as null or as an empty string.
		const attributes = Object.fromEntries(values.filter(([, it]) => it !== null && (it !== '' || 'name' in block)));
		return name ? [{ name, attributes, innerBlocks: toBlocks(block.innerBlocks, depth + 1) }] : [];
	});
}

async function fromVip({ api }: Connection, id: number): Promise<[number, SourceBlock[]]> {
	const answer = await api.request(`${VIP}/posts/${id}/blocks`, {}, { asVisitor: true }).catch((error) => {
		// It refuses classic content, and fails on a block that it cannot parse.
		return isInvalidRequest(error) ? undefined : ignoreClosed(error);
	});
	return [id, toBlocks(asObject(answer?.data).blocks)];
}

/** The blocks of entries of one route, by id. It is empty on a site with neither plugin. */
export async function readBlockData(
	connection: Connection,
	route: string,
	ids: readonly number[],
): Promise<Map<number, SourceBlock[]>> {
	if (texts(connection.index.namespaces).includes(VIP)) {
		return new Map(await Promise.all(ids.map((id) => fromVip(connection, id))));
	}
	const read = (fieldNames: string, wanted: readonly number[]): ReturnType<typeof readByIds> =>
		readByIds(connection.api, { route, query: { _fields: fieldNames }, asVisitor: true }, wanted);
	// wp-rest-blocks has no namespace to know it by, and has renamed its field.
	const [sample] = (await read('id,has_blocks', ids.slice(0, 1)).catch(ignoreClosed)) ?? [];
	const rows = sample?.has_blocks === undefined ? [] : await read('id,blocks,block_data', ids);
	return new Map(rows.map((row) => [row.id, toBlocks(row.block_data ?? row.blocks)]));
}
