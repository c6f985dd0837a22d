/** What each dynamic tag stands for, as HTML. */

import { markVolatile } from '../../cache/inputs.ts';
import type { PluginTools } from '../../core-blocks/plugin-tools.ts';
import { element, escapeHtml } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import type { Author, Media, Post } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import { isProtectedKey } from '../../site/privacy.ts';
import { own, scalarText, valueAt } from '../../values/json.ts';
import { LOOP_INDEX, loopScope } from './query.ts';

/** One use of a tag. */
export interface TagCall {
	/** An option with no value has an empty one. */
	readonly options: Readonly<Record<string, string | undefined>>;
	/** The entry that the option `id` names, or else the block's. */
	post(): Post | undefined;
	readonly scope: BlockScope;
	readonly tools: PluginTools;
	/** Reports that the value is not to be had, and gives none. */
	lacks(why: string): undefined;
}

type Tag = (call: TagCall) => string | undefined;

const ofPost =
	(read: (post: Post, call: TagCall) => string | undefined): Tag =>
	(call) => {
		const post = call.post();
		return post && read(post, call);
	};

const ofAuthor = (read: (author: Author, call: TagCall) => string | undefined): Tag =>
	ofPost(({ author: id }, call) => {
		const author = id === undefined ? undefined : call.scope.page.site.author(id);
		return author && read(author, call);
	});

const urlOf = (path: string, { scope }: TagCall, fragment = ''): string =>
	path && escapeHtml(scope.page.site.url(path) + fragment);

function mediaPart(media: Media | undefined, key = 'url', size = 'full'): string | undefined {
	if (!media) return undefined;
	const { id, title, alt, captionHtml: caption, descriptionHtml: description } = media;
	const parts = { id: String(id), title: escapeHtml(title), alt: escapeHtml(alt), caption, description };
	return own(parts, key) ?? escapeHtml((own(media.sizes, size) ?? media).url);
}

const postDate = ofPost(({ date, modified }, { options: { type, dateFormat }, scope }) => {
	const { settings } = scope.page.site;
	const [first, last] = [date, modified].map((it) =>
		escapeHtml(formatDate(it, dateFormat || settings.dateFormat, settings)),
	);
	// As the plugin has it, `modifiedOnly` is the date of publication, on an entry that has changed since.
	return type === 'modified' ? last : type === 'modifiedOnly' && first === last ? '' : first;
});

const postExcerpt = ofPost((post, call) => {
	const { length, useTheme, pre = '', readMore } = call.options;
	const attributes = {
		class: 'gb-dynamic-read-more',
		href: call.scope.page.site.url(post.path),
		'aria-label': `More on ${post.title}`,
	};
	const more = useTheme === undefined ? pre + (readMore ? element('a', attributes, readMore) : '') : undefined;
	return call.scope.page.content.excerpt(post, Number(length) || undefined, more);
});

const postMeta = ofPost(({ meta }, { options: { key = '' }, scope, lacks }) => {
	const path = key.split('.').map((part) => part.trim());
	if (isProtectedKey(path[0] ?? '')) return lacks('protected meta is never published');
	const value = scalarText(valueAt(meta, ...path));
	// A live site's API has only the meta that is registered for it.
	return scope.type?.isDynamic && scope.page.frame ? (lacks("a live site's meta may be missing") ?? value) : value;
});

const authorMeta = ofAuthor(({ id, slug, name, descriptionHtml, url = '' }, { options: { key = '' }, lacks }) => {
	const texts = { ID: String(id), display_name: name, user_nicename: slug, user_url: url };
	if (key === 'description') return descriptionHtml;
	const text = own(texts, key);
	return text === undefined
		? lacks("only an author's name, slug, website and description are published")
		: escapeHtml(text);
});

const commentsCount = ofPost(({ commentCount: count }, { options }) => {
	const { none = 'No comments', single = '1 comment', multiple = '% comments' } = options;
	return count === 0 ? none : count === 1 ? single : multiple.replaceAll('%', String(count));
});

const termList = ofPost(({ terms }, { options: { tax = '', sep = '', link }, scope: { page } }) =>
	(own(terms, tax) ?? [])
		.flatMap((id) => page.site.term(id) ?? [])
		.map(({ name, path }) =>
			link !== undefined && path
				? element('a', { href: page.site.url(path), rel: 'tag' }, escapeHtml(name))
				: element('span', {}, escapeHtml(name)),
		)
		.join(sep),
);

const pageUrl =
	(step: number): Tag =>
	({ scope, tools }) => {
		const { currentPage, pages } = tools.pageNumbers(loopScope(scope, tools), 1);
		return escapeHtml(pages.find(({ number }) => number === currentPage + step)?.url ?? '');
	};

const onlyInWordPress: Tag = ({ lacks }) => lacks('only WordPress has its value');

export const TAGS: Readonly<Record<string, Tag>> = {
	post_title: ofPost(({ titleHtml }) => titleHtml),
	post_permalink: ofPost(({ path }, call) => urlOf(path, call)),
	post_date: postDate,
	post_excerpt: postExcerpt,
	post_meta: postMeta,
	featured_image: ofPost(({ featuredMedia = 0 }, { options, scope }) =>
		mediaPart(scope.page.site.media(featuredMedia), options.key, options.size),
	),
	media: ({ options, scope }) => mediaPart(scope.page.site.media(Number(options.id)), options.key),
	term_list: termList,
	comments_count: commentsCount,
	comments_url: ofPost(({ path, commentCount }, call) =>
		urlOf(path, call, commentCount > 0 ? '#comments' : '#respond'),
	),
	author_meta: authorMeta,
	author_archives_url: ofAuthor(({ path }, call) => urlOf(path, call)),
	author_avatar_url: ofAuthor((author, { options, scope, tools }) =>
		escapeHtml(tools.avatarOf(author, Number(options.size) || undefined, scope.page).url),
	),
	previous_posts_page_url: pageUrl(-1),
	next_posts_page_url: pageUrl(1),

	// Those of the paid version.
	site_title: ({ scope }) => escapeHtml(scope.page.site.settings.title),
	site_tagline: ({ scope }) => escapeHtml(scope.page.site.settings.tagline),
	site_url: (call) => urlOf('/', call),
	site_logo_url: ({ scope: { page } }) => mediaPart(page.site.media(page.site.settings.logo ?? 0)),
	loop_index: ({ scope }) => scalarText(scope.context[LOOP_INDEX]),
	current_year() {
		markVolatile();
		return String(new Date().getFullYear());
	},
	...Object.fromEntries(
		['archive_title', 'archive_description', 'term_meta', 'user_meta', 'option', 'loop_item'].map((name) => [
			name,
			onlyInWordPress,
		]),
	),
};
