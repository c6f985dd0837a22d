import type { BlockContext } from '../../blocks/block.ts';
import { textOf as asText } from '../../css/write.ts';
import type { Post, Site } from '../../site/model.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, textOf, wrap } from '../shared/index.ts';
import { parseNested, renderNested, reportMissing } from '../shared/inner-blocks.ts';
import { dataFrom } from '../shared/summaries.ts';

interface Part {
	markup: string;
	area?: string;
	post?: Post;
}

function termSlug({ terms }: Post, taxonomy: string, site: Site): string | undefined {
	const [id] = terms[taxonomy] ?? [];
	return id === undefined ? undefined : site.term(id)?.slug;
}

/** The part as the site edited it, else the theme's file. A site keeps the parts of every theme that it has had. */
export function findPart(slug: string, themeName: string, { site, theme }: BlockPage): Part | undefined {
	const { posts } = site.query({ type: 'wp_template_part', slug, orderBy: 'modified' });
	const wanted = (themeName || theme.slug)?.toLowerCase();
	const edited = posts.find((part) => !wanted || (termSlug(part, 'wp_theme', site) ?? wanted) === wanted);
	const file = theme.templatePart(slug);
	// The active theme of an export is a guess, so another theme's part is better than none.
	const post = edited ?? (file || themeName ? undefined : posts[0]);
	if (!post) return file;
	// The REST API has no terms for areas, and gives a part's as a field.
	const area = termSlug(post, 'wp_template_part_area', site) ?? asText(post.meta.area);
	return { markup: site.content(post.id), area, post };
}

export function renderPart(scope: BlockScope, slug: string, { markup, post }: Part, context?: BlockContext): string {
	return renderNested(scope, `part:${slug}`, () => scope.render(parseNested(markup, scope.page, post), context));
}

function partOf(scope: BlockScope): Part | undefined {
	const slug = textOf(scope, 'slug');
	return slug ? findPart(slug, textOf(scope, 'theme'), scope.page) : undefined;
}

function content(scope: BlockScope): string {
	const part = partOf(scope);
	return part ? renderPart(scope, textOf(scope, 'slug'), part) : '';
}

export const templatePart = defineCoreBlock({
	name: 'core/template-part',
	recover: { slot: '.wp-block-template-part', isLoop: true, loadsBlocks: true },
	data: dataFrom(partOf, ({ area }, scope) => ({
		slug: textOf(scope, 'slug'),
		area: area ?? (textOf(scope, 'area') || 'uncategorized'),
	})),
	render(scope, part) {
		const html = content(scope);
		const areaTag = part.area === 'header' || part.area === 'footer' ? part.area : 'div';
		return html && wrap(scope, textOf(scope, 'tagName') || areaTag, html);
	},
	renderEmpty: (scope) => reportMissing(scope, 'template part'),
	children: content,
});
