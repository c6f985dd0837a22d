import { archives } from './archives/render.ts';
import { avatar } from './avatar/render.ts';
import { breadcrumbs } from './breadcrumbs/render.ts';
import { calendar } from './calendar/render.ts';
import { categories } from './categories/render.ts';
import { commentAuthorName } from './comment-author-name/render.ts';
import { commentContent } from './comment-content/render.ts';
import { commentDate } from './comment-date/render.ts';
import { commentEditLink } from './comment-edit-link/render.ts';
import { commentReplyLink } from './comment-reply-link/render.ts';
import { commentTemplate } from './comment-template/render.ts';
import { comments, postComments } from './comments/render.ts';
import { commentsPagination } from './comments-pagination/render.ts';
import { commentsTitle } from './comments-title/render.ts';
import { latestComments } from './latest-comments/render.ts';
import { latestPosts } from './latest-posts/render.ts';
import { legacyWidget } from './legacy-widget/render.ts';
import { loginout } from './loginout/render.ts';
import { pattern } from './pattern/render.ts';
import { postAuthor } from './post-author/render.ts';
import { postAuthorBiography } from './post-author-biography/render.ts';
import { postAuthorName } from './post-author-name/render.ts';
import { postCommentsCount } from './post-comments-count/render.ts';
import { postCommentsForm } from './post-comments-form/render.ts';
import { postCommentsLink } from './post-comments-link/render.ts';
import { postContent } from './post-content/render.ts';
import { postDate } from './post-date/render.ts';
import { postExcerpt } from './post-excerpt/render.ts';
import { postFeaturedImage } from './post-featured-image/render.ts';
import { postNavigationLink } from './post-navigation-link/render.ts';
import { postTemplate } from './post-template/render.ts';
import { postTerms } from './post-terms/render.ts';
import { postTimeToRead } from './post-time-to-read/render.ts';
import { postTitle } from './post-title/render.ts';
import { query } from './query/render.ts';
import { queryNoResults } from './query-no-results/render.ts';
import { queryPagination } from './query-pagination/render.ts';
import { queryPaginationNext } from './query-pagination-next/render.ts';
import { queryPaginationNumbers } from './query-pagination-numbers/render.ts';
import { queryPaginationPrevious } from './query-pagination-previous/render.ts';
import { queryTitle } from './query-title/render.ts';
import { queryTotal } from './query-total/render.ts';
import { readMore } from './read-more/render.ts';
import { rss } from './rss/render.ts';
import { siteLogo } from './site-logo/render.ts';
import { siteTagline } from './site-tagline/render.ts';
import { siteTitle } from './site-title/render.ts';
import { tagCloud } from './tag-cloud/render.ts';
import { templatePart } from './template-part/render.ts';
import { termCount } from './term-count/render.ts';
import { termDescription } from './term-description/render.ts';
import { termName } from './term-name/render.ts';
import { termTemplate } from './term-template/render.ts';
import { termsQuery } from './terms-query/render.ts';
import { widgetGroup } from './widget-group/render.ts';

/** The blocks that show the site's entries, terms, authors and comments. */
export const siteRenderers = [
	archives,
	avatar,
	breadcrumbs,
	calendar,
	categories,
	commentAuthorName,
	commentContent,
	commentDate,
	commentEditLink,
	commentReplyLink,
	commentTemplate,
	...commentsPagination,
	commentsTitle,
	comments,
	postComments,
	latestComments,
	latestPosts,
	legacyWidget,
	loginout,
	pattern,
	postAuthorBiography,
	postAuthorName,
	postAuthor,
	postCommentsCount,
	postCommentsForm,
	postCommentsLink,
	postContent,
	postDate,
	postExcerpt,
	postFeaturedImage,
	postNavigationLink,
	postTemplate,
	postTerms,
	postTimeToRead,
	postTitle,
	queryNoResults,
	queryPaginationNext,
	queryPaginationNumbers,
	queryPaginationPrevious,
	queryPagination,
	queryTitle,
	queryTotal,
	query,
	readMore,
	rss,
	siteLogo,
	siteTagline,
	siteTitle,
	tagCloud,
	templatePart,
	termCount,
	termDescription,
	termName,
	termTemplate,
	termsQuery,
	widgetGroup,
];
