import { z } from 'zod';
import { GutenbergError } from '../src/errors/error.ts';
import { readAsUtc } from '../src/site/dates.ts';
import type { SourceSite } from '../src/site/source.ts';

const text = z.string();
const id = z.number().int().nonnegative();
const flag = z.boolean();
const visibility = z.enum(['private', 'unlisted', 'unknown']);
const data = z.record(text, z.unknown());
const date = text.refine(
	(value) => !value || value.startsWith('0000') || readAsUtc(value) !== undefined,
	'Expected a date such as "2024-03-01T09:30:00"',
);

/** A record with these required and optional fields. */
function record(required: z.ZodRawShape, optional: z.ZodRawShape = {}): z.ZodType {
	return z.object(optional).partial().extend(required);
}

function texts(names: string): z.ZodRawShape {
	return Object.fromEntries(names.split(' ').map((name) => [name, text]));
}

/** To pass over a field that was meant to hide an entry would publish it. */
function misnamed(right: string): z.ZodType {
	return z.never(`Expected \`${right}\` in its place`);
}

const ENTRY = record(
	{ content: text },
	{
		...texts('type status slug link title excerpt'),
		...{ id, author: id, parent: id, featuredMedia: id, terms: z.array(id), menuOrder: z.number() },
		...{ date, dateGmt: date, modified: date, modifiedGmt: date },
		...{ hasPassword: flag, isRendered: flag, sticky: flag, commentsOpen: flag, meta: data, oldSlugs: z.array(text) },
		...{ password: misnamed('hasPassword'), post_password: misnamed('hasPassword') },
		...{ draft: misnamed('status'), post_status: misnamed('status') },
	},
);
const SIZE = record({ url: text, width: z.number(), height: z.number() });
const MENU_ITEM = record(
	{ id },
	{
		...texts('label url description rel'),
		parent: id,
		entry: id,
		term: id,
		order: z.number(),
		opensInNewTab: flag,
		classes: z.array(text),
	},
);

const LISTS = {
	entries: ENTRY,
	terms: record({ id, ...texts('taxonomy slug name') }, { ...texts('description link'), parent: id }),
	authors: record(
		{ id, ...texts('slug name') },
		{ ...texts('description url link avatarHash'), isSlugFromLogin: flag },
	),
	media: record(
		{ id, url: text },
		{
			...texts('originalUrl mimeType status slug link title alt caption description modifiedGmt'),
			...{ width: z.number(), height: z.number(), parent: id, menuOrder: z.number() },
			...{ sizes: z.record(text, SIZE), details: z.record(text, text) },
		},
	),
	comments: record(
		{ id, entry: id, ...texts('authorName content') },
		{ ...texts('type authorUrl avatarHash'), parent: id, author: id, date, dateGmt: date, isRendered: flag },
	),
	menus: record({ id, ...texts('slug name'), items: z.array(MENU_ITEM) }),
	postTypes: record(
		{ name: text },
		{ ...texts('label archiveLink'), isPublic: flag, visibility, isHierarchical: flag },
	),
	taxonomies: record({ name: text }, { label: text, isPublic: flag, visibility, isHierarchical: flag }),
	blockTypes: data,
};

const list = z.array(z.unknown());
const SITE = record(
	{ entries: list },
	{
		...Object.fromEntries(Object.keys(LISTS).map((name) => [name, list])),
		settings: record(
			{},
			{
				...texts('title tagline home language timeZone dateFormat timeFormat'),
				...{ startOfWeek: id, postsPerPage: z.number(), frontPage: id, postsPage: id, logo: id, icon: id },
			},
		),
		theme: record({}, { ...texts('slug url parentUrl css ownCss customizerCss'), json: data, userStyles: data }),
		patterns: z.record(text, text),
	},
);

/** Checks what an adapter returned, one record at a time, so that a large site is never copied. */
export function checkSource(source: unknown, adapter: string): SourceSite {
	const check = (schema: z.ZodType, value: unknown, place: PropertyKey[]): void => {
		const issue = schema.safeParse(value).error?.issues[0];
		if (!issue) return;
		const path = z.core.toDotPath([...place, ...issue.path]);
		throw new GutenbergError(
			'user-code-failed',
			`The adapter ${JSON.stringify(adapter)} returned ${path ? `a wrong \`${path}\`` : 'no site'}. ${issue.message}.`,
			"`load` returns { entries: [{ title, content }] } and more: see the type `ContentAdapter` in 'astro-gutenberg/adapters'.",
		);
	};
	check(SITE, source, []);
	const site = source as SourceSite;
	for (const [name, schema] of Object.entries(LISTS)) {
		for (const [index, item] of (site[name as keyof typeof LISTS] ?? []).entries()) check(schema, item, [name, index]);
	}
	return site;
}
