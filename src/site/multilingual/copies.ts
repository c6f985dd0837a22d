/** Where a plugin keeps all languages in one record, each further language gets a copy of it. */

/** Above the ids of any site, and those that adapters give to post formats and templates. */
const FIRST_COPY = 2 ** 42;
const ID_RANGE = 2 ** 32;

/** It depends on nothing but the record and the language's code of up to three letters, so it never changes. */
export function copyId(id: number, slug: string): number {
	return FIRST_COPY + (Number.parseInt(slug.slice(0, 3), 36) || 0) * ID_RANGE + id;
}

export const originalId = (id: number): number => (id >= FIRST_COPY ? id % ID_RANGE : id);
