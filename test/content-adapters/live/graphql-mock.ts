import { json } from 'node:stream/consumers';
import { decodeHTML } from 'entities';
import { buildSchema, graphql, NoSchemaIntrospectionCustomRule, parse, validate } from 'graphql';
import { onTestFinished } from 'vitest';
import { listen } from '../../support/listen.ts';
import { failure, load, type Trial } from './support.ts';

const paging = 'first: Int, after: String';
const connection = (type: string) => `type ${type}List { pageInfo: PageInfo!, nodes: [${type}!]! }`;
const node = `databaseId: Int!, contentTypeName: String!, modified: String, modifiedGmt: String, date: String, dateGmt: String,
	link: String, guid: String, slug: String, status: String, isRestricted: Boolean, isFrontPage: Boolean, isPostsPage: Boolean`;
const supports = {
	NodeWithTitle: 'title(format: Format): String',
	NodeWithContentEditor: 'content(format: Format): String',
	NodeWithExcerpt: 'excerpt(format: Format): String',
	NodeWithComments: 'commentStatus: String',
	NodeWithAuthor: 'authorDatabaseId: Int',
	NodeWithFeaturedImage: 'featuredImageDatabaseId: Int',
	NodeWithPageAttributes: 'menuOrder: Int',
	HierarchicalContentNode: 'parentDatabaseId: Int',
};
const block = 'name: String, clientId: String, parentClientId: String, renderedHtml: String';
const term =
	'databaseId: Int!, taxonomyName: String, slug: String, name: String, description: String, link: String, count: Int';
const attribute = (key: string, name = key) =>
	`"The &quot;${name}&quot; field on the &quot;AcmeMeterAttributes&quot; block or block attributes" ${key}`;
const LISTS = [
	'ContentNode',
	'ContentType',
	'Taxonomy',
	'MediaItem',
	'TermNode',
	'User',
	'Comment',
	'Menu',
	'MenuItem',
];

/** The part of WPGraphQL's schema that the adapter uses, with a custom type. */
function schemaOf(hasBlocks: boolean) {
	const all = { ...supports, ...(hasBlocks && { NodeWithEditorBlocks: 'editorBlocks(flat: Boolean): [EditorBlock]' }) };
	const entry = (name: string, own: string) =>
		`type ${name} implements ContentNode & ${Object.keys(all).join(' & ')} { ${node} ${Object.values(all).join(' ')} ${own} }`;
	return buildSchema(`
		enum Format { RAW RENDERED }
		enum Word { PUBLISH DATE MENU_ORDER ASC DESC TERM_ID COMMENT_ID APPROVE MODIFIED COUNT POST PAGE }
		input Order { field: Word!, order: Word! }
		input Where { in: [ID], notIn: [ID], status: Word, hasPassword: Boolean, orderby: [Order] }
		input TermWhere { hideEmpty: Boolean, orderby: Word, order: Word, objectIds: [ID], include: [ID], exclude: [ID] }
		input UserWhere { include: [Int], hasPublishedPosts: [Word] }
		input CommentWhere { statusIn: [Word], orderby: Word, order: Word, commentIn: [ID], commentNotIn: [ID] }
		type PageInfo { hasNextPage: Boolean!, endCursor: String }
		${LISTS.map(connection).join('\n')}
		interface ContentNode { ${node} }
		${Object.entries(all)
			.map(([name, field]) => `interface ${name} { ${field} }`)
			.join('\n')}
		${entry('Post', 'isSticky: Boolean, hasPassword: Boolean, terms(first: Int): TermNodeList')}
		${entry('Page', 'hasPassword: Boolean')}
		${entry('Book', 'terms(first: Int): TermNodeList')}
		# WPGraphQL calls it Tide-table, which no query can spell either.
		${entry('Unspellable', 'terms(first: Int): TermNodeList')}
		type ContentType { name: String, label: String, hierarchical: Boolean, public: Boolean, publiclyQueryable: Boolean,
			hasArchive: Boolean, uri: String, graphqlSingleName: String, connectedTaxonomies: TaxonomyList }
		type Taxonomy { name: String, label: String, hierarchical: Boolean, public: Boolean }
		interface TermNode { ${term} }
		interface HierarchicalTermNode { parentDatabaseId: Int }
		type Category implements TermNode & HierarchicalTermNode { ${term}, parentDatabaseId: Int }
		type Size { name: String, sourceUrl: String, width: String, height: String }
		type Details { width: Int, height: Int, sizes: [Size] }
		type MediaItem { databaseId: Int!, modifiedGmt: String, mediaItemUrl: String, altText: String, link: String, slug: String,
			parentDatabaseId: Int, mimeType: String, title(format: Format): String, caption(format: Format): String,
			description(format: Format): String, mediaDetails: Details }
		type Avatar { url: String }
		type User { databaseId: Int!, slug: String, name: String, description: String, url: String, uri: String, avatar: Avatar }
		type Target { databaseId: Int!, isContentNode: Boolean, isTermNode: Boolean, name: String, url: String, avatar: Avatar }
		type Edge { node: Target, name: String, url: String }
		type Comment { databaseId: Int!, parentDatabaseId: Int, type: String, status: String, date: String, dateGmt: String,
			content: String, commentedOn: Edge, author: Edge }
		type Menu { databaseId: Int!, slug: String, name: String, locations: [String] }
		type MenuItem { databaseId: Int!, parentDatabaseId: Int, order: Int, label: String, url: String, description: String,
			target: String, linkRelationship: String, cssClasses: [String], menu: Edge, connectedNode: Edge }
		type GeneralSettings { url: String, homeUrl: String, title: String, description: String, language: String,
			timezone: String, dateFormat: String, timeFormat: String, startOfWeek: Int }
		type ReadingSettings { postsPerPage: Int }
		scalar BlockAttributesObject
		interface EditorBlock { ${block} }
		type CoreGroup implements EditorBlock { ${block} }
		type CoreParagraph implements EditorBlock { ${block} }
		type AcmeMeterAttributesTickMarks { ${attribute('tickText', 'tick_text')}: String }
		type AcmeMeterAttributes {
			${attribute('level')}: Float!, ${attribute('range')}: BlockAttributesObject, ${attribute('stepSize', 'step_size')}: Int
			${attribute('maxValue', 'Max-value')}: Int, ${attribute('tickMarks', 'tick_marks')}: [AcmeMeterAttributesTickMarks]
			${attribute('units')}: [String!]!
		}
		type AcmeMeter implements EditorBlock { ${block}, attributes: AcmeMeterAttributes }
		type Query {
			generalSettings: GeneralSettings, readingSettings: ReadingSettings, viewer: User
			contentNodes(${paging}, where: Where): ContentNodeList, mediaItems(${paging}, where: Where): MediaItemList
			contentTypes(${paging}): ContentTypeList, taxonomies(${paging}): TaxonomyList
			terms(${paging}, where: TermWhere): TermNodeList, users(${paging}, where: UserWhere): UserList
			comments(${paging}, where: CommentWhere): CommentList, menus(${paging}): MenuList, menuItems(${paging}): MenuItemList
		}`);
}

const cursorOf = (row: any) => btoa(`arrayconnection:${row.databaseId}`);

/** A page of a list in the database's order. A row that `isHidden` takes up a place, and gives neither a node nor a cursor. */
function page(rows: any[], { first = 10, after, where = {} }: any = {}) {
	const [only, except] = [
		where.in ?? where.include ?? where.commentIn,
		where.notIn ?? where.exclude ?? where.commentNotIn,
	].map((ids) => ids && new Set(ids.map(Number)));
	const rest = rows
		.slice(after ? rows.findIndex((row) => cursorOf(row) === after) + 1 : 0)
		.filter(({ databaseId }) => only?.has(databaseId) !== false && !except?.has(databaseId));
	const size = Math.min(first, 100);
	const nodes = rest.slice(0, size).filter(({ isHidden }) => !isHidden);
	return {
		nodes,
		pageInfo: { hasNextPage: rest.length > size, endCursor: nodes.length > 0 ? cursorOf(nodes.at(-1)) : null },
	};
}

/** A comment's cursor leads to older ones, also in ascending order. */
function pageOfComments(rows: any[], { after, ...args }: any) {
	const last = after ? Number(atob(after).split(':')[1]) : Number.POSITIVE_INFINITY;
	const older = rows.filter(({ databaseId }) => databaseId < last).sort((a, b) => a.databaseId - b.databaseId);
	return page(args.where?.order === 'ASC' ? older : older.reverse(), args);
}

const edge = (databaseId: number, more = {}) => ({ node: { databaseId, ...more } });

export function mockComment(databaseId: number, entry: number, more = {}) {
	const author = { ...edge(databaseId), name: 'A reader' };
	return { databaseId, content: '<p>Nice</p>', status: 'APPROVE', commentedOn: edge(entry), author, ...more };
}

export const CLOSED = {
	errors: [{ message: 'The field "RootQuery.contentNodes" cannot be accessed without authentication.' }],
};

export const EDITOR = { user: 'editor', password: 'aaaa bbbb cccc dddd eeee ffff' };
export const SUBSCRIBER = { user: 'subscriber', password: EDITOR.password };

export function mockEntry(databaseId: number, more: Record<string, unknown> = {}): any {
	const time = '2024-03-01T09:30:00';
	return {
		...{ __typename: 'Post', contentTypeName: 'post', databaseId, status: 'publish', slug: `entry-${databaseId}` },
		...{
			date: time,
			dateGmt: time,
			modified: time,
			modifiedGmt: time,
			authorDatabaseId: 7,
			title: `Entry ${databaseId}`,
		},
		...{ raw: '<!-- wp:paragraph --><p>Text</p><!-- /wp:paragraph -->', rendered: '<p>Text</p>', termIds: [3] },
		...more,
	};
}

/**
 * A stand-in for WPGraphQL 2.20 and Content Blocks 4.8.6 at /graphql. It is given records as WordPress stores them, and
 * changes them as those do. An entry's `rendered` may be a function of the request's URL.
 */
export async function startGraphql(entries: any[], { hasBlocks = false, hasIntrospection = true } = {}) {
	const schema = schemaOf(hasBlocks);
	const terms = Array.from({ length: 120 }, (_, index) => ({
		...{
			__typename: 'Category',
			databaseId: index + 1,
			taxonomyName: 'category',
			slug: `c${index + 1}`,
			name: `C ${index + 1}`,
		},
	}));
	terms.push({ __typename: 'Category', databaseId: 900, taxonomyName: 'desk', slug: 'secret', name: 'SECRET desk' });
	const termsOf = (entry: any) => terms.filter(({ databaseId }) => entry.termIds.includes(databaseId));
	const taxonomies = [{ name: 'category', hierarchical: true }];
	const type = (name: string, more = {}) => ({
		name,
		graphqlSingleName: name,
		connectedTaxonomies: page(taxonomies),
		...more,
	});
	const mock = {
		terms: terms as any[],
		comments: [
			mockComment(1, 1),
			mockComment(2, 1, { content: 'SECRET', status: 'HOLD' }),
			mockComment(3, 99999, { content: 'SECRET' }),
		] as any[],
		media: [{ databaseId: 9000 }] as any[],
		menuLabel: 'First',
		archiveUri: '/books/',
		/** The setting "Restrict Endpoint to Authenticated Users". */
		isRestricted: false,
		log: [] as { query: string; variables: any; isSignedIn: boolean }[],
		/** Gives a reply in place of the real one. */
		fault: undefined as ((query: string, variables: any, isSignedIn: boolean) => any) | undefined,
		/** The REST API's routes. It is closed without them. */
		routes: undefined as Record<string, unknown> | undefined,
	};

	const server = await listen(async (request, response) => {
		const url = new URL(request.url!, server.origin);
		const login = [EDITOR, SUBSCRIBER].find(
			(it) => request.headers.authorization === `Basic ${btoa(`${it.user}:${it.password}`)}`,
		);
		if (url.pathname !== '/graphql') {
			const route = url.searchParams.get('rest_route');
			const routes: Record<string, unknown> = { '/': { name: 'Mock', home: server.origin }, ...mock.routes };
			const given =
				Number(url.searchParams.get('offset')) > 0 || Number(url.searchParams.get('page')) > 1
					? []
					: (routes[route ?? ''] ?? []);
			const data = mock.routes && route && (typeof given === 'function' ? given(login !== undefined) : given);
			return void response.writeHead(data ? 200 : 404).end(data ? JSON.stringify(data) : '<html></html>');
		}
		const { query, variables } = (await json(request)) as any;
		mock.log.push({ query, variables, isSignedIn: login !== undefined });
		const mayEdit = login === EDITOR;
		const field =
			(saved: unknown, rendered: unknown) =>
			({ format }: any) =>
				(format === 'RAW' ? mayEdit && saved : rendered) || null;
		// A visitor gets nothing of a private type or taxonomy, but all terms.
		const nodes = entries.map((entry) => ({
			...entry,
			isHidden: !login && (entry.isForMembers || entry.contentTypeName === 'lead'),
			slug: decodeURIComponent(entry.slug),
			link: decodeURIComponent(`${server.origin}/${entry.slug}/`),
			guid: `http://old.example/${entry.slug}`,
			title: field(entry.title, decodeHTML(entry.title)),
			content: field(entry.raw, typeof entry.rendered === 'function' ? entry.rendered(url) : entry.rendered),
			menuOrder: Math.abs(entry.menuOrder) || null,
			realOrder: entry.menuOrder ?? 0,
			terms: (args: any) => page(termsOf(entry), args),
		}));
		const sizes = [{ name: 'medium', sourceUrl: `${server.origin}/a-300x200.jpg`, width: '300', height: '200' }];
		const paragraph = (html?: string) => html && `<p>${html}</p>\n`;
		const ifEditor = (fields: object) => (mayEdit ? fields : {});
		const open = ifEditor({ public: true, publiclyQueryable: true, hasArchive: true });
		const lists = {
			contentTypes: [
				type('post', { ...open, uri: '/' }),
				type('page', { connectedTaxonomies: page([]) }),
				type('book', { ...open, uri: mock.archiveUri }),
				type('tide-table', { ...open, ...ifEditor({ hasArchive: false }) }),
				...(login ? [type('lead', { connectedTaxonomies: page([]), public: null, publiclyQueryable: false })] : []),
			],
			taxonomies: login ? [...taxonomies, { name: 'desk' }].map((it) => ({ ...it, public: true })) : taxonomies,
			users: [{ databaseId: 7, slug: 'desk', name: 'The desk', uri: '/author/desk/' }],
			mediaItems: mock.media.map(({ title = 'A file', caption, description, ...item }) => ({
				...{
					modifiedGmt: '2024-01-01T00:00:00',
					mediaItemUrl: `${server.origin}/a.jpg`,
					mediaDetails: { sizes },
					...item,
				},
				isHidden: !login && item.isHidden,
				title: field(title, decodeHTML(title)),
				caption: field(caption, paragraph(caption ?? description)),
				description: field(description, paragraph(description)),
			})),
			menus: [{ databaseId: 500, slug: 'main', name: 'Main', locations: ['MAIN_MENU'] }],
			menuItems: [
				{
					databaseId: 501,
					label: decodeHTML(mock.menuLabel),
					menu: edge(500),
					connectedNode: edge(1, { isContentNode: true }),
				},
			],
		};
		const rootValue = {
			...Object.fromEntries(Object.entries(lists).map(([name, rows]) => [name, (args: any) => page(rows, args)])),
			contentNodes({ where = {}, ...args }: any) {
				const rows = nodes.filter(({ hasPassword }) => hasPassword || !where.hasPassword);
				if (where.orderby?.[0].field === 'MENU_ORDER') rows.sort((a, b) => a.realOrder - b.realOrder);
				if (where.orderby?.[0].order === 'DESC') rows.reverse();
				if (where.orderby?.[0].field === 'MODIFIED') rows.sort((a, b) => b.modifiedGmt.localeCompare(a.modifiedGmt));
				return page(rows, { ...args, where });
			},
			comments: (args: any) => pageOfComments(mock.comments, args),
			terms(args: any) {
				const [id] = args.where.objectIds ?? [];
				const rows = id ? termsOf(entries.find((it) => it.databaseId === Number(id))) : terms;
				return page(
					rows.map((it) => ({ ...it, slug: decodeURIComponent(it.slug), name: decodeHTML(it.name) })),
					args,
				);
			},
			generalSettings: { url: server.origin, title: 'Mock', language: 'de_DE_formal', timezone: 'Europe/Berlin' },
			readingSettings: { postsPerPage: 4 },
			viewer: login && { databaseId: 7 },
		};
		const errors = [
			...(mock.isRestricted && !login ? CLOSED.errors : []),
			...(hasIntrospection ? [] : validate(schema, parse(query), [NoSchemaIntrospectionCustomRule])),
		];
		const answer =
			errors.length > 0 ? { errors } : await graphql({ schema, source: query, variableValues: variables, rootValue });
		const reply = mock.fault?.(query, variables, login !== undefined) ?? answer;
		response.writeHead(reply.status ?? 200).end(reply.page ?? JSON.stringify(reply));
	});
	return Object.assign(mock, server);
}

/** Starts it for one test. `sync` and `fail` are an editor's, unless they are given another account. */
export async function serve(...input: Parameters<typeof startGraphql>) {
	const server = await startGraphql(...input);
	onTestFinished(() => server.close());
	return {
		server,
		sync: (trial?: Trial) => load(server.origin, { isGraphql: true, account: EDITOR, ...trial }),
		fail: (trial?: Trial) => failure(server.origin, { isGraphql: true, account: EDITOR, ...trial }),
	};
}

export const many = (count: number) => Array.from({ length: count }, (_, index) => mockEntry(index + 1));
export const idsOf = (records: { id?: number }[]) => records.map(({ id }) => id);
