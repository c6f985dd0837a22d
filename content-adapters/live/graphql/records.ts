import type { Settings } from '../../../src/site/settings-model.ts';
import type {
	SourceAuthor,
	SourceComment,
	SourceMedia,
	SourceMenu,
	SourceMenuItem,
	SourceSite,
} from '../../../src/site/source.ts';
import { asList, asObject, type JsonObject } from '../../../src/values/json.ts';
import { ignoreClosed } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import {
	avatarHash,
	dateTime,
	encodedUrl,
	number,
	positive,
	type Row,
	slugAndName,
	text,
	texts,
} from '../connection/values.ts';
import { withoutParagraph, writtenCaption } from '../content/rendered.ts';
import { toSize } from '../rest-api/media.ts';
import { COMMENT_TYPES } from '../rest-api/records.ts';
import { languageTag } from '../rest-api/settings.ts';
import { type Graph, ignoreCrash, optional } from './client.ts';
import { nameHtml, titleHtml } from './decoded.ts';
import { readNodes, readRows, readRowsByIds } from './lists.ts';
import * as queries from './queries.ts';

const nodeOf = (edge: unknown): JsonObject => asObject(asObject(edge).node);

function hashOf({ avatar }: JsonObject, { avatars }: SyncContext): string | undefined {
	return avatarHash(avatars === 'gravatar' ? asObject(avatar).url : undefined);
}

/** Only those that the site gives. */
export async function readSettings(graph: Graph): Promise<Partial<Settings>> {
	// Introspection is often off for visitors, and then only asking shows whether the fields exist.
	if ((await optional(graph, queries.HAS_SETTINGS))?.__type === null) return {};
	const data = await optional(graph, queries.SETTINGS);
	const general = asObject(data?.generalSettings);
	const settings = {
		title: text(general.title),
		tagline: text(general.description),
		language: languageTag(general.language),
		timeZone: text(general.timezone),
		dateFormat: text(general.dateFormat),
		timeFormat: text(general.timeFormat),
		startOfWeek: [0, 1, 2, 3, 4, 5, 6].find((day) => day === general.startOfWeek),
		postsPerPage: positive(asObject(data?.readingSettings).postsPerPage),
	};
	return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export async function readTerms(graph: Graph): Promise<Required<Pick<SourceSite, 'taxonomies' | 'terms'>>> {
	// A visitor is shown only the public ones, and nothing else tells which those are.
	const shown = await readNodes(graph, queries.TAXONOMIES, { asVisitor: true }).catch((error) =>
		graph.session.login ? ignoreClosed(error) : Promise.reject(error),
	);
	const taxonomies = (shown ?? (await readNodes(graph, queries.TAXONOMIES)))
		.filter((it) => text(it.name))
		.map((it) => ({
			name: String(it.name),
			label: text(it.label),
			...(shown ? { isPublic: true } : { visibility: 'unknown' as const }),
			isHierarchical: it.hierarchical === true,
		}));
	const terms = (await readRows(graph, queries.TERMS))
		.filter((row) => taxonomies.some(({ name }) => name === row.taxonomyName))
		.map((row) => ({
			id: row.id,
			taxonomy: String(row.taxonomyName),
			...slugAndName({ ...row, slug: encodedUrl(row.slug), name: nameHtml(row.name) }),
			description: text(row.description),
			parent: positive(row.parentDatabaseId),
			link: text(row.link),
		}));
	return { taxonomies, terms };
}

export async function readAuthors(graph: Graph, ids: readonly number[], context: SyncContext): Promise<SourceAuthor[]> {
	return (await readRowsByIds(graph, queries.AUTHORS, ids)).map((row) => ({
		id: row.id,
		...slugAndName(row),
		description: text(row.description),
		url: text(row.url),
		link: text(row.uri),
		avatarHash: hashOf(row, context),
	}));
}

export async function readComments(graph: Graph, context: SyncContext): Promise<SourceComment[]> {
	return (await readRows(graph, queries.COMMENTS))
		.filter((row) => (row.status ?? 'APPROVE') === 'APPROVE' && COMMENT_TYPES.includes(text(row.type) ?? 'comment'))
		.map((row) => {
			const author = nodeOf(row.author);
			return {
				id: row.id,
				entry: positive(nodeOf(row.commentedOn).databaseId) ?? 0,
				parent: positive(row.parentDatabaseId),
				type: text(row.type),
				authorName: text(asObject(row.author).name) ?? '',
				authorUrl: text(asObject(row.author).url),
				author: author.__typename === 'User' ? positive(author.databaseId) : undefined,
				avatarHash: hashOf(author, context),
				date: dateTime(row.date),
				dateGmt: dateTime(row.dateGmt),
				content: text(row.content) ?? '',
				isRendered: true,
			};
		});
}

function toMenuItem(row: Row): SourceMenuItem {
	const target = nodeOf(row.connectedNode);
	const entry = target.isContentNode === true ? positive(target.databaseId) : undefined;
	const term = target.isTermNode === true ? positive(target.databaseId) : undefined;
	return {
		id: row.id,
		parent: positive(row.parentDatabaseId),
		order: number(row.order),
		label: titleHtml(row.label),
		entry,
		term,
		url: (entry ?? term) ? undefined : text(row.url),
		description: text(row.description),
		opensInNewTab: row.target === '_blank',
		rel: text(row.linkRelationship),
		classes: texts(row.cssClasses),
	};
}

/** `MAIN_MENU` may be either of two names. */
function locationNames(written: string): string[] {
	const name = written.toLowerCase();
	return [...new Set([name, name.replaceAll('_', '-')])];
}

/** WPGraphQL shows only the menus that have a place in the theme, except to administrators. */
export async function readMenus(graph: Graph): Promise<SourceMenu[]> {
	const menus = await readRows(graph, queries.MENUS);
	const items = menus.length > 0 ? await readRows(graph, queries.MENU_ITEMS) : [];
	// WPGraphQL fails on a location that the theme no longer has.
	const placed =
		menus.length > 0 ? await optional(graph, queries.MENU_LOCATIONS, { retries: 0 }).catch(ignoreCrash) : undefined;
	const locations = new Map(
		asList(asObject(placed?.menus).nodes)
			.map(asObject)
			.map((node) => [node.databaseId, texts(node.locations).flatMap(locationNames)]),
	);
	return menus.map((menu) => ({
		id: menu.id,
		...slugAndName({ ...menu, slug: encodedUrl(menu.slug) }),
		...(locations.get(menu.id)?.length && { locations: locations.get(menu.id) }),
		items: items.filter((item) => nodeOf(item.menu).databaseId === menu.id).map(toMenuItem),
	}));
}

export async function listMedia(graph: Graph): Promise<SourceMedia[]> {
	return (await readRows(graph, queries.MEDIA)).flatMap((row) => {
		const url = text(row.mediaItemUrl);
		const place = { link: encodedUrl(row.link), parent: positive(row.parentDatabaseId) };
		return url ? { id: row.id, url, ...place, alt: text(row.altText), modifiedGmt: dateTime(row.modifiedGmt) } : [];
	});
}

export async function readMediaBodies(graph: Graph, listed: SourceMedia[]): Promise<[number, Partial<SourceMedia>][]> {
	const ids = listed.map(({ id }) => id);
	return (await readRowsByIds(graph, queries.MEDIA_BODIES, ids)).map((row) => {
		const details = asObject(row.mediaDetails);
		const sizes = asList(details.sizes).flatMap((item) => {
			const { name, sourceUrl, width, height } = asObject(item);
			const size = toSize(sourceUrl, width, height);
			return size && text(name) ? [[name, size]] : [];
		});
		const description = text(row.description) ?? '';
		const isSaved = typeof row.savedTitle === 'string';
		const body = {
			slug: encodedUrl(row.slug),
			mimeType: text(row.mimeType),
			title: isSaved ? text(row.savedTitle) : titleHtml(row.title),
			caption: text(isSaved ? row.savedCaption : writtenCaption(text(row.caption) ?? '', description)),
			description: text(isSaved ? row.savedDescription : withoutParagraph(description)),
			width: positive(details.width),
			height: positive(details.height),
			sizes: Object.fromEntries(sizes),
		};
		return [row.id, body];
	});
}
