import { element, escapeHtml } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { formatDay } from '../../site/php-date.ts';
import { arrowHtml, type Direction } from '../query-pagination/pages.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { type BlockScope, defineCoreBlock, flagOf, textAlignClass, textOf, wrap } from '../shared/index.ts';
import { type PostSummary, postOf, summarizePost } from '../shared/summaries.ts';

const LABELS = {
	next: { alone: 'Next', beforeTitle: 'Next:', untitled: 'Next Post' },
	previous: { alone: 'Previous', beforeTitle: 'Previous:', untitled: 'Previous Post' },
} as const;

const part = (name: string, html: string): string => element('span', { class: `post-navigation-link__${name}` }, html);

function linkHtml(scope: BlockScope, direction: Direction, post: PostSummary): string {
	const { options, site } = scope.page;
	const labels = LABELS[direction];
	const title = post.titleHtml || labelHtml(options, labels.untitled);
	const own = textOf(scope, 'label');
	// Inside the link, a label may use the placeholders of `next_post_link`.
	const filled = own.replace(/%title|%date/g, (found) =>
		found === '%title' ? title : escapeHtml(formatDay(post.date, site.settings)),
	);
	const link = (html: string): string => element('a', { href: post.url, rel: direction.slice(0, 4) }, html);
	const arrow = arrowHtml(textOf(scope, 'arrow'), direction, `wp-block-post-navigation-link__arrow-${direction}`);
	const withArrow = (html: string): string => (direction === 'next' ? html + arrow : arrow + html);

	if (!flagOf(scope, 'showTitle')) return withArrow(link(filled || labelHtml(options, labels.alone)));
	const before = part('label', filled || labelHtml(options, labels.beforeTitle));
	if (flagOf(scope, 'linkLabel')) return withArrow(link(`${before} ${part('title', title)}`));
	// In WordPress an arrow takes the place of a label that stands outside the link.
	return own && !arrow ? `${part('label', own)} ${link(title)}` : withArrow(link(title));
}

export const postNavigationLink = defineCoreBlock({
	name: 'core/post-navigation-link',
	deprecated: [textAlignInStyle],
	data(scope): { direction: Direction; post?: PostSummary } | null {
		const direction = textOf(scope, 'type');
		const post = postOf(scope);
		if (!post || !scope.page.is('singular') || (direction !== 'next' && direction !== 'previous')) return null;
		const adjacent = scope.page.site.adjacent(post.id, direction, textOf(scope, 'taxonomy') || undefined);
		return { direction, ...(adjacent && { post: summarizePost(adjacent, scope.page) }) };
	},
	render(scope, data) {
		// The empty wrapper keeps the other link on its side of a row.
		const html = data.post ? linkHtml(scope, data.direction, data.post) : '';
		return wrap(scope, 'div', html, `post-navigation-link-${data.direction}`, textAlignClass(scope));
	},
});
