/**
 * The names of the site's post types and taxonomies, as the unions `postType` and `taxonomy`. `astro sync` fills it in,
 * so that a misspelt name in a query fails `astro check`.
 * @example
 * const type: SiteNames['postType'] = 'post';
 */
// biome-ignore lint/suspicious/noEmptyInterface: generated types merge into it, which a type alias does not allow
export interface SiteNames {}

export type TypeName = (SiteNames extends { postType: infer Name extends string } ? Name : string) | 'any';
export type TaxonomyName = SiteNames extends { taxonomy: infer Name extends string } ? Name : string;

/** Any text. An editor suggests the names. */
export type Suggested<Names> = Names | (string & {});

/** Takes a written name only if it is known, and any value of the type `string`. */
export type Checked<Given, Names> = string extends Names
	? string
	: Names | (Given extends Names ? Given : never) | Unwritten<Given, Names>;

/** A lookup, since TypeScript judges that by a type parameter's constraint, and takes nothing for an open condition. */
type Unwritten<Given, Names> = { taken: Given; refused: never }[Given extends Names
	? 'taken'
	: string extends Given
		? 'taken'
		: 'refused'];
