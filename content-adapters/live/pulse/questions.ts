/** The few requests that between them show nearly any change of a site. Their number does not grow with its content. */

import { asObject } from '../../../src/values/json.ts';
import { ignoreFailure } from '../connection/answer.ts';
import type { Question, Survey } from '../connection/question.ts';
import { folderOn } from '../connection/values.ts';
import { HOSTED_ROOT } from '../rest-api/api.ts';
import { type Connection, INDEX_FIELDS } from '../rest-api/discover.ts';
import { homePageUrl, SETTINGS_FIELDS } from '../rest-api/settings.ts';
import { readActiveTheme, userStylesRoute } from '../rest-api/theme.ts';
import { isCore, type RestTaxonomy, type RestType } from '../rest-api/types.ts';

type RestQuestion = Omit<Extract<Question, { kind: 'rest' }>, 'kind' | 'url'>;

/** An edit brings an entry to the top. A scheduled one keeps its old time when it is published, and shows in the total. */
const LAST_EDITED = { orderby: 'modified', order: 'desc', per_page: 100 };
/** Not `meta`, in which plugins count their visitors. */
const ENTRY_FIELDS = 'id,modified_gmt,link,author,parent,menu_order,sticky,featured_media';

function listQuestions({ api, now }: Connection, types: RestType[], taxonomies: RestTaxonomy[]): RestQuestion[] {
	const soon = new Date(now + 1000).toISOString();
	const ofType = (type: RestType): RestQuestion => {
		const { name, label = name, route, termFields } = type;
		const needsRecords = name === 'wp_block';
		// A visitor may not read synced patterns, but may count those that have not been edited since.
		if (needsRecords && !api.isSignedIn)
			return { about: label, route, query: { modified_before: soon, per_page: 1, _fields: 'id' }, needsRecords };
		const query = { ...LAST_EDITED, _fields: [ENTRY_FIELDS, ...termFields] };
		return { about: label, route, query, isNeeded: isCore(type), needsRecords };
	};
	return [
		...types.map(ofType),
		...taxonomies.map(({ name, label = name, route }) => ({
			about: label,
			route,
			query: { orderby: 'count', order: 'desc', per_page: 100, _fields: 'id,name,description,parent,link' },
			needsRecords: true,
		})),
		{
			about: 'Media',
			route: 'wp/v2/media',
			// What is uploaded later is for a draft, until an entry changes.
			query: { ...LAST_EDITED, per_page: 20, before: soon, _fields: 'id,modified_gmt,source_url,alt_text' },
			needsRecords: true,
		},
		{
			about: 'Comments',
			route: 'wp/v2/comments',
			query: { per_page: 20, type: api.isSignedIn ? 'all' : undefined, _fields: 'id,author_name,content' },
		},
	];
}

/** What only credentials show. A visitor sees part of it on the front page. */
async function designQuestions({ api }: Connection): Promise<RestQuestion[]> {
	if (!api.isSignedIn) return [];
	const theme = asObject(await readActiveTheme(api).catch(ignoreFailure));
	const styles = userStylesRoute(theme);
	const templates = { _fields: 'id,wp_id,modified' };
	return [
		{ about: 'Settings', route: 'wp/v2/settings', query: { _fields: SETTINGS_FIELDS } },
		{
			about: 'Menus',
			route: 'wp/v2/menu-items',
			query: { per_page: 100, _fields: 'id,title,url,parent,menu_order,menus,target,classes' },
		},
		...(theme.is_block_theme === false
			? []
			: [
					{ about: 'Templates', route: 'wp/v2/templates', query: templates },
					{ about: 'Template parts', route: 'wp/v2/template-parts', query: templates },
					...(styles ? [{ about: 'Styles', route: styles, query: { _fields: 'settings,styles' } }] : []),
				]),
	];
}

export async function restSurvey(
	connection: Connection,
	types: RestType[],
	taxonomies: RestTaxonomy[],
): Promise<Survey> {
	const { api, index } = connection;
	const { languages } = api;
	const queries = languages?.rules.filters === 'all' ? languages.all.map(({ slug }) => languages.query(slug)) : [{}];
	const all: RestQuestion[] = [
		...listQuestions(connection, types, taxonomies).flatMap((it) =>
			queries.map((more) => ({ ...it, query: { ...it.query, ...more } })),
		),
		{
			about: 'Authors',
			route: 'wp/v2/users',
			query: { has_published_posts: 'true', per_page: 100, _fields: 'id,name,description,url,link' },
		},
		{ about: 'Settings', route: '', query: { _fields: INDEX_FIELDS } },
		...(await designQuestions(connection)),
	];
	const questions = all.map((it): Question => ({ ...it, kind: 'rest', url: api.root.href }));
	return {
		questions: [...questions, ...frontPage(homePageUrl(api, index))],
		// WordPress.com runs its own.
		cron: HOSTED_ROOT.test(api.root.pathname) ? undefined : new URL('wp-cron.php', folderOn(api.root, index.url)).href,
	};
}

/** It shows the header, the footer, widgets and the theme's CSS, of which no API tells a visitor. */
export function frontPage(url: URL | undefined): Question[] {
	return url ? [{ about: 'The front page', kind: 'page', url: url.href }] : [];
}
