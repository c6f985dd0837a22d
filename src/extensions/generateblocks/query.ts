/** Its query block saves the arguments of `WP_Query`. They become those of core's query block, whose loop then runs. */

import { crc32 } from 'node:zlib';
import type { BlockContext } from '../../blocks/block.ts';
import type { PluginTools } from '../../core-blocks/plugin-tools.ts';
import type { BlockScope } from '../../render/page.ts';
import type { Post, Site } from '../../site/model.ts';
import type { DateRange, PostQuery } from '../../site/query-model.ts';
import { wordSet } from '../../values/collections.ts';
import { asList, asObject, type JsonObject, scalarText } from '../../values/json.ts';
import { isOn } from '../../values/php.ts';

const QUERY = 'generateblocks/queryData';
export const LOOP_INDEX = 'generateblocks/loopIndex';

const KNOWN =
	wordSet(`post_type posts_per_page paged offset s order orderby author__in author__not_in tax_query post_status
	post_parent__in post_parent__not_in post__in post__not_in stickyPosts date_query`);
const ORDERS = wordSet('date title modified name ID author menu_order comment_count rand post__in');

/** A limit for a loop of all entries, above that of a page's loops. */
const ALL = 100_000;

export const postOf = ({ context: { postId }, page }: BlockScope): Post | undefined =>
	typeof postId === 'number' ? page.site.post(postId) : page.post;

/** What a query block tells the blocks inside it. It reports the settings that cannot be run. */
export function queryContext(scope: BlockScope): BlockContext {
	const { uniqueId, query, inheritQuery, queryType = 'WP_Query' } = scope.attributes;
	const args = inheritQuery ? {} : asObject(query);
	const isOfEntries = queryType === 'WP_Query';
	const unknown = [
		...(isOfEntries ? [] : [`the query type ${scalarText(queryType)}`]),
		...Object.keys(args).filter((key) => !KNOWN.has(key) && isOn(args[key])),
		...(args.orderby && !ORDERS.has(scalarText(args.orderby)) ? [`the order ${scalarText(args.orderby)}`] : []),
	];
	for (const setting of unknown) {
		scope.page.report({
			code: 'unknown-query-setting',
			subject: `${scope.name} with ${setting}`,
			message: `A ${scope.name} block has ${setting}, which only WordPress can run, so its list may differ.`,
			hint: 'Build from the live site, or give the block a component.',
			blockPath: scope.path,
		});
	}
	// The plugin's paid version has `current` for the entry that holds the block.
	const current = JSON.stringify(args).includes('"current"') ? postOf(scope)?.id : undefined;
	const id = crc32(scalarText(uniqueId));
	return { [QUERY]: { id, current, inherit: Boolean(inheritQuery), args: isOfEntries ? args : { post__in: [0] } } };
}

function rangeOf(period: unknown): DateRange {
	const { after, before, inclusive } = asObject(period);
	const timeOf = (saved: unknown): string => scalarText(saved).replace(' ', 'T').slice(0, 19);
	return { after: timeOf(after), before: timeOf(before), isInclusive: isOn(inclusive) };
}

function filtersOf(args: JsonObject, current: unknown, site: Site): PostQuery {
	const ids = (list: unknown): number[] => asList(list).map((id) => Number(id === 'current' ? current : id) || 0);
	const some = (list: unknown): number[] | undefined => (asList(list).length > 0 ? ids(list) : undefined);
	const names = [args.post_type ?? 'post'].flat();
	const type = site
		.postTypes()
		.flatMap(({ name, hasPages }) => (hasPages && (names.includes(name) || names.includes('any')) ? name : []));
	const clauses = asList(args.tax_query)
		.map(asObject)
		.filter(({ terms }) => some(terms))
		.map(({ taxonomy, terms, includeChildren = true, operator }) => ({
			terms: { [scalarText(taxonomy)]: ids(terms) },
			includeChildren: isOn(includeChildren),
			isExcluded: operator === 'NOT IN',
		}));
	const first = clauses.find(({ isExcluded }) => !isExcluded);
	const include = some(args.post__in);
	return {
		type,
		...(first && { terms: first.terms, includeChildren: first.includeChildren }),
		include,
		// WordPress ignores exclusions once a query names its posts.
		exclude: include ? [] : ids(args.post__not_in),
		authors: some(args.author__in),
		parents: some(args.post_parent__in),
		further: [
			...clauses.filter((clause) => clause !== first),
			{ authors: some(args.author__not_in), parents: some(args.post_parent__not_in), isExcluded: true },
			...asList(args.date_query).map((period) => ({ dates: rangeOf(period) })),
		],
	};
}

/** As much of a scope as core's loop reads, for the query block around a block. With none around it, that is the page's own list. */
export function loopScope({ page, context }: BlockScope, { MORE_FILTERS, LOOP_FRAGMENT }: PluginTools): BlockScope {
	const { id: queryId, current, inherit = true, args: saved } = asObject(context[QUERY]);
	const args = asObject(saved);
	const filters = inherit ? {} : filtersOf(args, current, page.site);
	const perPage = Number(args.posts_per_page);
	// Sticky posts come first only on the first page of a list that is no term's.
	const isPlain = !filters.terms && !inherit && page.loops.paginate(`query-${queryId}`, 1).current === 1;
	const sticky = args.stickyPosts === 'only' || args.stickyPosts === 'exclude' || isPlain ? args.stickyPosts : 'ignore';
	const query = {
		...{ inherit, sticky, search: args.s, order: args.order, orderBy: args.orderby },
		...(perPage < 0 ? { perPage: ALL } : perPage > 0 && { perPage, offset: args.offset }),
		// These tell apart two loops that were copied with their id.
		...{ args, current },
		[MORE_FILTERS]: filters,
	};
	return { page, context: { query, queryId, [LOOP_FRAGMENT]: context[LOOP_FRAGMENT] } as BlockContext } as BlockScope;
}
