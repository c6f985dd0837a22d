import type { Entry } from '../../../src/extensions/views.ts';
import { forEachPost } from '../for-each-post.ts';
import type { Author, Term } from './catalogue.ts';
import type { EntryFilter, EntryKey, LanguageFilter, RelatedOptions, Unpublished } from './filter.ts';
import { keyOf } from './lookup.ts';
import type { Selector } from './selector.ts';

export interface Adjacent {
	/** The older one. */
	previous?: Entry;
	/** The newer one. */
	next?: Entry;
}

/** The calls behind `astro-gutenberg/content`. Filters have ids in the place of objects. */
export interface Queries {
	entries(filter: EntryFilter): Promise<Entry[]>;
	findEntry(key: EntryKey): Promise<Entry | undefined>;
	terms(taxonomy: string, filter?: LanguageFilter): Promise<Term[]>;
	authors(filter?: LanguageFilter): Promise<Author[]>;
	adjacent(id: number, draft?: Unpublished): Promise<Adjacent>;
	related(id: number, options?: RelatedOptions, draft?: Unpublished): Promise<Entry[]>;
}

/** Turns what is selected into entries. `entryOf` is asked for no others. */
export function answerQueries(selector: () => Selector, entryOf: (id: number) => Promise<Entry>): Queries {
	const entriesOf = async (ids: number[]): Promise<Entry[]> => {
		const entries = new Map<number, Entry>();
		await forEachPost(ids, async (id) => entries.set(id, await entryOf(id)));
		return ids.flatMap((id) => entries.get(id) ?? []);
	};
	return {
		entries: async (filter) => entriesOf(selector().entries(filter)),
		async findEntry(key) {
			const { id, laterPage } = selector().entry(key) ?? {};
			const entry = id === undefined ? undefined : await entryOf(id);
			if (!laterPage) return entry;
			// A loop may have thousands of pages, and few have this number.
			const number = laterPage[0]?.split('/').at(-1) ?? '';
			return entry?.paths.some((path) => path.includes(number) && laterPage.includes(keyOf(path))) ? entry : undefined;
		},
		terms: async (taxonomy, filter) => selector().terms(taxonomy, filter),
		authors: async (filter) => selector().authors(filter),
		async adjacent(id, draft) {
			const ids = selector().adjacent(id, draft);
			const [previous, next] = await Promise.all([ids.previous, ids.next].map((it) => (it ? entryOf(it) : undefined)));
			return { previous, next };
		},
		related: async (id, options, draft) => entriesOf(selector().related(id, options, draft)),
	};
}
