import { isCoreInternal } from '../../../src/site/known-types.ts';
import type { SourcePostType, SourceTaxonomy, Visibility } from '../../../src/site/source.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError, ignoreClosed } from '../connection/answer.ts';
import { text, texts } from '../connection/values.ts';
import type { Api } from './api.ts';

export interface RestTaxonomy extends SourceTaxonomy {
	route: string;
	/** The field of an entry that lists its terms. */
	field: string;
}

export interface RestType extends SourcePostType {
	route: string;
	/** Empty for an archive that has the slug of its entries. */
	archiveSlug?: string;
	/** The fields that list an entry's terms. */
	termFields: string[];
}

const BUILT_IN = new Set(['post', 'page', 'category', 'post_tag']);

/** A synced pattern or a navigation menu, which other entries refer to. */
export function isReusable(type: SourcePostType): boolean {
	return type.name === 'wp_block' || type.name === 'wp_navigation';
}

export function isCore({ name }: SourcePostType): boolean {
	return name === 'post' || name === 'page';
}

type Description = JsonObject & { slug: string; route: string };

const routeOf = (kind: 'post' | 'term'): string => `wp/v2/${kind === 'post' ? 'types' : 'taxonomies'}`;

async function readDescriptions(api: Api, route: string): Promise<Description[]> {
	const answer = await api.request(route, {}, { expects: 'something' });
	const all = Object.entries(asObject(answer.data)).map(([slug, value]) => {
		const { rest_namespace, rest_base } = asObject(value);
		return { ...asObject(value), slug, route: `${text(rest_namespace) ?? 'wp/v2'}/${text(rest_base) ?? slug}` };
	});
	if (route.endsWith('types') && !all.some(({ slug }) => slug === 'post' || slug === 'page')) {
		throw new ApiError('malformed', answer, 'no type for posts or pages');
	}
	// WordPress's other records are read in another way or not at all. A route with a parameter in it belongs to another record.
	return all.filter(({ slug: name, route }) => (isReusable({ name }) || !isCoreInternal(name)) && !/[(?#]/.test(route));
}

/**
 * Plugins show form entries and orders in the API too. A visitor is not told which types are public,
 * but the search route accepts only those.
 */
async function isSearchable(api: Api, kind: 'post' | 'term', name: string): Promise<boolean | undefined> {
	try {
		await api.request('wp/v2/search', { type: kind, subtype: name, per_page: 1, _fields: 'id' }, { expects: 'list' });
		return true;
	} catch (error) {
		if (!(error instanceof ApiError) || error.apiCode !== 'rest_invalid_param') return ignoreClosed(error);
		return error.message.includes('subtype') ? false : undefined;
	}
}

/** `pages` if a type has pages in WordPress, and `data` if its records are public but have none. */
async function exposure(api: Api, kind: 'post' | 'term', name: string): Promise<'pages' | 'data' | 'none' | undefined> {
	if (BUILT_IN.has(name)) return 'pages';
	if (isReusable({ name })) return 'data';
	const own = api.isSignedIn ? asObject(await api.optional(`${routeOf(kind)}/${name}`, { context: 'edit' })) : {};
	const isViewable = kind === 'post' ? own.viewable : asObject(own.visibility).publicly_queryable;
	if (isViewable === true) return 'pages';
	const isPublic = await isSearchable(api, kind, name);
	if (isViewable === false) return isPublic ? 'data' : 'none';
	// Where the site does not say, its links may.
	if (isPublic === undefined) return undefined;
	return isPublic ? 'pages' : 'none';
}

/** The post types or the taxonomies that the public may see. `own` is what the API says of one. */
async function readExposed(
	api: Api,
	kind: 'post' | 'term',
): Promise<{ described: SourceTaxonomy; own: Description }[]> {
	const exposed = [];
	for (const own of await readDescriptions(api, routeOf(kind))) {
		const seen = await exposure(api, kind, own.slug);
		if (seen === 'none') continue;
		// Later versions of WordPress add types of their own under that prefix.
		const doubt: Visibility = own.slug.startsWith('wp_') ? 'unlisted' : 'unknown';
		const described = {
			name: own.slug,
			label: text(own.name),
			isPublic: seen && seen === 'pages',
			visibility: seen ? undefined : doubt,
			isHierarchical: own.hierarchical === true,
		};
		exposed.push({ described, own });
	}
	return exposed;
}

export async function readTypes(api: Api): Promise<{ types: RestType[]; taxonomies: RestTaxonomy[] }> {
	const taxonomies = (await readExposed(api, 'term')).map(({ described, own }) => ({
		...described,
		route: own.route,
		field: text(own.rest_base) ?? own.slug,
	}));
	const types = (await readExposed(api, 'post')).map(({ described, own }) => ({
		...described,
		archiveSlug: own.has_archive === true ? '' : text(own.has_archive),
		route: own.route,
		termFields: taxonomies.filter(({ name }) => texts(own.taxonomies).includes(name)).map(({ field }) => field),
	}));
	return { types, taxonomies };
}
