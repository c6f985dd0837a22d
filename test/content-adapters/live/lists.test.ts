import { expect, test } from 'vitest';
import { ApiError } from '../../../content-adapters/live/connection/answer.ts';
import type { Api } from '../../../content-adapters/live/rest-api/api.ts';
import { readByIds, readList } from '../../../content-adapters/live/rest-api/lists.ts';
import { seeded } from './support.ts';

const root = new URL('https://blog.example/wp-json/');
const range = (count: number) => Array.from({ length: count }, (_, index) => (index + 1) * 2);

interface Behaviour {
	before?(): void;
	isHidden?(id: number): boolean;
	failsAbove?: number;
	capsAt?: number;
	hasNoHeaders?: boolean;
	ignoresQuery?: boolean;
}

/** Pages as WordPress does: it counts and cuts first, and then drops what the reader may not see. */
function apiOver(ids: number[], behaviour: Behaviour = {}) {
	async function request(_route: string, query: any) {
		behaviour.before?.();
		if (query.per_page > (behaviour.failsAbove ?? 100)) throw new ApiError('crashed', { url: root, status: 500 });
		const size = Math.min(query.per_page, behaviour.capsAt ?? 100);
		const all = query.include ? ids.filter((id) => query.include.includes(id)) : ids;
		const from = behaviour.ignoresQuery ? 0 : (query.offset ?? ((query.page ?? 1) - 1) * size);
		const data = all.slice(from, from + size).flatMap((id) => (behaviour.isHidden?.(id) ? [] : { id }));
		const headers = { 'x-wp-total': String(all.length), 'x-wp-totalpages': String(Math.ceil(all.length / size)) };
		return { url: root, status: 200, data, headers: behaviour.hasNoHeaders ? {} : headers };
	}
	return { root, request, session: { settings: { concurrency: 4, retries: 0 } } } as unknown as Api;
}

const read = async (api: Api, isNumbered = false) =>
	(await readList(api, { route: 'list', query: {}, isNumbered })).map(({ id }) => id);

test.each<[string, Behaviour]>([
	['a good host', {}],
	['a host that fails above 30', { failsAbove: 30 }],
	['a host that fails above 1', { failsAbove: 1 }],
	['a host that caps pages at 10', { capsAt: 10 }],
	['a host without paging headers', { hasNoHeaders: true }],
	['a host without paging headers that fails above 5', { hasNoHeaders: true, failsAbove: 5 }],
	['a host without paging headers that fails above 1', { hasNoHeaders: true, failsAbove: 1 }],
	['a host that hides some rows, and whole pages', { isHidden: (id) => id % 50 === 0 || (id > 150 && id < 650) }],
])('a list of any length is read whole from %s', async (_name, behaviour) => {
	for (const count of [0, 1, 2, 99, 100, 101, 102, 198, 199, 200, 201, 299, 777]) {
		const expected = range(count).filter((id) => !behaviour.isHidden?.(id));
		const api = apiOver(range(count), behaviour);
		expect(await read(api), `${count} by offset`).toEqual(expected);
		expect(await read(api, true), `${count} by number`).toEqual(expected);
		const found = await readByIds(api, { route: 'list', query: {} }, range(count));
		expect(found.map(({ id }) => id)).toEqual(expected);
	}
});

test('a row that exists throughout is read once, whatever is added and removed meanwhile', async () => {
	for (let seed = 1; seed <= 500; seed++) {
		const random = seeded(seed * 7919);
		const ids = range(150 + random(400));
		const lasting = new Set(ids);
		let rounds = 3;
		const before = () => {
			if (random(3) > 0 || rounds-- <= 0) return;
			if (random(3) > 0) lasting.delete(ids.splice(random(ids.length), 1)[0]!);
			const added = random(700) * 2 + 1;
			if (random(3) > 0 && !ids.includes(added)) ids.push(added);
			ids.sort((first, second) => first - second);
		};
		const found = await read(apiOver(ids, { before }));
		expect(
			found.filter((id) => lasting.has(id)),
			`seed ${seed}`,
		).toEqual([...lasting]);
	}
});

test('a cache that gives the first page for every page is an error, not a short list', async () => {
	await expect(read(apiOver(range(250), { ignoresQuery: true }))).rejects.toThrow('did not fit together');
	await expect(read(apiOver(range(250), { ignoresQuery: true, hasNoHeaders: true }))).rejects.toThrow(
		'did not fit together',
	);
});
