import { z } from 'zod';
import { isTimeZone } from '../values/time-zone.ts';
import { baseOption } from './base-option.ts';
import { formOptions } from './form-options.ts';
import { redirectsOption } from './redirects/options.ts';
import type { SourceExtension } from './source-rules.ts';

export const DATE_TAGS = ['year', 'monthnum', 'day', 'hour', 'minute', 'second'];
const ENTRY_TAGS = ['postname', 'pagename', 'post_id', ...DATE_TAGS, 'category', 'author'];
const TERM_TAGS = ['term', 'term_id'];
const AUTHOR_TAGS = ['author', 'author_id'];

const path = z.string().regex(/^\/[^?#]*$/, 'Expected a path that starts with a slash, such as "/news/"');

/** A permalink structure that has only these tags, and one of the first `unique` to tell its pages apart. */
function structure(tags: string[], unique: number): z.ZodString {
	const list = (names: string[]): string => names.map((name) => `%${name}%`).join(', ');
	const needed = tags.slice(0, unique);
	const tagsIn = (text: string): string[] => [...text.matchAll(/%([a-z_]{3,})%/g)].map(([, tag = '']) => tag);
	return path
		.refine((text) => tagsIn(text).every((tag) => tags.includes(tag)), `Expected only the tags ${list(tags)}`)
		.refine((text) => tagsIn(text).some((tag) => needed.includes(tag)), `Expected one of the tags ${list(needed)}`);
}

const route = (shape: z.ZodString) => z.union([z.boolean(), shape]);
/** `false` only leaves the pages to the user's own routes. */
const routeOrPrivate = (shape: z.ZodString) => z.union([z.boolean(), shape, z.literal('private')]);

const pages = z.strictObject({
	base: baseOption.optional(),
	types: z.record(z.string(), routeOrPrivate(structure(ENTRY_TAGS, 3))).default({}),
	typeArchives: z.record(z.string(), route(path)).default({}),
	taxonomies: z.record(z.string(), routeOrPrivate(structure(TERM_TAGS, 2))).default({}),
	home: route(path).default(true),
	authors: route(structure(AUTHOR_TAGS, 2)).default(true),
	dates: route(path).default(true),
	feed: route(path).default(true),
	sitemap: z.boolean().optional(),
	robots: z.boolean().optional(),
	notFound: z.boolean().default(true),
	redirects: z.boolean().default(true),
	search: z.union([z.boolean(), z.literal('site')]).optional(),
});

function isLanguageTag(tag: string): boolean {
	try {
		return Intl.getCanonicalLocales(tag.replaceAll('_', '-')).length > 0;
	} catch {
		return false;
	}
}

const id = z.number().int().positive();
const pageName = z.union([id, z.string().min(1)]);

const settings = z
	.strictObject({
		title: z.string(),
		tagline: z.string(),
		home: z.url({ protocol: /^https?$/ }),
		language: z.string().refine(isLanguageTag, 'Expected a language tag, such as "en-GB"'),
		timeZone: z.string().refine(isTimeZone, 'Expected a time zone, such as "Europe/Paris" or "+05:30"'),
		dateFormat: z.string().min(1),
		timeFormat: z.string().min(1),
		startOfWeek: z.number().int().min(0).max(6),
		postsPerPage: z.number().int().positive(),
		frontPage: pageName,
		postsPage: pageName,
		logo: id,
		icon: id,
		authorSlugs: z.record(z.string(), z.string().regex(/^[^\s/?#@]+$/, 'Expected a slug, such as "jane-doe"')),
	})
	.partial();

export const siteOptions = {
	settings: settings.default({}),
	pages: z.union([z.literal(false), pages]).prefault({}),
	redirects: redirectsOption,
	...formOptions,
};

export type PagesOptions = z.output<typeof pages>;
export type SettingsOptions = z.output<typeof settings>;

/** With `pages: false` the user's own routes take our place, so everything keeps its usual path. */
export function routesOf(option: PagesOptions | false): PagesOptions {
	return option || pages.parse({});
}

/** The path that all pages go under, with a slash at each end. */
export const pagesBase = (option: PagesOptions | false): string => (option === false ? '/' : (option.base ?? '/'));

/** The feed's path, if there is a feed. */
export function feedPath(option: PagesOptions | false): string | undefined {
	if (option === false || option.feed === false) return undefined;
	return option.feed === true ? '/rss.xml' : option.feed;
}

export type SiteOptions = z.output<z.ZodObject<typeof siteOptions>> & { extensions: readonly SourceExtension[] };

/** Whether pages are the theme's, and not in the built-in layout or one of the user's. */
export const isThemed = ({ layout }: { layout?: string }): boolean => layout === 'theme';
