import type { BlockDefinition } from '../blocks/define-block.ts';
import type { Deprecation } from '../blocks/deprecation.ts';
import { syncedPattern } from './block/deprecated.ts';
import { button } from './button/deprecated.ts';
import { buttons } from './buttons/deprecated.ts';
import { columns } from './columns/deprecated.ts';
import { comments } from './comments/deprecated.ts';
import { cover } from './cover/deprecated.ts';
import { embed } from './embed/deprecated.ts';
import { gallery } from './gallery/deprecated.ts';
import { group } from './group/deprecated.ts';
import { heading } from './heading/deprecated.ts';
import { html } from './html/deprecated.ts';
import { image } from './image/deprecated.ts';
import { latestComments } from './latest-comments/deprecated.ts';
import { latestPosts } from './latest-posts/deprecated.ts';
import { list } from './list/deprecated.ts';
import { mediaText } from './media-text/deprecated.ts';
import { navigation } from './navigation/deprecated.ts';
import { fontFamilyAsSlug, numbersWithUnit, textAlignInStyle } from './old-shapes.ts';
import { paragraph } from './paragraph/deprecated.ts';
import { postDate } from './post-date/deprecated.ts';
import { pullquote } from './pullquote/deprecated.ts';
import { query } from './query/deprecated.ts';
import { quote } from './quote/deprecated.ts';
import { separator } from './separator/deprecated.ts';
import { socialLink } from './social-link/deprecated.ts';
import { socialLinks } from './social-links/deprecated.ts';
import { table } from './table/deprecated.ts';

/** Changes that need no file of a block's own, oldest first, each with the blocks that went through it. */
const SHARED: readonly (readonly [Deprecation, string])[] = [
	[{ name: 'core/post-comment-author' }, 'comment-author-name'],
	[{ name: 'core/post-comment-content' }, 'comment-content'],
	[{ name: 'core/post-comment-date' }, 'comment-date'],
	[{ name: 'core/query-loop' }, 'post-template'],
	[numbersWithUnit('%', 'width'), 'column'],
	[numbersWithUnit('px', 'width', 'height'), 'spacer'],
	[
		{ ...fontFamilyAsSlug, attributes: { isLink: { type: 'boolean', default: false } } },
		'comment-author-name comment-date',
	],
	[fontFamilyAsSlug, 'post-title query-title site-tagline site-title verse'],
	[
		textAlignInStyle,
		`comment-author-name comment-content comment-edit-link comment-reply-link comments-title post-author-biography
		post-author-name post-comments-count post-comments-form post-comments-link post-excerpt post-navigation-link
		post-terms post-time-to-read post-title query-title site-tagline site-title term-description term-name verse`,
	],
];

/** Core's deprecations that change data. Those that changed only the markup need nothing, as markup stays as saved. */
export const coreDeprecations: readonly BlockDefinition[] = [
	...SHARED.flatMap(([entry, names]) =>
		names.split(/\s+/).map((name) => ({ name: `core/${name}`, deprecated: [entry] })),
	),
	html,
	button,
	buttons,
	columns,
	comments,
	cover,
	embed,
	gallery,
	group,
	heading,
	image,
	latestComments,
	latestPosts,
	list,
	mediaText,
	navigation,
	paragraph,
	postDate,
	pullquote,
	query,
	quote,
	separator,
	socialLink,
	socialLinks,
	syncedPattern,
	table,
];
