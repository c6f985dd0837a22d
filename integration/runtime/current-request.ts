// A function that a layout calls gets no `Astro.locals`, so the middleware keeps the request's state in the async context.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestState } from './request-state.ts';

/** Vite may bundle this file into the middleware, and leave the copy that pages import to Node. */
const KEY = Symbol.for('astro-gutenberg.request');
const globals = globalThis as { [KEY]?: AsyncLocalStorage<RequestState> };

/** A runtime without Node's modules just runs `render`. */
export function inRequest<Result>(state: RequestState, render: () => Result): Result {
	const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
	if (!hooks) return render();
	globals[KEY] ??= new hooks.AsyncLocalStorage();
	return globals[KEY].run(state, render);
}

/** That of the page which a layout of the user's is rendering, if it is one of ours. */
export function currentLanguage(): string | undefined {
	return globals[KEY]?.getStore()?.language;
}
