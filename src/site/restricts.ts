import type { JsonObject } from '../values/json.ts';

/** What a plugin keeps from visitors, for a source that cannot ask WordPress. Each function says whether it hides. */
export interface Restricts {
	/**
	 * Hides a whole entry that has one of these meta keys, if the key's function returns `true` for its value.
	 * @example
	 * defineExtension({ name: 'acme-members', source: { restricts: { meta: { _access: (value) => value !== 'public' } } } });
	 */
	meta?: Readonly<Record<string, (value: unknown) => boolean>>;
	/**
	 * Hides a whole entry whose markup holds any of these texts.
	 * @example
	 * defineExtension({ name: 'acme-members', source: { restricts: { markup: ['[acme_members_only'] } } });
	 */
	markup?: readonly string[];
	/**
	 * Hides a block of one of these names, if the name's function returns `true`. That gets the block's attributes, and a
	 * visit by someone with no login.
	 * @example
	 * defineExtension({
	 *   name: 'acme-members',
	 *   source: { restricts: { blocks: { 'acme/gate': ({ audience }) => audience !== 'guests' } } },
	 * });
	 */
	blocks?: Readonly<Record<string, BlockRule>>;
	/**
	 * Hides any block that has one of these attributes, if the attribute's function returns `true`. That gets all of the
	 * block's attributes, and a visit by someone with no login.
	 * @example
	 * defineExtension({
	 *   name: 'acme-schedule',
	 *   source: { restricts: { attributes: { showFrom: ({ showFrom }, { now }) => now < String(showFrom) } } },
	 * });
	 */
	attributes?: Readonly<Record<string, BlockRule>>;
	/**
	 * By name, the blocks that hide all that follows them.
	 * @example
	 * defineExtension({ name: 'acme-members', source: { restricts: { barriers: { 'acme/paywall': {} } } } });
	 */
	barriers?: Readonly<
		Record<
			string,
			{
				/**
				 * The name of the block at which the hidden part ends. Without one, it goes on to the end.
				 * @example
				 * defineExtension({ name: 'acme-members', source: { restricts: { barriers: { 'acme/lock': { until: 'acme/unlock' } } } } });
				 */
				until?: string;
			}
		>
	>;
	/**
	 * Signs of a plugin that keeps its rules where no export has them. This hides nothing: the build warns that entries
	 * for members may be published.
	 * @example
	 * defineExtension({ name: 'acme-members', source: { restricts: { unreadable: { types: /^acme_plan$/ } } } });
	 */
	unreadable?: {
		/**
		 * The names of the post types that show that the site has the plugin.
		 * @example
		 * defineExtension({ name: 'acme-members', source: { restricts: { unreadable: { types: /^acme_(plan|member)$/ } } } });
		 */
		types?: RegExp;
		/**
		 * Texts in an entry's markup that show that the site has the plugin.
		 * @example
		 * defineExtension({ name: 'acme-members', source: { restricts: { unreadable: { markup: ['[acme_account'] } } } });
		 */
		markup?: readonly string[];
	};
}

export type BlockRule = (attributes: JsonObject, visit: Visit) => boolean;

/** A visitor with no login, who comes now. */
export interface Visit {
	/** The time of the build on the site's clock, as `YYYY-MM-DDTHH:mm:ss`. */
	now: string;
	/** A record's public meta. It is `null` for one that is not published, and missing for one that the source lacks. */
	metaOf(type: string, id: number): JsonObject | null | undefined;
}
