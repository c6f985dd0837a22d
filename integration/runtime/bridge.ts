// Vite bundles routes and components apart from the integration, and may run them in worker threads. They
// reach it through a global in its own thread, and through a channel from any other.
import type { ErrorCode } from '../../src/errors/codes.ts';
import { withPointer } from '../../src/errors/docs.ts';
import { GutenbergError, isGutenbergError } from '../../src/errors/error.ts';
import type { Answer, Answerer, Call, Requests } from '../publish/host.ts';
import { askingPage } from './current-asker.ts';
import { type Reply as Result, replied, replyWith } from './reply.ts';

const KEY = Symbol.for('astro-gutenberg.host');
const CHANNEL = 'astro-gutenberg';

interface Globals {
	[KEY]?: Answerer;
}
type Request = { id: string; call: Call<keyof Requests> };
type Reply = Result & { id: string };
type NodeChannel = BroadcastChannel & { unref(): void };

const globals = globalThis as Globals;

/** Starts answering calls, and returns the function that ends it. */
export function serve(answerer: Answerer): () => void {
	globals[KEY] = answerer;
	process.env.ASTRO_GUTENBERG_PID = String(process.pid);
	const channel = new BroadcastChannel(CHANNEL) as NodeChannel;
	channel.onmessage = async ({ data: { id, call } }: MessageEvent<Request>) => {
		const reply: Reply = { id, ...(await replyWith(answerer(call))) };
		const back = new BroadcastChannel(`${CHANNEL}:${id.split(':')[0]}`);
		back.postMessage(reply);
		back.close();
	};
	channel.unref();
	return () => {
		channel.close();
		if (globals[KEY] !== answerer) return;
		delete globals[KEY];
		delete process.env.ASTRO_GUTENBERG_PID;
	};
}

function connect(): Answerer {
	const name = crypto.randomUUID();
	const waiting = new Map<string, (reply: Reply) => void>();
	const out = new BroadcastChannel(CHANNEL) as NodeChannel;
	const back = new BroadcastChannel(`${CHANNEL}:${name}`) as NodeChannel;
	back.onmessage = ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data);
	out.unref();
	back.unref();
	let count = 0;
	return async (call) => {
		const id = `${name}:${count++}`;
		const reply = await new Promise<Reply>((resolve) => {
			waiting.set(id, resolve);
			out.postMessage({ id, call } satisfies Request);
		});
		waiting.delete(id);
		return replied(reply);
	};
}

let remote: Answerer | undefined;
let built: Promise<Answerer | undefined> | undefined;

/** A built server has no integration, and workerd is another process. Each gets its own way from the build. */
function openBuilt(): Promise<Answerer | undefined> {
	built ??= import('virtual:astro-gutenberg/server')
		.then(
			({ openServer }) => openServer?.(),
			() => undefined,
		)
		.then((host): Answerer | undefined => host && ((call) => host(call).catch(throwWithHint)), throwWithHint);
	return built;
}

/** A built server logs only an error's stack, so the hint and the pointer to the manual go at its end. */
function throwWithHint(error: unknown): never {
	if (isGutenbergError(error) && !error.stack?.endsWith(error.docs))
		error.stack = withPointer(error.stack ?? error.message, error.advice, error.docs);
	throw error;
}

/** Worker threads get a copy of the environment, but a process that this one starts has another id. */
function hasIntegration(): boolean {
	return KEY in globals || globalThis.process?.env.ASTRO_GUTENBERG_PID === String(globalThis.process?.pid);
}

/** Throws the error of a component or a query, so that its hint is logged once, in a build as on a built server. */
export function failPage(code: ErrorCode, message: string, advice: string): never {
	const error = new GutenbergError(code, message, advice);
	if (hasIntegration()) throw error;
	return throwWithHint(error);
}

function answerer(): Answerer | Promise<Answerer | undefined> {
	if (globals[KEY]) return globals[KEY];
	if (!hasIntegration()) return openBuilt();
	remote ??= connect();
	return remote;
}

type Ask = <Method extends keyof Requests>(
	method: Method,
	...input: Parameters<Requests[Method]>
) => Promise<Answer<Method>>;

/** Asks on behalf of the page at this URL, which an incremental build then renders again if the answer changes. */
export function askFor(url: URL | undefined): Ask {
	return async (method, ...input) => {
		const call = { method, input, pathname: url?.pathname, search: url?.search, page: askingPage() } as Call;
		const host = await answerer();
		if (host) return (await host(call)) as Answer<typeof method>;
		return failPage(
			'config-not-loaded',
			'WordPress content was asked for where astro-gutenberg is not running.',
			'Add gutenberg() to `integrations` in astro.config, and use it in pages, endpoints or server islands.',
		);
	};
}

export const ask: Ask = askFor(undefined);
