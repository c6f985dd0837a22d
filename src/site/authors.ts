import type { Report } from '../errors/diagnostic.ts';
import { firstFew } from '../values/collections.ts';
import type { Author } from './model.ts';
import { toSegment } from './paths.ts';
import { hasAddress, websiteOf } from './privacy.ts';
import { sortedByName } from './records.ts';
import type { SourceAuthor, SourceEntry } from './source.ts';
import { nameToText, slugify } from './text.ts';

/** WordPress makes an author's slug from the login, which gives the address away where that is an email address. */
function hasPrivateSlug({ slug, name }: SourceAuthor): boolean {
	return hasAddress(slug) || (hasAddress(name) && slugify(name) === slug);
}

/** An author's name, slug and link in WordPress, none of which is made from an address. */
export function publicIdentity(author: SourceAuthor): Pick<SourceAuthor, 'name' | 'slug' | 'link'> {
	const isPrivate = hasPrivateSlug(author);
	const slug = isPrivate ? '' : toSegment(author.slug);
	const name = [nameToText(author.name), slug].find((text) => text && !hasAddress(text)) ?? `Author ${author.id}`;
	return { name, slug: slug || slugify(name) || String(author.id), link: isPrivate ? undefined : author.link };
}

/** The authors with the slugs that `settings.authorSlugs` gives them. It names each by the login, the slug or the id. */
export function withChosenSlugs(
	authors: readonly SourceAuthor[],
	chosen: Readonly<Record<string, string>>,
	report: Report,
): SourceAuthor[] {
	const slugs = new Map<SourceAuthor, string>();
	for (const [key, slug] of Object.entries(chosen)) {
		const author =
			authors.find((it) => it.slug === key || it.slug === slugify(key)) ?? authors.find(({ id }) => `${id}` === key);
		if (author) slugs.set(author, slug);
		else {
			report({
				code: 'unusable-setting',
				subject: `authorSlugs.${key}`,
				message: `\`settings.authorSlugs\` names ${JSON.stringify(key)}, and the source has no such author.`,
				hint: "Name each author by the login in WordPress, or by the user's id.",
			});
		}
	}
	return authors.map((author) => {
		const slug = slugs.get(author);
		if (slug === undefined) return author;
		// With no display name, the login is the name too.
		const name = author.isSlugFromLogin && author.name === author.slug ? slug : author.name;
		return { ...author, slug, name, link: undefined, isSlugFromLogin: false };
	});
}

function reportLogins(authors: readonly SourceAuthor[], report: Report): void {
	const slugs = authors.filter((it) => it.isSlugFromLogin && !hasPrivateSlug(it)).map(({ slug }) => slug);
	if (slugs.length === 0) return;
	report({
		code: 'login-as-slug',
		subject: 'authors',
		message: `An export has no author's slug, so the login is published in its place: ${firstFew(slugs, 5, '.')}`,
		hint: `That is WordPress's default too. If the site has other slugs, set \`settings: { authorSlugs: { '${slugs[0]}': 'their-slug' } }\`.`,
		level: 'note',
	});
}

/** Those who wrote one of the entries, by name. */
export function readAuthors(
	sourceAuthors: readonly SourceAuthor[],
	entries: Iterable<SourceEntry>,
	report: Report,
): Map<number, Author> {
	const ids = new Set(Array.from(entries, ({ author }) => author));
	const writers = sourceAuthors.filter(({ id }) => ids.has(id));
	reportLogins(writers, report);
	const authors = writers.map((author): Author => {
		const { id, description = '', avatarHash } = author;
		const { slug, name } = publicIdentity(author);
		return { id, slug, path: '', name, descriptionHtml: description, url: websiteOf(author.url), avatarHash };
	});
	return sortedByName(authors);
}
