/** Terms, authors, comments and menus. They have no modification time, so every sync reads them whole. */

import type { SourceAuthor, SourceComment, SourceMenu, SourceMenuItem, SourceTerm } from '../../../src/site/source.ts';
import { asObject, isObject } from '../../../src/values/json.ts';
import { ApiError } from '../connection/answer.ts';
import { orLastGood } from '../connection/last-good.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { avatarHash, dateTime, number, positive, type Row, slugAndName, text, texts } from '../connection/values.ts';
import { type Api, isClosed } from './api.ts';
import { type ListRequest, readByIds, readList } from './lists.ts';
import type { RestTaxonomy } from './types.ts';

/** Other types are editors' notes and plugins' logs. */
export const COMMENT_TYPES = ['comment', 'pingback', 'trackback', 'review', 'webmention'];

/** WordPress gives three URLs for each avatar, which outweigh most comments. */
function avatarField(name: string, { avatars }: SyncContext): string[] {
	return avatars === 'gravatar' ? [name] : [];
}

/** For `catch`, on a list that a site may close. It warns if `missed` names what the site is then built without. */
function doWithout(api: Api, { warn }: SyncContext, missed?: string): (error: unknown) => never[] {
	return (error) => {
		if (!isClosed(error, api.isSignedIn)) throw error;
		if (missed) warn(`The site is built without its ${missed}. ${error.message}`, error.advice);
		return [];
	};
}

export function readOptionalList(api: Api, request: ListRequest, context: SyncContext, missed: string): Promise<Row[]> {
	return readList(api, { ...request, progress: context.progress }).catch(doWithout(api, context, missed));
}

/** As `doWithout`, but with no warning where the site lacks the route, as when a plugin turns comments off. */
function doWithoutFeature(api: Api, context: SyncContext, missed?: string): (error: unknown) => never[] {
	return (error) =>
		doWithout(api, context, error instanceof ApiError && error.status === 404 ? undefined : missed)(error);
}

/** All terms of a taxonomy, or those among `ids`. */
export async function readTerms(
	api: Api,
	{ name, route }: RestTaxonomy,
	context: SyncContext,
	ids?: readonly number[],
): Promise<SourceTerm[]> {
	const query = { _fields: ['id,slug,name,description,parent,link', ...(api.languages?.rules.fields ?? [])] };
	const rows = ids
		? await readByIds(api, { route, query }, ids)
		: await readOptionalList(api, { route, query, isNumbered: true }, context, `terms of "${name}"`);
	return rows.map((row) => ({
		id: row.id,
		taxonomy: name,
		...slugAndName(row),
		description: text(row.description),
		parent: positive(row.parent),
		link: text(row.link),
		...api.languages?.fieldsOf(route, row),
	}));
}

export function toAuthor(row: Row): SourceAuthor {
	return {
		id: row.id,
		...slugAndName(row),
		description: text(row.description),
		url: text(row.url),
		link: text(row.link),
		avatarHash: avatarHash(Object.values(asObject(row.avatar_urls))[0]),
	};
}

export interface AuthorsRequest {
	/** With it, an editor also gets those who have published nothing yet. */
	who?: 'authors';
	/** Finds them in another way, where the route is closed or a plugin empties it. */
	otherwise?(): Promise<SourceAuthor[]>;
}

export async function readAuthors(
	api: Api,
	ids: readonly number[],
	context: SyncContext,
	{ who, otherwise }: AuthorsRequest = {},
): Promise<SourceAuthor[]> {
	const query = { _fields: ['id,slug,name,description,url,link', ...avatarField('avatar_urls', context)], who };
	const authors = readByIds(api, { route: 'wp/v2/users', query }, ids).then(
		async (rows) => (rows.length === 0 && ids.length > 0 && (await otherwise?.())) || rows.map(toAuthor),
		async (error) => {
			const found = error instanceof ApiError && error.isClosed ? await otherwise?.() : undefined;
			return found?.length ? found : Promise.reject(error);
		},
	);
	return orLastGood('authors', authors, context.last?.site.authors, context, (error) => {
		// Security plugins and firewalls close this one route, to hide login names.
		if (!(error instanceof ApiError) || !error.isClosed) throw error;
		context.warn(
			`The site is built without its authors. ${error.message}`,
			'Let wp/v2/users through, or set credentials.',
		);
		return [];
	});
}

function toComment(row: Row): SourceComment {
	return {
		id: row.id,
		entry: positive(row.post) ?? 0,
		parent: positive(row.parent),
		type: text(row.type),
		authorName: text(row.author_name) ?? '',
		authorUrl: text(row.author_url),
		author: positive(row.author),
		avatarHash: avatarHash(Object.values(asObject(row.author_avatar_urls))[0]),
		date: dateTime(row.date),
		dateGmt: dateTime(row.date_gmt),
		content: text(asObject(row.content).rendered) ?? '',
		isRendered: true,
	};
}

/** The view context has approved comments only, and no email or IP address. */
export function readComments(api: Api, context: SyncContext): Promise<SourceComment[]> {
	const own = 'id,post,parent,type,author,author_name,author_url,date,date_gmt,content';
	const _fields = [own, ...avatarField('author_avatar_urls', context)];
	// A visitor may not ask for pingbacks.
	const query = { _fields, type: api.isSignedIn ? 'all' : undefined };
	const comments = readList(api, { route: 'wp/v2/comments', query, progress: context.progress }).then((rows) =>
		rows.filter((row) => COMMENT_TYPES.includes(text(row.type) ?? 'comment')).map(toComment),
	);
	const whenClosed = doWithoutFeature(api, context, 'comments');
	return orLastGood('comments', comments, context.last?.site.comments, context, whenClosed);
}

function toMenuItem(row: Row): SourceMenuItem {
	const entry = row.type === 'post_type' ? positive(row.object_id) : undefined;
	const term = row.type === 'taxonomy' ? positive(row.object_id) : undefined;
	return {
		id: row.id,
		parent: positive(row.parent),
		order: number(row.menu_order),
		label: text(asObject(row.title).rendered),
		entry,
		term,
		url: (entry ?? term) ? undefined : text(row.url),
		description: text(text(row.description)?.trim()),
		opensInNewTab: row.target === '_blank',
		rel: text(texts(row.xfn).join(' ')),
		classes: texts(row.classes),
		...(isObject(row.meta) && { meta: row.meta }),
	};
}

async function listMenus(api: Api): Promise<SourceMenu[]> {
	const menus = await readList(api, {
		route: 'wp/v2/menus',
		query: { _fields: 'id,slug,name,locations' },
		isNumbered: true,
	});
	if (menus.length === 0) return [];
	const own = 'id,menus,parent,menu_order,title,type,object_id,url,description,target,xfn,classes';
	const _fields = [own, ...(api.languages?.rules.menuMeta ?? []).map((key) => `meta.${key}`)];
	const items = await readList(api, { route: 'wp/v2/menu-items', query: { _fields } });
	return menus.map((menu) => ({
		id: menu.id,
		...slugAndName(menu),
		...(texts(menu.locations).length > 0 && { locations: texts(menu.locations) }),
		items: items.filter((item) => positive(item.menus) === menu.id).map(toMenuItem),
	}));
}

/** Classic menus, which are closed to visitors unless a plugin opens them. */
export function readMenus(api: Api, context: SyncContext): Promise<SourceMenu[]> {
	const whenClosed = doWithoutFeature(api, context, api.isSignedIn ? 'menus' : undefined);
	return orLastGood('menus', listMenus(api), context.last?.site.menus, context, whenClosed);
}
