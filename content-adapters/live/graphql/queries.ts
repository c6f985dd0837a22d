/** Every query, in WPGraphQL 2's schema. */

export const GRAPHQL_NAME = /^[A-Za-z_]\w*$/;

/** A connection of the root query. */
export interface List {
	name: string;
	field: string;
	where: string;
	selection: string;
	/** What its `where` calls a list of ids to keep to and one to leave out, and their type. */
	byId?: { only: string; except: string; type: string };
}

export interface IdFilter {
	is: 'only' | 'except';
	ids: readonly number[];
}

const OF_POSTS = { only: 'in', except: 'notIn', type: 'ID' };
const BY_ID: Record<string, List['byId']> = {
	contentNodes: OF_POSTS,
	mediaItems: OF_POSTS,
	comments: { only: 'commentIn', except: 'commentNotIn', type: 'ID' },
	terms: { only: 'include', except: 'exclude', type: 'ID' },
	users: { only: 'include', except: 'exclude', type: 'Int' },
};

function connection(name: string, field: string, where: string, selection: string): List {
	return { name, field, where, selection, byId: BY_ID[field] };
}

/** The query for one page, which it calls `list`. With a filter it takes `$ids`. */
export function listQuery({ name, field, where, selection, byId }: List, filter?: IdFilter): string {
	const conditions = [filter && byId && `${byId[filter.is]}: $ids`, where].filter(Boolean).join(', ');
	const page = `first: $first, after: $after${conditions && `, where: { ${conditions} }`}`;
	return `query ${name}($first: Int!, $after: String${filter && byId ? `, $ids: [${byId.type}]` : ''}) {
		list: ${field}(${page}) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }
	}`;
}

/** Oldest first, so that what is published during a sync comes at the end. */
const OLDEST = 'orderby: [{ field: DATE, order: ASC }]';
const PUBLIC = 'status: PUBLISH, hasPassword: false';

export const HELLO = 'query Hello { generalSettings { url homeUrl } viewer { databaseId } }';

export const HAS_SETTINGS = 'query HasSettings { __type(name: "ReadingSettings") { name } }';

/** WPGraphQL makes these fields from WordPress's registered settings, so not every schema has them. */
export const SETTINGS = `query Settings {
	generalSettings { title description language timezone dateFormat timeFormat startOfWeek }
	readingSettings { postsPerPage }
}`;

export const TYPES = connection(
	'Types',
	'contentTypes',
	'',
	'name label hierarchical public publiclyQueryable uri graphqlSingleName connectedTaxonomies { nodes { name } }',
);

/** WPGraphQL says `public: true` of every taxonomy, so that is not asked. */
export const TAXONOMIES = connection('Taxonomies', 'taxonomies', '', 'name label hierarchical');

export const LISTED = connection('Listed', 'contentNodes', `${PUBLIC}, ${OLDEST}`, 'databaseId');

export const BY_MENU_ORDER: List = connection(
	'Order',
	'contentNodes',
	`${PUBLIC}, orderby: [{ field: MENU_ORDER, order: ASC }]`,
	'databaseId ... on NodeWithPageAttributes { menuOrder }',
);

const SOME_TERMS = 'pageInfo { hasNextPage } nodes { databaseId }';

/** `withTerms` names the GraphQL types that have taxonomies, since no interface has `terms`. */
export function entriesList(withTerms: readonly string[]): List {
	return connection(
		'Entries',
		'contentNodes',
		`${PUBLIC}, ${OLDEST}`,
		`databaseId contentTypeName modifiedGmt link guid status isRestricted isFrontPage isPostsPage
		... on NodeWithAuthor { authorDatabaseId }
		... on NodeWithFeaturedImage { featuredImageDatabaseId }
		... on NodeWithPageAttributes { menuOrder }
		... on HierarchicalContentNode { parentDatabaseId }
		... on Post { isSticky hasPassword }
		... on Page { hasPassword }
		${withTerms.map((type) => `... on ${type} { terms(first: 100) { ${SOME_TERMS} } }`).join('\n')}`,
	);
}

/** The first terms of each of these entries, as `of<id>`. */
export function termsQuery(ids: readonly number[]): string {
	const fields = ids.map((id) => `of${id}: terms(first: 100, where: { objectIds: [${id}] }) { ${SOME_TERMS} }`);
	return `query TermsOfEntries { ${fields.join(' ')} }`;
}

export type Format = 'RAW' | 'RENDERED';

export function bodiesList(format: Format): List {
	return connection(
		'Bodies',
		'contentNodes',
		`${PUBLIC}, ${OLDEST}`,
		`databaseId contentTypeName status isRestricted slug date dateGmt modified
		... on NodeWithTitle { title(format: ${format}) }
		... on NodeWithContentEditor { content(format: ${format}) }
		... on NodeWithExcerpt { excerpt(format: ${format}) }
		... on NodeWithComments { commentStatus }`,
	);
}

export const LOCKED = connection(
	'Locked',
	'contentNodes',
	`status: PUBLISH, hasPassword: true, ${OLDEST}`,
	'databaseId link',
);

export const MEDIA = connection(
	'Media',
	'mediaItems',
	OLDEST,
	'databaseId modifiedGmt mediaItemUrl altText link parentDatabaseId',
);

/** The saved texts are `null` for a reader who may not edit. */
export const MEDIA_BODIES = connection(
	'Files',
	'mediaItems',
	OLDEST,
	`databaseId slug mimeType title caption description mediaDetails { width height sizes { name sourceUrl width height } }
	savedTitle: title(format: RAW) savedCaption: caption(format: RAW) savedDescription: description(format: RAW)`,
);

export const TERMS = connection(
	'Terms',
	'terms',
	'hideEmpty: false, orderby: TERM_ID, order: ASC',
	'databaseId taxonomyName slug name description link ... on HierarchicalTermNode { parentDatabaseId }',
);

export function termsOfEntry(id: number): List {
	return connection('Tags', 'terms', `objectIds: [${id}], orderby: TERM_ID, order: ASC`, 'databaseId');
}

export const AUTHORS = connection('Authors', 'users', '', 'databaseId slug name description url uri avatar { url }');

/** Newest first, since a comment's cursor leads backwards whatever the order. The edge has the name that was given then. */
export const COMMENTS = connection(
	'Comments',
	'comments',
	'statusIn: [APPROVE], orderby: COMMENT_ID, order: DESC',
	`databaseId parentDatabaseId type status date dateGmt content commentedOn { node { databaseId } }
	author { name url node { __typename databaseId avatar { url } } }`,
);

export const MENUS = connection('Menus', 'menus', '', 'databaseId slug name');

export const MENU_LOCATIONS = 'query Locations { menus(first: 100) { nodes { databaseId locations } } }';

export const MENU_ITEMS = connection(
	'Items',
	'menuItems',
	'',
	`databaseId parentDatabaseId order label url description target linkRelationship cssClasses
	menu { node { databaseId } } connectedNode { node { databaseId isContentNode isTermNode } }`,
);

const recent = (field: string): string =>
	`contentNodes(first: 100, where: { ${PUBLIC}, orderby: [{ field: ${field}, order: DESC }] }) { nodes { databaseId modifiedGmt link } }`;

/** A scheduled entry keeps its modification time when it is published, so the newest are asked for too. */
export const RECENT_ENTRIES = `query RecentEntries { edited: ${recent('MODIFIED')} newest: ${recent('DATE')} }`;

/** WPGraphQL gives no totals, so only its terms' counts show that an old entry has gone. */
export const RECENT_RECORDS = `query RecentRecords {
	terms(first: 100, where: { orderby: COUNT, order: DESC }) { nodes { databaseId name description link count } }
	users(first: 100, where: { hasPublishedPosts: [POST, PAGE] }) { nodes { databaseId name description url uri } }
	comments(first: 20, where: { statusIn: [APPROVE], orderby: COMMENT_ID, order: DESC }) { nodes { databaseId content } }
	menuItems(first: 100) { nodes { databaseId parentDatabaseId order label url } }
}`;

/** The rest are in the schema that WPGraphQL Content Blocks adds. */
export const HAS_BLOCKS =
	'query Blocks { contentNodes(first: 1) { nodes { ... on NodeWithEditorBlocks { __typename } } } }';

export const BLOCK_TYPES = 'query BlockTypes { __type(name: "EditorBlock") { possibleTypes { name } } }';

export function fieldsQuery(types: readonly string[]): string {
	const type = 'name kind ofType { name kind ofType { name kind ofType { name kind } } }';
	const fields = types.map(
		(name) => `${name}: __type(name: "${name}") { fields { name description type { ${type} } } }`,
	);
	return `query Attributes { ${fields.join(' ')} }`;
}

export function blocksList(attributes: string): List {
	const block = `__typename name clientId parentClientId renderedHtml ${attributes}`;
	const selection = `databaseId ... on NodeWithEditorBlocks { editorBlocks(flat: true) { ${block} } }`;
	return connection('EditorBlocks', 'contentNodes', `${PUBLIC}, ${OLDEST}`, selection);
}
