import { asyncContext } from './async-context.ts';

/** Who asks for content in an incremental build. Where nobody is known, any page may show the answer. */
export interface Asker {
	/** The path of the page that is being rendered. `null` is a route's `getStaticPaths`, whose answers reach pages as props. */
	page?: string | null;
	hasAsked?: boolean;
}

const askers = asyncContext<Asker>('astro-gutenberg.asker');

export const askingAs = askers.run;

/** Notes a call, and gives the page that it is for. */
export function askingPage(): Asker['page'] {
	const asker = askers.current();
	if (asker) asker.hasAsked = true;
	return asker?.page;
}

/** The query, for a module that may keep its answer and hand it to other pages. */
export function forAnyPage<Input extends unknown[], Result>(
	query: (...input: Input) => Result,
): (...input: Input) => Result {
	return (...input) => askingAs({}, () => query(...input));
}
