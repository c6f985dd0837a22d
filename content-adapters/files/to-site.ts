import { posix } from 'node:path';
import { escapeUTF8 } from 'entities';
import { GutenbergError } from '../../src/errors/error.ts';
import type { AdapterContext } from '../../src/site/adapter.ts';
import type { SourceAuthor, SourceEntry, SourceMedia, SourceSite, SourceTerm } from '../../src/site/source.ts';
import { slugify } from '../../src/site/text.ts';
import { remembered } from '../../src/values/collections.ts';
import { assignUniqueIds } from '../shared/unique-ids.ts';
import { isRealDate, toIsoDate } from './dates.ts';
import type { FrontMatter } from './front-matter.ts';

export interface ContentFile {
	/** Its path in the folder, with forward slashes. */
	name: string;
	fields: FrontMatter;
	content: string;
}

/** The post type of the files in a top folder. */
const FOLDER_TYPES = new Map([
	['posts', 'post'],
	['pages', 'page'],
	['patterns', 'wp_block'],
]);

/** The type and path that a file's name gives: `pages/about/team.html` and `pages/about/team/index.html` are the page `team` below `about`. */
function locationOf({ name, fields }: ContentFile): { type: string; segments: string[] } {
	const segments = name.replace(/\.html?$/i, '').split('/');
	// It stands for its folder, as any index does, and is not one of the posts in it.
	if (segments.join('/') === 'posts/index') return { type: fields.type ?? 'page', segments: ['posts'] };
	const folderType = segments.length > 1 ? FOLDER_TYPES.get(segments[0] ?? '') : undefined;
	if (folderType) segments.shift();
	if (segments.at(-1) === 'index' && (segments.length > 1 || folderType !== 'wp_block')) segments.pop();
	return { type: fields.type ?? folderType ?? (segments.length === 0 ? 'page' : 'post'), segments };
}

/** The day that a name such as `2024-03-01-low-tide` starts with, and the rest of it. */
function splitName(whole: string): { day?: string; name: string } {
	const [, written, rest] = /^(\d{4}-\d\d?-\d\d?)(?:-(.+))?$/s.exec(whole) ?? [];
	return { day: written && toIsoDate(written), name: rest ?? whole };
}

function dateOf(
	{ name, fields }: ContentFile,
	day: string | undefined,
	warn: AdapterContext['warn'],
): string | undefined {
	if (fields.date || !day || isRealDate(day)) return fields.date ?? day;
	warn(
		`The name of ${name} has the date ${day}, which does not exist.`,
		'Write it as year, month and day, or give the file a `date` in its front matter.',
	);
	return undefined;
}

function checkIds(files: readonly ContentFile[]): void {
	const names = new Map<number, string>();
	for (const { name, fields } of files) {
		if (!fields.id) continue;
		const other = names.get(fields.id);
		if (other)
			throw new GutenbergError(
				'invalid-file',
				`Both ${other} and ${name} have the id ${fields.id}.`,
				'Give each file its own id, or none.',
			);
		names.set(fields.id, name);
	}
}

export function toSite(files: readonly ContentFile[], warn: AdapterContext['warn']): SourceSite {
	checkIds(files);
	const terms = new Map<string, SourceTerm>();
	const authors = new Map<string, SourceAuthor>();
	const named = (name: string): { slug: string; name: string } => ({ slug: slugify(name), name: escapeUTF8(name) });
	const authorId = (name: string): number =>
		remembered(authors, name, () => ({ id: authors.size + 1, ...named(name) })).id;
	const termId = (taxonomy: string, name: string): number =>
		remembered(terms, `${taxonomy}/${name.toLowerCase()}`, () => ({ id: terms.size + 1, taxonomy, ...named(name) })).id;
	const pagesByPath = new Map<string, SourceEntry>();

	const read = files.map((file) => {
		const { fields, content } = file;
		const { type, segments } = locationOf(file);
		const { day, name } = splitName(segments.at(-1) ?? 'home');
		const termNames = Object.entries({
			category: fields.categories ?? [],
			post_tag: fields.tags ?? [],
			...fields.terms,
		});
		const entry: SourceEntry = {
			id: fields.id,
			type,
			status: fields.draft || fields.private || fields.published === false ? 'draft' : fields.status,
			hasPassword: Boolean(fields.password),
			slug: fields.slug ?? slugify(name),
			link: fields.path ?? (segments.length === 0 && !fields.slug ? '/' : undefined),
			title: fields.title ?? escapeUTF8(name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase())),
			content,
			excerpt: fields.excerpt,
			date: dateOf(file, day, warn),
			modified: fields.modified,
			author: fields.author ? authorId(fields.author) : undefined,
			parent: fields.parent,
			menuOrder: fields.menuOrder,
			sticky: fields.sticky,
			terms: termNames.flatMap(([taxonomy, names]) => names.map((term) => termId(taxonomy, term))),
			meta: fields.meta,
			oldSlugs: fields.oldSlugs,
		};
		const path = segments.join('/');
		if (type === 'page') pagesByPath.set(path, entry);
		const image: SourceMedia | undefined = fields.image
			? { id: 0, url: fields.image, alt: fields.imageAlt }
			: undefined;
		return { entry, path, image };
	});

	const entries = read.map(({ entry }) => entry);
	const media = read.flatMap(({ image }) => image ?? []);
	assignUniqueIds([...entries, ...media]);
	for (const { entry, path, image } of read) {
		entry.featuredMedia = image?.id;
		if (entry.type !== 'page' || !path.includes('/')) continue;
		entry.parent ??= pagesByPath.get(posix.dirname(path))?.id;
		// A folder is part of its pages' paths also where it has no page itself.
		if (!entry.parent) entry.link ??= `/${posix.dirname(path).split('/').map(slugify).join('/')}/${entry.slug}/`;
	}
	// Whoever writes a file of some type means it to be published.
	const postTypes = [...new Set(entries.map(({ type = 'post' }) => type))].map((name) => ({
		name,
		isPublic: true,
		archiveLink: `/${name}/`,
	}));
	return { entries, terms: [...terms.values()], authors: [...authors.values()], media, postTypes };
}
