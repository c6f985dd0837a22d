import type { Content } from '../publish/types.ts';

/** What the components of one page share. */
export interface RequestState {
	/** The tags of styles and scripts that the page already has. */
	tags: Set<string>;
	/** On one of our routes: the entry that it shows, and that page of its content. */
	current?: { id: number; content: Content };
}

const states = new WeakMap<object, RequestState>();

/** `locals` is `Astro.locals`, which is one object for each request. */
export function stateOf(locals: object): RequestState {
	const state = states.get(locals) ?? { tags: new Set() };
	states.set(locals, state);
	return state;
}

/** Those of the content's tags that this page does not have yet. */
export function newTags(html: string, locals: object): string {
	const { tags } = stateOf(locals);
	const all = html.match(/<(style|script|svg)\b.*?<\/\1>|<[^>]*>/gs) ?? [];
	return all.filter((tag) => !tags.has(tag) && tags.add(tag)).join('');
}
