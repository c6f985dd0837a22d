import { classNames, element, escapeHtml } from '../../html/write.ts';
import { attachmentImage } from '../../render/attachment-image.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { NO_DATE } from '../../site/dates.ts';
import type { Post } from '../../site/model.ts';
import { permalinkOf } from '../../site/page.ts';
import { formatDay } from '../../site/php-date.ts';
import { asObject } from '../../values/json.ts';
import { gridClasses } from '../post-template/post-classes.ts';
import { postsInOrder } from '../query/post-query.ts';
import {
	type BlockScope,
	defineCoreBlock,
	flagOf,
	integerOf,
	linkColorClass,
	nameHtml,
	numberOf,
	screenReaderHtml,
	textOf,
	toIds,
	wrap,
} from '../shared/index.ts';
import { parseNested, renderNested } from '../shared/inner-blocks.ts';
import { featuredMediaOf, type PostSummary, summarizePost } from '../shared/summaries.ts';

export interface LatestPost extends PostSummary {
	/** Only where the block shows excerpts. */
	excerptHtml?: string;
}

const MORE = ' [&hellip;]';

const classOf = (part: string): string => `wp-block-latest-posts__${part}`;
const shows = (scope: BlockScope, kind: 'excerpt' | 'full_post'): boolean =>
	flagOf(scope, 'displayPostContent') && textOf(scope, 'displayPostContentRadio') === kind;

function latest(scope: BlockScope): LatestPost[] {
	const { page, attributes } = scope;
	// The block once took a single category, as a string.
	const { categories } = attributes;
	const ids = toIds(Array.isArray(categories) ? categories.map((it) => asObject(it).id) : [categories]);
	const author = numberOf(scope, 'selectedAuthor');
	const count = integerOf(scope, 'postsToShow');
	const query = {
		...(ids.length > 0 && { terms: { category: ids }, includeChildren: false }),
		...(author ? { authors: [author] } : {}),
		...(count !== -1 && { limit: Math.abs(count) || page.site.settings.postsPerPage }),
	};
	return postsInOrder(page.site, query, attributes, () => permalinkOf(page)).map((post) => ({
		...summarizePost(post, page),
		...(shows(scope, 'excerpt') && { excerptHtml: page.content.excerpt(post, numberOf(scope, 'excerptLength'), MORE) }),
	}));
}

function imageHtml(scope: BlockScope, post: Post, { url, title }: LatestPost): string {
	const media = flagOf(scope, 'displayFeaturedImage') && featuredMediaOf(post, scope.page);
	if (!media) return '';
	const size = textOf(scope, 'featuredImageSizeSlug');
	const [width, height] = [numberOf(scope, 'featuredImageSizeWidth'), numberOf(scope, 'featuredImageSizeHeight')];
	const image = attachmentImage(media, size, scope.page, {
		class: `attachment-${size} size-${size} wp-post-image`,
		style: (width ? `max-width:${width}px;` : '') + (height ? `max-height:${height}px;` : ''),
	});
	const link = { href: url, 'aria-label': title || label(scope.page.options, '(no title)') };
	const align = textOf(scope, 'featuredImageAlign');
	const className = classNames(classOf('featured-image'), /^(?:left|center|right)$/.test(align) && `align${align}`);
	const html = flagOf(scope, 'addLinkToFeaturedImage') ? element('a', link, image) : image;
	return element('div', { class: className }, html);
}

/** An excerpt that was cut short ends in a link to the rest. */
function withMoreLink(excerpt: string, { title, url }: LatestPost, { page }: BlockScope): string {
	if (!excerpt.endsWith(MORE)) return excerpt;
	const name = escapeHtml(title || label(page.options, '(no title)'));
	const text = labelHtml(page.options, 'Read more') + screenReaderHtml(`: ${name}`);
	return `${excerpt.slice(0, -MORE.length)}… ${element('a', { class: classOf('read-more'), href: url, rel: 'noopener' }, text)}`;
}

function fullHtml(scope: BlockScope, post: Post): string {
	const { page } = scope;
	return renderNested(scope, `latest-posts:${post.id}`, () => {
		const markup = page.site.content(post.id);
		// Only WordPress's own rendering of the entry tells what its plugins keep from visitors.
		if (page.site.rendering(post.id)?.html !== undefined) return page.content.renderContent(markup, post);
		const blocks = parseNested(markup, page, post);
		// WordPress shows all of it here, past the more tag, and adds no paragraphs.
		return page.content.render(blocks, { postId: post.id, postType: post.type });
	});
}

function itemHtml(scope: BlockScope, item: LatestPost): string {
	const { options, site } = scope.page;
	const post = site.post(item.id);
	if (!post) return '';
	const div = (part: string, html: string): string => element('div', { class: classOf(part) }, html);
	const title = item.titleHtml || labelHtml(options, '(no title)');
	let html = imageHtml(scope, post, item) + element('a', { class: classOf('post-title'), href: item.url }, title);
	if (item.author?.name && flagOf(scope, 'displayAuthor')) {
		html += div('post-author', labelHtml(options, 'by %s', nameHtml(item.author.name)));
	}
	if (item.date !== NO_DATE && flagOf(scope, 'displayPostDate')) {
		const day = escapeHtml(formatDay(item.date, site.settings));
		html += element('time', { datetime: item.date, class: classOf('post-date') }, day);
	}
	if (item.excerptHtml !== undefined) html += div('post-excerpt', withMoreLink(item.excerptHtml, item, scope));
	if (shows(scope, 'full_post')) html += div('post-full-content', fullHtml(scope, post));
	return `${element('li', {}, html)}\n`;
}

export const latestPosts = defineCoreBlock({
	name: 'core/latest-posts',
	mayAddPages: /full_post/,
	deprecated: [
		{
			isEligible: ({ postLayout }) => Boolean(postLayout),
			migrate: ({ postLayout, columns: columnCount = 3, ...rest }) => ({
				...rest,
				layout: postLayout === 'grid' ? { type: 'grid', columnCount } : { type: 'default' },
			}),
		},
		{
			attributes: { categories: { type: 'string' } },
			isEligible: ({ categories }) => typeof categories === 'string',
			migrate: ({ categories, ...rest }) => (categories ? { ...rest, categories: [{ id: Number(categories) }] } : rest),
		},
	],
	recover: { needsSettings: true },
	data: (scope) => ({ posts: latest(scope) }),
	render(scope, { posts }) {
		// Before it had a layout, the block kept these in attributes of its own.
		const { postLayout, columns, layout: saved } = scope.attributes;
		const layout = { type: postLayout, columnCount: columns, ...asObject(saved) };
		return wrap(
			scope,
			'ul',
			posts.map((post) => scope.page.loops.item(() => itemHtml(scope, post))).join(''),
			classOf('list'),
			layout.type === 'grid' && 'is-grid',
			...gridClasses(layout),
			flagOf(scope, 'displayPostDate') && 'has-dates',
			flagOf(scope, 'displayAuthor') && 'has-author',
			linkColorClass(scope),
		);
	},
});
