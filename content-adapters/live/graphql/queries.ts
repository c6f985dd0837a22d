/** Every query, in WPGraphQL 2's schema. */

function connection(name: string, field: string, where: string, selection: string, variables = ''): string {
	const page = `first: $first, after: $after${where && `, where: { ${where} }`}`;
	return `query ${name}($first: Int!, $after: String${variables}) {
		list: ${field}(${page}) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }
	}`;
}

const IDS = ', $ids: [ID]';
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
	'name label hierarchical public publiclyQueryable hasArchive uri graphqlSingleName connectedTaxonomies { nodes { name } }',
);

/** WPGraphQL says `public: true` of every taxonomy, so that is not asked. */
export const TAXONOMIES = connection('Taxonomies', 'taxonomies', '', 'name label hierarchical');

export const LISTED = connection('Listed', 'contentNodes', `${PUBLIC}, ${OLDEST}`, 'databaseId');

/** `withTerms` names the GraphQL types that have taxonomies, since no interface has `terms`. */
export function entriesQuery(withTerms: readonly string[]): string {
	const terms = 'terms(first: 100) { pageInfo { hasNextPage } nodes { databaseId } }';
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
		${withTerms.map((type) => `... on ${type} { ${terms} }`).join('\n')}`,
	);
}

/** `more` is a further selection. */
export function bodiesQuery(format: 'RAW' | 'RENDERED', more = ''): string {
	return connection(
		'Bodies',
		'contentNodes',
		`in: $ids, ${PUBLIC}, ${OLDEST}`,
		`databaseId contentTypeName status isRestricted slug date dateGmt modified
		... on NodeWithTitle { title(format: ${format}) }
		... on NodeWithContentEditor { content(format: ${format}) }
		... on NodeWithExcerpt { excerpt(format: ${format}) }
		... on NodeWithComments { commentStatus }
		${more}`,
		IDS,
	);
}

export const MEDIA = connection(
	'Media',
	'mediaItems',
	OLDEST,
	'databaseId modifiedGmt mediaItemUrl altText link parentDatabaseId',
);

export const MEDIA_BODIES = connection(
	'Files',
	'mediaItems',
	`in: $ids, ${OLDEST}`,
	'databaseId slug mimeType title caption description mediaDetails { width height sizes { name sourceUrl width height } }',
	IDS,
);

export const TERMS = connection(
	'Terms',
	'terms',
	'hideEmpty: false, orderby: TERM_ID, order: ASC',
	'databaseId taxonomyName slug name description link ... on HierarchicalTermNode { parentDatabaseId }',
);

export const TERMS_OF_ENTRY = connection('Tags', 'terms', 'objectIds: $ids', 'databaseId', IDS);

export const AUTHORS = connection(
	'Authors',
	'users',
	'include: $ids',
	'databaseId slug name description url uri avatar { url }',
	', $ids: [Int]',
);

export const COMMENTS = connection(
	'Comments',
	'comments',
	'statusIn: [APPROVE], order: ASC',
	`databaseId parentDatabaseId type status date dateGmt content commentedOn { node { databaseId } }
	author { node { __typename databaseId name url avatar { url } } }`,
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

/** The rest are in the schema that WPGraphQL Content Blocks adds. */
export const HAS_BLOCKS =
	'query Blocks { contentNodes(first: 1) { nodes { ... on NodeWithEditorBlocks { __typename } } } }';

export const BLOCK_TYPES = 'query BlockTypes { __type(name: "EditorBlock") { possibleTypes { name } } }';

export function attributesQuery(types: readonly string[]): string {
	const selection = 'fields { name type { name kind ofType { name kind } } }';
	return `query Attributes { ${types.map((type) => `${type}: __type(name: "${type}Attributes") { ${selection} }`).join(' ')} }`;
}

export function blocksSelection(attributes: string): string {
	return `... on NodeWithEditorBlocks { editorBlocks(flat: true) { __typename name clientId parentClientId renderedHtml ${attributes} } }`;
}
