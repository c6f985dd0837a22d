/** Which of the themes that a site has had is the one in a folder. The site knows each by its folder's name in WordPress. */

import { basename } from 'node:path';
import type { Environment } from '../../site/environment.ts';
import type { Site } from '../../site/model.ts';
import type { SourceTheme } from '../../site/source.ts';
import { asObject, parseJson } from '../../values/json.ts';
import { styleHeader } from './header.ts';

/** The active theme, and what the site has saved for it. */
export type ActiveTheme = Pick<SourceTheme, 'slug' | 'userStyles' | 'customizerCss'>;

/** A name without its punctuation, and without what a download adds to it: `ollie-main`, `ollie.1.3`, `ollie (2)`. */
function stemOf(name: string): string {
	const bare = name.toLowerCase().replace(/^pub[/-]|(?:[-_. ](?:main|master|trunk|wpcom|v?\d+\.[\d.]+|\(\d+\)))$/g, '');
	return bare.replace(/[^\p{L}\d]/gu, '');
}

/** The theme's folder name in WordPress. `known` are those of the site's themes, the likeliest first. */
export function slugOf(folder: string, known: readonly string[]): string {
	const own = basename(folder);
	const parent = styleHeader(folder, 'Template');
	const title = styleHeader(folder, 'Theme Name');
	// A child theme often shares its parent's text domain.
	const domain = [styleHeader(folder, 'Text Domain')].find((it) => it !== parent);
	const others = known.filter((slug) => slug !== parent);
	if (others.includes(own.toLowerCase())) return own;
	for (const name of [own, domain, title]) {
		const match = name && others.find((slug) => stemOf(slug) === stemOf(name));
		if (match) return match;
	}
	if (own === domain || own.toLowerCase().replace(/[-_]/g, '') === stemOf(title ?? '')) return own;
	return domain ?? others[0] ?? own;
}

/** The entry of this type that belongs to a theme. Where the theme is not known, it is the one last changed. */
function savedContent(site: Site, type: string, slug: string | undefined): string | undefined {
	const [entry] = site.query({ type, slug, orderBy: 'modified', order: 'desc', limit: 1 }).posts;
	return entry && site.content(entry.id);
}

function themesOf(site: Site, source: SourceTheme): string[] {
	const slugs = ['wp_global_styles', 'wp_template', 'wp_template_part', 'custom_css'].flatMap((type) =>
		site.query({ type, orderBy: 'modified', order: 'desc' }).posts.flatMap(({ slug, terms }) => {
			return type === 'custom_css' ? slug : (terms.wp_theme ?? []).flatMap((id) => site.term(id)?.slug ?? []);
		}),
	);
	return [...new Set([source.slug ?? [], slugs].flat())];
}

/** `folder` is that of the option `theme`. Without one, the source's word counts. */
export function activeTheme(
	folder: string | undefined,
	source: SourceTheme,
	{ site, report }: Environment,
): ActiveTheme {
	const known = folder ? themesOf(site, source) : [];
	const slug = folder ? slugOf(folder, known) : source.slug;
	const key = slug?.toLowerCase();
	if (!source.slug || key === source.slug.toLowerCase()) {
		const customizerCss = source.customizerCss ?? savedContent(site, 'custom_css', key);
		return { slug, userStyles: source.userStyles, customizerCss };
	}
	if (!known.some((it) => it.toLowerCase() === key)) {
		report({
			code: 'theme-file',
			subject: slug ?? '',
			message: `The site's saved styles and templates belong to ${known.join(', ')}, so they do not apply to the theme ${slug}.`,
			hint: "If it is the same theme, give its folder the name that it has in WordPress's wp-content/themes.",
			level: 'note',
		});
	}
	const styles = savedContent(site, 'wp_global_styles', `wp-global-styles-${key}`);
	return {
		slug,
		userStyles: styles ? asObject(parseJson(styles)) : undefined,
		customizerCss: savedContent(site, 'custom_css', key),
	};
}
