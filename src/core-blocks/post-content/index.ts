import { element } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import type { BlockPage } from '../../render/page.ts';
import { layoutClasses } from '../../render/supports/layout.ts';
import { splitPages } from '../../render/text/split-pages.ts';
import type { Post } from '../../site/model.ts';
import { pagedPath } from '../../site/request.ts';
import { type BlockScope, defineCoreBlock, textOf, wrap } from '../shared/index.ts';
import { renderNested } from '../shared/inner-blocks.ts';
import { postLinkOf, postOf } from '../shared/summaries.ts';

const TAG_NAMES = new Set(['div', 'main', 'section', 'article']);

/** WordPress links to an entry's further pages only where the break is a block. `current` is the part that is shown. */
export function pageLinks(
	post: Post,
	{ site, options }: Pick<BlockPage, 'site' | 'options'>,
	hrefOf = site.url,
	current = 0,
): string {
	const markup = site.content(post.id);
	const pages = markup.includes('<!-- wp:nextpage ') ? splitPages(markup) : [];
	if (pages.length < 2) return '';
	const links = pages.map((_, index) => {
		const number = index + 1;
		if (number === current)
			return element('span', { class: 'post-page-numbers current', 'aria-current': 'page' }, `${number}`);
		return element('a', { href: hrefOf(pagedPath(post.path, number)), class: 'post-page-numbers' }, `${number}`);
	});
	return element('p', { class: 'post-nav-links' }, `${labelHtml(options, 'Pages:')} ${links.join(' ')}`);
}

function content(scope: BlockScope, enclose = (html: string): string => html): string {
	const { page } = scope;
	const post = postOf(scope);
	if (!post) return '';
	if (page.frame) return page.frame.content(post, enclose);
	const render = (): string => page.content.renderContent(page.site.content(post.id), post) + pageLinks(post, page);
	const html = renderNested(scope, `content:${post.id}`, render);
	return html && enclose(html);
}

/** The classes of the element that holds an entry's content: a post-content block with a constrained layout. */
export function contentClasses(page: BlockPage): string {
	const type = page.registry.get('core/post-content');
	const live = page.styles.holderClasses;
	const layout = live ?? (type ? layoutClasses(page, type, { layout: { type: 'constrained' } }) : []);
	if (!live) page.styles.useBlock('core/post-content');
	return [...new Set(['entry-content', 'wp-block-post-content', ...layout])].join(' ');
}

export const postContent = defineCoreBlock({
	name: 'core/post-content',
	mayAddPages: true,
	classlessTags: [],
	recover: { slot: '.wp-block-post-content' },
	isDataForComponent: true,
	data: postLinkOf,
	render(scope) {
		const tagName = textOf(scope, 'tagName').toLowerCase();
		return content(scope, (html) => wrap(scope, TAG_NAMES.has(tagName) ? tagName : 'div', html, 'entry-content'));
	},
	children: (scope) => content(scope),
});
