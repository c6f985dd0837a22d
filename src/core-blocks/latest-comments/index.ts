import { autop } from '../../html/autop.ts';
import { element, escapeHtml } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { trimWords } from '../../render/text/trim-words.ts';
import type { Comment } from '../../site/model.ts';
import { formatDay } from '../../site/php-date.ts';
import { type Avatar, avatarHtml } from '../avatar/image.ts';
import { type CommentSummary, commentAvatar, commenterHtml, inertHtml, summarizeComment } from '../comments/comment.ts';
import { sanitizeComment } from '../comments/sanitize.ts';
import { type BlockScope, defineCoreBlock, flagOf, integerOf, textOf, wrap } from '../shared/index.ts';
import { linkToPost, type PostLink } from '../shared/summaries.ts';

export interface LatestComment extends CommentSummary {
	post: PostLink;
	avatar?: Avatar;
}

const EXCERPT_WORDS = 20;
const classOf = (part: string): string => `wp-block-latest-comments__comment${part}`;

/** The block had a switch for excerpts before it could show whole comments. */
function displayOf(scope: BlockScope): string {
	if (scope.attributes.displayExcerpt !== undefined) return flagOf(scope, 'displayExcerpt') ? 'excerpt' : 'none';
	const display = textOf(scope, 'displayContent');
	return display === 'none' || display === 'full' ? display : 'excerpt';
}

function shownText(scope: BlockScope, { contentHtml, isRendered }: Comment): string {
	const display = displayOf(scope);
	if (display === 'none') return '';
	if (display === 'full') return sanitizeComment(isRendered ? contentHtml : autop(contentHtml));
	return sanitizeComment(autop(trimWords(contentHtml, EXCERPT_WORDS, '&hellip;', scope.page.site.settings.language)));
}

function latest(scope: BlockScope): LatestComment[] {
	const { page } = scope;
	const wanted = integerOf(scope, 'commentsToShow');
	return page.site.latestComments(wanted >= 1 && wanted <= 100 ? wanted : 5).flatMap((comment) => {
		const post = page.site.post(comment.entry);
		if (!post) return [];
		const user = comment.author ? page.site.author(comment.author) : undefined;
		const summary = summarizeComment(comment, page);
		return {
			...summary,
			author: { ...(user && { url: page.site.url(user.path) }), ...summary.author },
			contentHtml: shownText(scope, comment),
			post: linkToPost(post, page),
			...(flagOf(scope, 'displayAvatar') && commentAvatar(comment, 48, page)),
		};
	});
}

function itemHtml(scope: BlockScope, { author, avatar, contentHtml, date, post, url }: LatestComment): string {
	const { options, site } = scope.page;
	const name = author.url
		? commenterHtml(author, { class: classOf('-author'), rel: 'nofollow ugc' })
		: element('span', { class: classOf('-author') }, commenterHtml(author));
	const title = post.titleHtml || labelHtml(options, '(no title)');
	const day = escapeHtml(formatDay(date, site.settings));
	const meta =
		labelHtml(options, '%1$s on %2$s', name, element('a', { class: classOf('-link'), href: url }, title)) +
		(flagOf(scope, 'displayDate') ? element('time', { datetime: date, class: classOf('-date') }, day) : '');
	const text =
		displayOf(scope) === 'none' ? '' : element('div', { class: classOf('-excerpt') }, inertHtml(contentHtml));
	const article = element('article', {}, element('footer', { class: classOf('-meta') }, meta) + text);
	const image = avatar ? avatarHtml(avatar, { class: classOf('-avatar') }) : '';
	return element('li', { class: classOf('') }, image + article);
}

export const latestComments = defineCoreBlock({
	name: 'core/latest-comments',
	deprecated: [
		{
			isEligible: ({ displayExcerpt }) => displayExcerpt === false,
			migrate: ({ displayExcerpt, ...rest }) => ({ ...rest, displayContent: 'none' }),
		},
	],
	recover: { needsSettings: true },
	data: (scope) => ({ comments: latest(scope) }),
	render(scope, { comments }) {
		const classes = [
			flagOf(scope, 'displayAvatar') && 'has-avatars',
			flagOf(scope, 'displayDate') && 'has-dates',
			displayOf(scope) !== 'none' && 'has-excerpts',
		];
		if (comments.length > 0) return wrap(scope, 'ol', comments.map((it) => itemHtml(scope, it)).join(''), ...classes);
		return wrap(scope, 'div', labelHtml(scope.page.options, 'No comments to show.'), ...classes, 'no-comments');
	},
});
