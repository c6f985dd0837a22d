import type { JsonObject } from '../values/json.ts';
import type { Amend } from './amendment.ts';
import type { LanguageRules } from './multilingual/live-rules.ts';
import type { Restricts } from './restricts.ts';
import type { Rewrite } from './rewrite.ts';
import type { SeoPlugin } from './seo/plugin.ts';

/** The part of an extension that adapters and `createSite` read. */
export interface SourceExtension {
	/** In kebab-case. It is the key in `entry.extensions`, and names the extension in errors. */
	name: string;
	/**
	 * The plugin's own name, for messages.
	 * @example
	 * defineExtension({ name: 'acme-shop', title: 'Acme Shop' });
	 */
	title?: string;
	/**
	 * The namespace of the blocks that the plugin registers in WordPress. `astro-gutenberg plugin` leaves those out, and
	 * a sync keeps the terms whose ids they hold.
	 * @example
	 * defineExtension({ name: 'acme-blocks', namespace: 'acme' });
	 */
	namespace?: string;
	/**
	 * Where the plugin keeps its data in WordPress, and which of that is private.
	 * @example
	 * defineExtension({ name: 'acme', source: { meta: ['_acme_price'], privateTypes: /^acme_order$/ } });
	 */
	source?: SourceRules;
}

/** Where a plugin keeps its data, and which of that is private. */
export interface SourceRules {
	/**
	 * The protected meta keys that `entry` and `hiddenFrom` get, beside the public ones. They reach no other extension,
	 * and the output only through what this one returns. `site.protectedMeta` reads no other key for this extension.
	 *
	 * A live site gives such a key only if the plugin registered it with `show_in_rest`. It comes from the REST API, also
	 * with WPGraphQL, and the sync's cache holds it.
	 * @example
	 * defineExtension({ name: 'acme', source: { meta: ['_acme_price'] }, entry: (_entry, { meta }) => meta._acme_price });
	 */
	meta?: readonly string[];
	/**
	 * The fields of an entry in the REST API that `entry` gets as `restFields`. They are as private as `meta`, and an
	 * export has none.
	 * @example
	 * defineExtension({
	 *   name: 'reading-time',
	 *   source: { restFields: ['reading_time'] },
	 *   entry: (_entry, { restFields }) => restFields.reading_time,
	 * });
	 */
	restFields?: readonly string[];
	/**
	 * The fields of the REST API whose members are custom fields, as those of `acf` are. They join `entry.meta`.
	 * @example
	 * defineExtension({ name: 'acme-fields', source: { metaFields: ['acme_fields'] } });
	 */
	metaFields?: readonly string[];
	/**
	 * The names of the post types that hold only the plugin's records, and are never published. It is for a source that
	 * does not say which types are public, such as an export.
	 * @example
	 * defineExtension({ name: 'acme', source: { privateTypes: /^acme_(order|coupon)$/ } });
	 */
	privateTypes?: RegExp;
	/**
	 * The names of the plugin's post types that have pages, for a source that does not say, such as an export.
	 * @example
	 * defineExtension({ name: 'acme', source: { publicTypes: /^acme_product$/ } });
	 */
	publicTypes?: RegExp;
	/**
	 * The names of the plugin's internal taxonomies, for a source that does not say. They have no archives, but their
	 * terms stay on their entries.
	 * @example
	 * defineExtension({ name: 'acme', source: { privateTaxonomies: /^acme_stock_status$/ } });
	 */
	privateTaxonomies?: RegExp;
	/**
	 * The names of the plugin's taxonomies that have archives, for a source that does not say.
	 * @example
	 * defineExtension({ name: 'acme', source: { publicTaxonomies: /^acme_brand$/ } });
	 */
	publicTaxonomies?: RegExp;
	/**
	 * The URLs of the uploads that the server guards. They are not copied from the folder `images.uploads`, which has no
	 * such guard, and their attachment pages get no redirect.
	 * @example
	 * defineExtension({ name: 'acme', source: { privateUploads: /\/uploads\/acme-downloads\// } });
	 */
	privateUploads?: RegExp;
	/**
	 * The hosts of an image CDN whose paths start with the host that it mirrors. Its images are read from the mirrored
	 * host.
	 * @example
	 * defineExtension({ name: 'acme', source: { imageCdn: /^img\d\.acme\.example$/ } });
	 */
	imageCdn?: RegExp;
	/**
	 * Each taxonomy's `rewrite`, as `register_taxonomy` gets it, since an export has no links to terms. A key such as
	 * `acme_*` stands for a prefix.
	 * @example
	 * defineExtension({ name: 'acme', source: { rewrites: { acme_brand: { slug: 'brands', withFront: false } } } });
	 */
	rewrites?: Readonly<
		Record<
			string,
			{
				/**
				 * The path that the taxonomy's archives go under. The default is its name.
				 * @example
				 * defineExtension({ name: 'acme', source: { rewrites: { acme_brand: { slug: 'brands' } } } });
				 */
				slug?: string;
				/**
				 * Whether the paths start as those of posts do, such as with `/news/`.
				 * @default true
				 * @example
				 * defineExtension({ name: 'acme', source: { rewrites: { acme_brand: { withFront: false } } } });
				 */
				withFront?: boolean;
				/**
				 * Whether a term's path has the slugs of its parents.
				 * @default false
				 * @example
				 * defineExtension({ name: 'acme', source: { rewrites: { acme_region: { hierarchical: true } } } });
				 */
				hierarchical?: boolean;
			}
		>
	>;
	/**
	 * By post type, the records whose content is the arguments of `register_post_type` or `register_taxonomy`. They tell
	 * which of an export's types are public, and where their archives are.
	 * @example
	 * defineExtension({ name: 'acme', source: { definitions: { acme_type: { kind: 'type', nameKey: 'slug' } } } });
	 */
	definitions?: Readonly<
		Record<
			string,
			{
				/**
				 * Whether such a record defines a post type or a taxonomy.
				 * @example
				 * defineExtension({ name: 'acme', source: { definitions: { acme_tax: { kind: 'taxonomy', nameKey: 'slug' } } } });
				 */
				kind: 'type' | 'taxonomy';
				/**
				 * The key among the arguments that holds the name of the type or the taxonomy.
				 * @example
				 * defineExtension({ name: 'acme', source: { definitions: { acme_type: { kind: 'type', nameKey: 'post_type' } } } });
				 */
				nameKey: string;
			}
		>
	>;
	/**
	 * Says what an entry is left out of, though it keeps its page: `'lists'` for archives, loops and counts, `'search'`,
	 * or both.
	 * @example
	 * defineExtension({
	 *   name: 'unlisted',
	 *   source: { meta: ['_unlisted'], hiddenFrom: ({ meta }) => (meta?._unlisted ? ['lists', 'search'] : undefined) },
	 * });
	 */
	hiddenFrom?(
		entry: {
			/** The entry's id in WordPress. */
			id?: number;
			/** Its post type. */
			type?: string;
			/** Its public meta, and the protected keys that `source.meta` names. */
			meta?: JsonObject;
		},
		terms: readonly {
			/** The taxonomy of one of the entry's terms. */
			taxonomy: string;
			/** That term's slug. */
			slug: string;
		}[],
	): ('lists' | 'search')[] | undefined;
	/**
	 * What the plugin keeps from visitors. An export has the whole text of such entries and blocks, so they are left out
	 * with a warning, unless the option `restricted` of `wxr` says otherwise. Its functions cannot be async.
	 *
	 * A live site is compared with what a visitor gets instead. Only the rules for blocks apply there, in templates and
	 * in entries that could not be compared.
	 * @example
	 * defineExtension({ name: 'acme-members', source: { restricts: { meta: { _members_only: (value) => value === '1' } } } });
	 */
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
