import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import type { Post, Site } from '../../site/model.ts';
import { parseNested, renderNested, reportMissing } from '../nested.ts';
import { textOf } from '../saved-attributes.ts';
import { wrap } from '../wrapper.ts';

function termSlug({ terms }: Post, taxonomy: string, site: Site): string | undefined {
	const [id] = terms[taxonomy] ?? [];
	return id === undefined ? undefined : site.term(id)?.slug;
}

interface Part {
	slug: string;
	area: string;
	markup: string;
	post?: Post;
}

/** The part as the site edited it, else the theme's file. A site keeps the parts of every theme that it has had. */
function partOf(scope: BlockScope): Part | undefined {
	const { site, theme } = scope.page;
	const [slug, themeName] = [textOf(scope, 'slug'), textOf(scope, 'theme').toLowerCase()];
	if (!slug) return undefined;
	const { posts } = site.query({ type: 'wp_template_part', slug, orderBy: 'modified' });
	const post = posts.find((part) => !themeName || (termSlug(part, 'wp_theme', site) ?? themeName) === themeName);
	const file = theme.templatePart(slug);
	const markup = post ? site.content(post.id) : file?.markup;
	if (markup === undefined) return undefined;
	const area = post ? termSlug(post, 'wp_template_part_area', site) : file?.area;
	return { slug, area: area ?? (textOf(scope, 'area') || 'uncategorized'), markup, post };
}

function content(scope: BlockScope): string {
	const part = partOf(scope);
	if (!part) return '';
	return renderNested(scope, `part:${part.slug}`, () => scope.render(parseNested(part.markup, scope.page, part.post)));
}

export const templatePart = defineRenderer({
	name: 'core/template-part',
	data(scope) {
		const part = partOf(scope);
		return part ? { slug: part.slug, area: part.area } : null;
	},
	render(scope, part) {
		const slug = textOf(scope, 'slug');
		if (!part) return slug && reportMissing(scope, 'template part', slug);
		const html = content(scope);
		const areaTag = part.area === 'header' || part.area === 'footer' ? part.area : 'div';
		return html && wrap(scope, textOf(scope, 'tagName') || areaTag, html);
	},
	children: content,
});
