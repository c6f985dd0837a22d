import { GutenbergError } from '../../../src/errors/error.ts';
import { asObject } from '../../../src/values/json.ts';
import type { Progress } from '../../../src/values/progress.ts';
import { ApiError } from '../connection/answer.ts';
import { PageSize } from '../connection/page-size.ts';
import { byId, number, positive, type Row } from '../connection/values.ts';
import type { Api, ApiAnswer, Query } from './api.ts';

const PAGE = 100;
const MAX_PASSES = 5;
const MAX_RECORDS = 2_000_000;

export interface ListRequest {
	route: string;
	query: Query;
	asVisitor?: boolean;
	/** Pages by number, for a route that may ignore `offset`, as those of terms do. */
	isNumbered?: boolean;
	progress?: Progress;
}

interface Window {
	from: number;
	size: number;
	rows: Row[];
	total: number | undefined;
}

export function rowsOf(answer: ApiAnswer): Row[] {
	if (!Array.isArray(answer.data)) throw new ApiError('malformed', answer);
	return answer.data.map((item) => {
		const id = positive(asObject(item).id);
		// To skip the record would publish part of the site.
		if (id === undefined) throw new ApiError('malformed', answer, 'a record has no id');
		return { ...asObject(item), id };
	});
}

export function totalOf({ headers }: ApiAnswer): number | undefined {
	return number(headers['x-wp-total']);
}

/** Runs a step from as many workers as the site may have requests, until each says that no work is left. */
async function inParallel(api: Api, step: () => Promise<boolean>): Promise<void> {
	const worker = async (): Promise<void> => {
		while (await step());
	};
	await Promise.all(Array.from({ length: api.session.settings.concurrency }, worker));
}

/** Reads the list once. Windows overlap by a row where the route allows it, which shows whether rows moved. */
async function readWindows(api: Api, request: ListRequest, pageSize: PageSize): Promise<Window[]> {
	const { route, query, asVisitor, isNumbered, progress } = request;
	const overlap = isNumbered ? 0 : 1;
	const windows: Window[] = [];
	let end = 0;

	async function readWindow(from: number, most: number): Promise<Window> {
		for (;;) {
			const { answer, ...window } = await pageSize.ask(most, async (size, retries) => {
				const place = isNumbered ? { page: from / size + 1 } : { offset: from };
				const paging = { orderby: 'id', order: 'asc', per_page: size, ...place };
				const answer = await api.request(route, { ...query, ...paging }, { asVisitor, retries, expects: 'list' });
				return { answer, from, size, rows: rowsOf(answer), total: totalOf(answer) };
			});
			const { total = 0, size } = window;
			if (Math.max(total, from) > MAX_RECORDS) throw new ApiError('malformed', answer, `over ${MAX_RECORDS} records`);
			// More pages than asked for: a plugin has capped their size.
			if (size === 1 || (number(answer.headers['x-wp-totalpages']) ?? 0) <= Math.ceil(total / size)) return window;
			pageSize.shrinkBelow(size);
		}
	}

	async function readRange(start: number): Promise<void> {
		for (let from = start; ; ) {
			const window = await readWindow(from, isNumbered ? PAGE : start + PAGE - from);
			const to = from + window.size;
			// Without the header, the list ends at the first window that brings nothing new.
			const isNew = window.rows.length > overlap && !windows.some((it) => it.rows[0]?.id === window.rows[0]?.id);
			end = Math.max(end, window.total ?? (isNew || (window.size === 1 && window.rows.length > 0) ? to + 1 : 0));
			windows.push(window);
			progress?.(`listing ${route}`, Math.min(to, end), window.total);
			if (to >= start + PAGE || to >= end) return;
			from = window.size > 1 ? to - overlap : to;
		}
	}

	await readRange(0);
	let next = PAGE - overlap;
	await inParallel(api, async () => {
		if (next + overlap >= end) return false;
		const start = next;
		next += PAGE - overlap;
		await readRange(start);
		return true;
	});
	const last = windows.sort((first, second) => first.from - second.from).at(-1);
	// The end was read before the list grew.
	if (last?.total !== undefined && last.total < end && last.from + last.size > last.total) {
		windows.pop();
		await readRange(last.from);
	}
	return windows;
}

/** Whether no row can have slipped between two windows while they were read. */
function fitTogether(before: Window, after: Window): boolean {
	const last = before.rows.at(-1)?.id;
	const first = after.rows[0]?.id;
	if (after.from < before.from + before.size) {
		if (last !== undefined && last === first) return true;
		// WordPress leaves out what the reader may not see, which may be the very row that two windows share.
		const isWhole = ({ rows, size, from, total = 0 }: Window): boolean => rows.length >= Math.min(size, total - from);
		if (isWhole(before) && isWhole(after) && before.total !== undefined) return false;
	}
	return before.total === after.total && (first === undefined || first !== before.rows[0]?.id);
}

/** Every record of a collection, once, by id. A list that shifts while it is read is read again. */
export async function readOneList(api: Api, request: ListRequest): Promise<Row[]> {
	const pageSize = new PageSize(api.session.settings.retries);
	for (let pass = 0; pass < MAX_PASSES; pass++) {
		const windows = await readWindows(api, request, pageSize);
		if (!windows.every((window, index) => index === 0 || fitTogether(windows[index - 1] as Window, window))) continue;
		return [...new Map(windows.flatMap(({ rows }) => rows.map((row) => [row.id, row] as const))).values()].sort(byId);
	}
	throw new GutenbergError(
		'unexpected-answer',
		`The pages of ${request.route} on ${api.root.origin} did not fit together in ${MAX_PASSES} readings.`,
		'If an import is running, wait for it to end. Otherwise a cache ignores query strings or a plugin reorders lists: exempt the REST API from it.',
	);
}

async function readOneByIds(api: Api, request: ListRequest, ids: readonly number[]): Promise<Row[]> {
	const { route, query, asVisitor, progress } = request;
	const pageSize = new PageSize(api.session.settings.retries, PAGE / 2);
	const found = new Map<number, Row>();
	let next = 0;
	await inParallel(api, async () => {
		let wanted = ids.slice(next, next + pageSize.current);
		if (wanted.length === 0) return false;
		next += wanted.length;
		while (wanted.length > 0) {
			const { size, rows, isCapped } = await pageSize.ask(wanted.length, async (size, retries) => {
				const paging = { include: wanted.slice(0, size), per_page: size };
				const answer = await api.request(route, { ...query, ...paging }, { asVisitor, retries, expects: 'list' });
				return { size, rows: rowsOf(answer), isCapped: (number(answer.headers['x-wp-totalpages']) ?? 0) > 1 };
			});
			for (const row of rows) if (wanted.includes(row.id)) found.set(row.id, row);
			if (isCapped && size > 1) pageSize.shrinkBelow(size);
			else wanted = wanted.slice(size);
			progress?.(`reading ${route}`, found.size, ids.length);
		}
		return true;
	});
	return [...found.values()].sort(byId);
}

const withQuery = (request: ListRequest, more: Query): ListRequest => ({
	...request,
	query: { ...request.query, ...more },
});

/** As `readOneList`, in all languages where a plugin gives one at a time. */
export function readList(api: Api, request: ListRequest): Promise<Row[]> {
	if (api.languages?.rules.filters !== 'all') return readOneList(api, request);
	return api.languages.readList(request.route, (more) => readOneList(api, withQuery(request, more)));
}

/** The records with these ids that the reader may see, by id. */
export function readByIds(api: Api, request: ListRequest, ids: readonly number[]): Promise<Row[]> {
	if (api.languages?.rules.filters !== 'all') return readOneByIds(api, request, ids);
	return api.languages.readByIds(request.route, ids, (more, own) => readOneByIds(api, withQuery(request, more), own));
}
