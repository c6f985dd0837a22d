// A function that a layout calls gets no `Astro.locals`, so the middleware keeps the request's state in the async context.
import { asyncContext } from './async-context.ts';
import type { RequestState } from './request-state.ts';

const requests = asyncContext<RequestState>('astro-gutenberg.request');

export const inRequest = requests.run;

/** That of the page which a layout of the user's is rendering, if it is one of ours. */
export function currentLanguage(): string | undefined {
	return requests.current()?.language;
}
