import type { AsyncLocalStorage } from 'node:async_hooks';

interface AsyncContext<Value> {
	/** A runtime without Node's modules just runs `work`. */
	run<Result>(value: Value, work: () => Result): Result;
	current(): Value | undefined;
}

const MODULE: string = 'node:async_hooks';

/** The workerd in which Cloudflare's adapter prerenders may have this module, and no more of Node. */
const hooks: typeof import('node:async_hooks') | undefined =
	globalThis.process?.getBuiltinModule?.(MODULE) ?? (await import(/* @vite-ignore */ MODULE).catch(() => undefined));

/** A value that follows asynchronous work. It is global, since Vite may bundle one copy of a file and leave another to Node. */
export function asyncContext<Value>(name: string): AsyncContext<Value> {
	const key = Symbol.for(name);
	const globals = globalThis as Record<symbol, AsyncLocalStorage<Value> | undefined>;
	return {
		run(value, work) {
			if (!hooks) return work();
			globals[key] ??= new hooks.AsyncLocalStorage();
			return globals[key].run(value, work);
		},
		current: () => globals[key]?.getStore(),
	};
}
