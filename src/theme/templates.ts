import { textOf } from '../css/write.ts';
import { translatedId, wholeSite } from '../site/languages.ts';
import type { Post, Site } from '../site/model.ts';
import type { Theme } from './theme.ts';

/** A template or a template part. `post` is its record, if the site edited it. */
export interface Template {
	markup: string;
	area?: string;
	post?: Post;
}

type Themed = { site: Site; theme: Theme };

function termSlug({ terms }: Post, taxonomy: string, site: Site): string | undefined {
	const [id] = terms[taxonomy] ?? [];
	return id === undefined ? undefined : site.term(id)?.slug;
}

/** A site keeps the templates and parts of every theme that it has had. */
function isOfTheme(post: Post, name: string | undefined, site: Site): boolean {
	const wanted = name?.toLowerCase();
	return !wanted || (termSlug(post, 'wp_theme', site) ?? wanted) === wanted;
}

/** The part as the site edited it, else the theme's file. */
export function findPart(slug: string, themeName: string, { site, theme }: Themed): Template | undefined {
	// A part of another language stands in for one that is not translated.
	const { posts } = wholeSite(site).query({ type: 'wp_template_part', slug, orderBy: 'modified' });
	const file = theme.templatePart(slug);
	// A theme's files often name another theme, such as its parent or the one that it was copied from.
	const edited =
		posts.find((part) => isOfTheme(part, theme.slug ?? (themeName || undefined), site)) ??
		(file ? undefined : posts.find((part) => isOfTheme(part, themeName, site)));
	if (!edited) return file;
	// The REST API has no terms for areas, and gives a part's as a field.
	const area = termSlug(edited, 'wp_template_part_area', site) ?? textOf(edited.meta.area);
	const post = site.post(translatedId(site, 'post', edited.id)) ?? edited;
	return { markup: site.content(post.id), area, post };
}

/** The templates that the site editor saved for this theme, or that a live site gave. */
export function savedTemplates({ site, theme }: Themed, slug?: string): Post[] {
	const { posts } = site.query({ type: 'wp_template', slug, orderBy: 'modified' });
	return posts.filter((post) => isOfTheme(post, theme.slug, site));
}

/** A template's markup. One that was saved empty gives way to the theme's file, as in `locate_block_template`. */
export function findTemplate(slug: string, themed: Themed): string | undefined {
	const [saved] = savedTemplates(themed, slug);
	const markup = saved && themed.site.content(saved.id);
	return markup || (themed.theme.template(slug) ?? markup);
}
