import { json } from 'node:stream/consumers';
import { buildSchema, graphql, NoSchemaIntrospectionCustomRule, parse, validate } from 'graphql';
import { listen } from '../../support/listen.ts';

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
const term = 'databaseId: Int!, taxonomyName: String, slug: String, name: String, description: String, link: String';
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
		enum Word { PUBLISH DATE ASC TERM_ID APPROVE }
		input Order { field: Word!, order: Word! }
		input Where { in: [ID], status: Word, hasPassword: Boolean, orderby: [Order] }
		input TermWhere { hideEmpty: Boolean, orderby: Word, order: Word, objectIds: [ID] }
		input UserWhere { include: [Int] }
		input CommentWhere { statusIn: [Word], order: Word }
		type PageInfo { hasNextPage: Boolean!, endCursor: String }
		${LISTS.map(connection).join('\n')}
		interface ContentNode { ${node} }
		${Object.entries(all)
			.map(([name, field]) => `interface ${name} { ${field} }`)
			.join('\n')}
		${entry('Post', 'isSticky: Boolean, hasPassword: Boolean, terms(first: Int): TermNodeList')}
		${entry('Page', 'hasPassword: Boolean')}
		${entry('Book', 'terms(first: Int): TermNodeList')}
		type ContentType { name: String, label: String, hierarchical: Boolean, public: Boolean, publiclyQueryable: Boolean,
			hasArchive: Boolean, uri: String, graphqlSingleName: String, connectedTaxonomies: TaxonomyList }
		type Taxonomy { name: String, label: String, hierarchical: Boolean, public: Boolean }
		interface TermNode { ${term} }
		interface HierarchicalTermNode { parentDatabaseId: Int }
		type Category implements TermNode & HierarchicalTermNode { ${term}, parentDatabaseId: Int }
		type Size { name: String, sourceUrl: String, width: String, height: String }
		type Details { width: Int, height: Int, sizes: [Size] }
		type MediaItem { databaseId: Int!, modifiedGmt: String, mediaItemUrl: String, altText: String, link: String, slug: String,
			parentDatabaseId: Int, mimeType: String, title: String, caption: String, description: String, mediaDetails: Details }
		type Avatar { url: String }
		type User { databaseId: Int!, slug: String, name: String, description: String, url: String, uri: String, avatar: Avatar }
		type Target { databaseId: Int!, isContentNode: Boolean, isTermNode: Boolean, name: String, url: String, avatar: Avatar }
		type Edge { node: Target }
		type Comment { databaseId: Int!, parentDatabaseId: Int, type: String, status: String, date: String, dateGmt: String,
			content: String, commentedOn: Edge, author: Edge }
		type Menu { databaseId: Int!, slug: String, name: String }
		type MenuItem { databaseId: Int!, parentDatabaseId: Int, order: Int, label: String, url: String, description: String,
			target: String, linkRelationship: String, cssClasses: [String], menu: Edge, connectedNode: Edge }
		type GeneralSettings { url: String, homeUrl: String, title: String, description: String, language: String,
			timezone: String, dateFormat: String, timeFormat: String, startOfWeek: Int }
		type ReadingSettings { postsPerPage: Int }
		scalar BlockAttributesObject
		interface EditorBlock { ${block} }
		type CoreGroup implements EditorBlock { ${block} }
		type AcmeMeterAttributes { level: Float!, range: BlockAttributesObject }
		type AcmeMeter implements EditorBlock { ${block}, attributes: AcmeMeterAttributes }
		type Query {
			generalSettings: GeneralSettings, readingSettings: ReadingSettings, viewer: User
			contentNodes(${paging}, where: Where): ContentNodeList, mediaItems(${paging}, where: Where): MediaItemList
			contentTypes(${paging}): ContentTypeList, taxonomies(${paging}): TaxonomyList
			terms(${paging}, where: TermWhere): TermNodeList, users(${paging}, where: UserWhere): UserList
			comments(${paging}, where: CommentWhere): CommentList, menus(${paging}): MenuList, menuItems(${paging}): MenuItemList
		}`);
}

function page(rows: any[], { first = 10, after, where }: any = {}) {
	const wanted = (where?.in ?? where?.include)?.map(Number);
	const rest = rows.filter((row) => (!wanted || wanted.includes(row.databaseId)) && !(row.databaseId <= Number(after)));
	const nodes = rest.slice(0, Math.min(first, 100));
	return { nodes, pageInfo: { hasNextPage: rest.length > nodes.length, endCursor: String(nodes.at(-1)?.databaseId) } };
}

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

/** A stand-in for WPGraphQL at /graphql. Other paths go to `otherwise`. */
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
	const edge = (databaseId: number, more = {}) => ({ node: { databaseId, ...more } });
	const comment = (databaseId: number, entry: number, content: string, status = 'APPROVE') => ({
		...{ databaseId, content, status, commentedOn: edge(entry), author: edge(databaseId, { name: 'A reader' }) },
	});
	const mock = {
		log: [] as { query: string; variables: any; isSignedIn: boolean }[],
		/** Gives a reply in place of the real one. */
		fault: undefined as ((query: string, variables: any, isSignedIn: boolean) => any) | undefined,
		otherwise: undefined as ((url: URL) => unknown) | undefined,
	};

	const server = await listen(async (request, response) => {
		const url = new URL(request.url!, server.origin);
		if (url.pathname !== '/graphql') {
			const data = mock.otherwise?.(url);
			return void response.writeHead(data ? 200 : 404).end(data ? JSON.stringify(data) : '<html></html>');
		}
		const { query, variables } = (await json(request)) as any;
		const login = [EDITOR, SUBSCRIBER].find(
			(it) => request.headers.authorization === `Basic ${btoa(`${it.user}:${it.password}`)}`,
		);
		mock.log.push({ query, variables, isSignedIn: login !== undefined });
		// As WPGraphQL 2.20 answers: a visitor gets nothing of a private type or taxonomy, but all terms.
		const listed = entries.filter((it) => login || !(it.isForMembers || it.contentTypeName === 'lead'));
		const nodes = listed.map((entry) => ({
			...entry,
			link: `${server.origin}/${entry.slug}/`,
			guid: `http://old.example/${entry.slug}`,
			content: ({ format }: any) => (format === 'RAW' ? login === EDITOR && entry.raw : entry.rendered) || null,
			terms: (args: any) => page(termsOf(entry), args),
		}));
		const sizes = [{ name: 'medium', sourceUrl: `${server.origin}/a-300x200.jpg`, width: '300', height: '200' }];
		const lists = {
			contentNodes: nodes,
			contentTypes: [
				type('post'),
				type('page', { connectedTaxonomies: page([]) }),
				type('book', { hasArchive: true, uri: '/books/' }),
				...(login ? [type('lead', { connectedTaxonomies: page([]), public: null, publiclyQueryable: false })] : []),
			],
			taxonomies: login ? [...taxonomies, { name: 'desk' }].map((it) => ({ ...it, public: true })) : taxonomies,
			users: [{ databaseId: 7, slug: 'desk', name: 'The desk', uri: '/author/desk/' }],
			mediaItems: [
				{
					databaseId: 9000,
					modifiedGmt: '2024-01-01T00:00:00',
					mediaItemUrl: `${server.origin}/a.jpg`,
					mediaDetails: { sizes },
				},
			],
			comments: [comment(1, 1, '<p>Nice</p>'), comment(2, 1, 'SECRET', 'HOLD'), comment(3, 99999, 'SECRET')],
			menus: [{ databaseId: 500, slug: 'main', name: 'Main' }],
			menuItems: [
				{ databaseId: 501, label: 'First', menu: edge(500), connectedNode: edge(1, { isContentNode: true }) },
			],
		};
		const rootValue = {
			...Object.fromEntries(Object.entries(lists).map(([name, rows]) => [name, (args: any) => page(rows, args)])),
			terms: (args: any) =>
				page(
					args.where.objectIds
						? termsOf(entries.find((it) => it.databaseId === Number(args.where.objectIds[0])))
						: terms,
					args,
				),
			generalSettings: { url: server.origin, title: 'Mock', language: 'de_DE_formal', timezone: 'Europe/Berlin' },
			readingSettings: { postsPerPage: 4 },
			viewer: login && { databaseId: 7 },
		};
		const errors = hasIntrospection ? [] : validate(schema, parse(query), [NoSchemaIntrospectionCustomRule]);
		const answer =
			errors.length > 0 ? { errors } : await graphql({ schema, source: query, variableValues: variables, rootValue });
		const reply = mock.fault?.(query, variables, login !== undefined) ?? answer;
		response.writeHead(reply.status ?? 200).end(reply.page ?? JSON.stringify(reply));
	});
	return Object.assign(mock, server);
}
