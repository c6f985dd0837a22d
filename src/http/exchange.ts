import { type Agent, request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { HttpError } from './error.ts';

/** Gives the IP addresses of a host name. */
export type Lookup = (hostname: string) => Promise<string[]>;

export interface Exchange {
	url: URL;
	method: string;
	headers: Record<string, string>;
	body: string | undefined;
	agent: Agent;
	lookup: Lookup;
	isAllowedAddress(address: string): boolean;
	/** The longest silence, in milliseconds. */
	timeout: number;
	maxBytes: number;
}

export interface Answer {
	status: number;
	headers: IncomingHttpHeaders;
	/** Decompressed. Reading it throws an HttpError if it breaks off or passes the limit. */
	body: AsyncIterable<Buffer>;
}

const DECODERS = new Map<string, () => Transform>([
	['gzip', createUnzip],
	['x-gzip', createUnzip],
	['deflate', createUnzip],
	['br', createBrotliDecompress],
]);

/** In bytes a millisecond, which is kB/s. A body gets one timeout, and as much more time as its bytes take at this rate. */
const SLOWEST_RATE = 10;
/** And never more than this many timeouts. */
const TIMEOUTS_PER_BODY = 20;

const TRANSIENT_FAULTS = new Set(['ECONNRESET', 'EPIPE', 'ECONNABORTED', 'EAI_AGAIN']);

/** Makes one request, with no redirect and no retry. The connection is held until `read` is done. */
export async function exchange<T>(plan: Exchange, read: (answer: Answer) => Promise<T>): Promise<T> {
	const { url, method, headers, agent } = plan;
	const literal = url.hostname.replace(/^\[|\]$/g, '');
	// Node does not call `lookup` for an address.
	if (isIP(literal) && !plan.isAllowedAddress(literal)) throw privateAddress(url);

	const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
	const request = send(url, { method, headers, agent, lookup: guardedLookup(plan), timeout: plan.timeout });
	let expired: HttpError | undefined;
	const expire = (milliseconds: number, failure = 'did not answer'): void => {
		const seconds = milliseconds / 1000;
		expired =
			request.socket?.connecting === false
				? new HttpError('timeout', url, `${failure} within ${seconds} s`)
				: new HttpError('unreachable', url, `could not be reached within ${seconds} s`);
		request.destroy(expired);
	};
	const explain = (error: unknown): HttpError => expired ?? toHttpError(error, url);
	// To connect and to wait for the headers may each take a timeout. The socket's own timeout misses a server that drips them.
	let deadline = setTimeout(expire, 2 * plan.timeout, 2 * plan.timeout);
	const watchBody = (began: number, bytesBefore: number): void => {
		const bytes = (request.socket?.bytesRead ?? 0) - bytesBefore;
		const allowed = Math.min(plan.timeout + Math.floor(bytes / SLOWEST_RATE), plan.timeout * TIMEOUTS_PER_BODY);
		const left = began + allowed - Date.now();
		if (left > 0) deadline = setTimeout(watchBody, left, began, bytesBefore);
		else if (!response?.complete) expire(allowed, 'did not finish its answer');
	};
	request.on('timeout', () => expire(plan.timeout));

	let response: IncomingMessage | undefined;
	try {
		response = await new Promise<IncomingMessage>((resolve, reject) => {
			request.on('response', resolve).on('error', (error) => reject(explain(error)));
			request.on('close', () => reject(explain({ code: 'ECONNRESET' })));
			request.end(plan.body);
		});
		clearTimeout(deadline);
		watchBody(Date.now(), request.socket?.bytesRead ?? 0);
		const body = readBody(response, plan, () => expired);
		return await read({ status: response.statusCode ?? 0, headers: response.headers, body });
	} finally {
		clearTimeout(deadline);
		if (response?.complete) response.resume();
		else request.destroy();
	}
}

async function* readBody(
	response: IncomingMessage,
	{ url, method, maxBytes }: Exchange,
	expiry: () => HttpError | undefined,
): AsyncGenerator<Buffer> {
	if (method === 'HEAD' || response.statusCode === 204 || response.statusCode === 304) return;
	const tooLarge = (): HttpError => new HttpError('too-large', url, `is larger than the limit of ${maxBytes} bytes`);
	if (Number(response.headers['content-length']) > maxBytes) throw tooLarge();

	const decoder = DECODERS.get(response.headers['content-encoding']?.toLowerCase() ?? '');
	// An error in either stream reaches the loop below, through the last one.
	const stream: Readable = decoder ? pipeline(response, decoder(), () => {}) : response;
	let size = 0;
	try {
		for await (const chunk of stream as AsyncIterable<Buffer>) {
			size += chunk.length;
			if (size > maxBytes) throw tooLarge();
			yield chunk;
		}
	} catch (error) {
		throw expiry() ?? toHttpError(error, url);
	}
	// A body with no stated length ends where its connection does, also if that was given up.
	const expired = expiry();
	if (expired) throw expired;
}

/** The socket connects to the very addresses that were checked, so a second DNS answer cannot differ. */
function guardedLookup({ url, lookup, isAllowedAddress }: Exchange): LookupFunction {
	const resolve = async (hostname: string): Promise<[string, ...string[]]> => {
		const [first, ...others] = await lookup(hostname);
		if (first === undefined) throw new HttpError('unreachable', url, 'has no address');
		if (![first, ...others].every(isAllowedAddress)) throw privateAddress(url);
		return [first, ...others];
	};
	return (hostname, options, callback) => {
		resolve(hostname).then(
			(addresses) => {
				const all = addresses.map((address) => ({ address, family: isIP(address) }));
				if (options.all) callback(null, all);
				else callback(null, addresses[0], isIP(addresses[0]));
			},
			(error) => callback(error, ''),
		);
	};
}

function privateAddress(url: URL): HttpError {
	return new HttpError('private-address', url, 'is on a private address');
}

function toHttpError(error: unknown, url: URL): HttpError {
	if (error instanceof HttpError) return error;
	const { code = 'an unknown fault' } = error as NodeJS.ErrnoException;
	return TRANSIENT_FAULTS.has(code) || /^(?:Z_|HPE_|ERR__|ERR_STREAM)/.test(code)
		? new HttpError('reset', url, `broke off its answer (${code})`)
		: new HttpError('unreachable', url, `could not be reached (${code})`);
}
