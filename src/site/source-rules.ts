import { GutenbergError, reworded } from '../errors/error.ts';
import type { JsonObject } from '../values/json.ts';
import type { Amend } from './amendment.ts';
import type { LanguageRules } from './multilingual/live-rules.ts';
import type { Rewrite } from './rewrite.ts';
import type { SeoPlugin } from './seo/plugin.ts';

/** The part of an extension that adapters and `createSite` read. */
export interface SourceExtension {
	/** In kebab-case. It is the key in `entry.extensions`, and names the extension in errors. */
	name: string;
	/** The plugin's own name, for messages. */
	title?: string;
	/** That of the blocks which the plugin registers in WordPress. The editor's plugin leaves those out. */
	namespace?: string;
	source?: SourceRules;
}

/** Where a plugin keeps its data, and which of that is private. */
export interface SourceRules {
	/** Meta keys for the extension's `entry`. Protected ones reach no other extension and no template. */
	meta?: readonly string[];
	/** Fields of an entry in the REST API, for the extension's `entry`. */
	restFields?: readonly string[];
	/** Fields of the REST API whose members are custom fields, and join `entry.meta`. */
	metaFields?: readonly string[];
	/** For a source that does not say: the post types that hold only the plugin's records, and those that have pages. */
	privateTypes?: RegExp;
	publicTypes?: RegExp;
	/** The same for taxonomies. A private one has no archives. */
	privateTaxonomies?: RegExp;
	publicTaxonomies?: RegExp;
	/** The URLs of uploads that the server guards, as a copy would not be. */
	privateUploads?: RegExp;
	/** The hosts of an image CDN whose paths start with the host that it mirrors. */
	imageCdn?: RegExp;
	/** Each taxonomy's `rewrite`, as `register_taxonomy` gets it, since an export has no links to terms. `acme_*` is a prefix. */
	rewrites?: Readonly<Record<string, { slug?: string; withFront?: boolean; hierarchical?: boolean }>>;
	/** By post type, the records whose content is the arguments of a type or a taxonomy, with its name under `nameKey`. */
	definitions?: Readonly<Record<string, { kind: 'type' | 'taxonomy'; nameKey: string }>>;
	/** What an entry is left out of, though it has its page. */
	hiddenFrom?(
		entry: { id?: number; type?: string; meta?: JsonObject },
		terms: readonly { taxonomy: string; slug: string }[],
	): ('lists' | 'search')[] | undefined;
	restricts?: Restricts;
	/** @internal The names of the blocks and shortcodes whose attributes hold a form's recipient. */
	recipients?: { blocks?: readonly string[]; shortcodes?: readonly string[] };
	/** @internal The names of blocks whose CSS a live site has only on its pages, so that they are taken from those. */
	styledOnPages?: RegExp;
	/** @internal How an SEO plugin's heads are read. */
	seo?: SeoPlugin;
	/** @internal It sees the whole source, drafts too, so only the built-in extensions have it. */
	amend?: Amend;
	/** @internal Turns the plugin's saved markup into WordPress's own. The extensions run in their order. */
	rewrite?: Rewrite;
	/** @internal The same for an entry that the source gives as finished HTML. */
	rewriteFinished?(html: string): string;
	/** @internal How a live site is read in all its languages. They decide what a sync lists, so `amend` would come too late. */
	languages?: LanguageRules;
}

/** What a plugin keeps from visitors, for a source that cannot ask WordPress. Each function says whether it hides. */
export interface Restricts {
	/** Whole entries, by a meta key. */
	meta?: Readonly<Record<string, (value: unknown) => boolean>>;
	/** Whole entries, by text that their markup holds. */
	markup?: readonly string[];
	/** Blocks, by their name, or by an attribute that the plugin adds to any block. */
	blocks?: Readonly<Record<string, BlockRule>>;
	attributes?: Readonly<Record<string, BlockRule>>;
	/** By name, the blocks that hide all that follows them, up to the block `until`. */
	barriers?: Readonly<Record<string, { until?: string }>>;
	/** Signs of a plugin that keeps its rules where no export has them, which gives a warning. */
	unreadable?: { types?: RegExp; markup?: readonly string[] };
}

export type BlockRule = (attributes: JsonObject, visit: Visit) => boolean;

/** A visitor with no login, who comes now. */
export interface Visit {
	/** The site's clock, as `YYYY-MM-DDTHH:mm:ss`. */
	now: string;
	/** A record's public meta. It is `null` for one that is not published, and missing for one that the source lacks. */
	metaOf(type: string, id: number): JsonObject | null | undefined;
}

/** A live adapter keeps a REST field among an entry's protected meta, so that it is as private. */
export function restFieldKey(field: string): string {
	return `_rest:${field}`;
}

/** The keys of an entry's meta that an extension asks for, its REST fields among them. */
export function keysNamedBy({ source }: SourceExtension): string[] {
	return [...(source?.meta ?? []), ...(source?.restFields ?? []).map(restFieldKey)];
}

/** Whether any extension's pattern of this kind matches a name. */
export function isNamed(
	extensions: readonly SourceExtension[],
	kind: `${'private' | 'public'}${'Types' | 'Taxonomies'}` | 'privateUploads' | 'imageCdn' | 'styledOnPages',
	name: string,
): boolean {
	return extensions.some(({ source }) => source?.[kind] !== undefined && name.search(source[kind]) >= 0);
}

/** Runs what reads one of the source's entries, and names that entry in its error. */
export function reading<Result>({ type = 'post', id }: { type?: string; id?: number }, read: () => Result): Result {
	try {
		return read();
	} catch (cause) {
		if (!(cause instanceof GutenbergError)) throw cause;
		throw reworded(cause, `The ${type} ${id} cannot be read: ${cause.message}`);
	}
}
