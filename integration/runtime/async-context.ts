import type { AsyncLocalStorage } from 'node:async_hooks';

interface AsyncContext<Value> {
	/** A runtime without Node's modules just runs `work`. */
	run<Result>(value: Value, work: () => Result): Result;
	current(): Value | undefined;
}

/** A value that follows asynchronous work. It is global, since Vite may bundle one copy of a file and leave another to Node. */
export function asyncContext<Value>(name: string): AsyncContext<Value> {
	const key = Symbol.for(name);
	const globals = globalThis as Record<symbol, AsyncLocalStorage<Value> | undefined>;
	return {
		run(value, work) {
			const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
			if (!hooks) return work();
			globals[key] ??= new hooks.AsyncLocalStorage();
			return globals[key].run(value, work);
		},
		current: () => globals[key]?.getStore(),
	};
}
