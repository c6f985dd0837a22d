import type { BlockContext } from '../../blocks/block.ts';
import type { PluginTools } from '../../core-blocks/plugin-tools.ts';
import { findTag } from '../../html/tag.ts';
import type { BlockScope } from '../../render/page.ts';
import type { Renderer } from '../../render/renderer.ts';
import { fillTags } from './fill-tags.ts';
import { LOOP_INDEX, loopScope, queryContext } from './query.ts';

export function renderers(tools: PluginTools): Renderer[] {
	/** The block with its tags filled in. One that is required and empty leaves out the block. */
	function filled(scope: BlockScope, context?: BlockContext): string {
		const { innerBlocks, innerContent } = scope.block;
		if (innerBlocks.length === 0) return fillTags(scope.content(), scope, tools) ?? '';
		// Tags are filled apart from the inner blocks, so that one in a code block among them stays.
		const pieces = innerContent.map((piece) => piece && fillTags(piece, scope, tools));
		if (pieces.includes(undefined)) return '';
		let next = 0;
		return pieces.map((piece) => piece ?? scope.render(innerBlocks.slice(next, ++next), context)).join('');
	}

	/** The block's saved element, with other content. */
	function around(scope: BlockScope, html: string): string {
		const own = html && fillTags(scope.block.innerContent.join(''), scope, tools);
		const tag = own ? findTag(own) : undefined;
		return own && tag ? `${own.slice(0, tag.end)}${html}</${tag.name}>` : '';
	}

	function media(scope: BlockScope): string {
		const html = filled(scope);
		const image = findTag(html, 'img');
		if (!image || !findTag(scope.block.innerContent.join(''), 'img')?.get('src')?.includes('{{')) return html;
		// A tag may give an attachment's id in the place of its URL.
		const src = image.get('src') ?? '';
		const { site } = scope.page;
		const found = /^\d+$/.test(src) ? site.media(Number(src)) : site.mediaByUrl(src);
		if (!found) return html;
		if (src === String(found.id)) image.set('src', found.url);
		image.set('data-media-id', String(found.id));
		return image.set('alt', image.get('alt') || found.alt).toString();
	}

	function looper(scope: BlockScope): string {
		const { posts, currentPage, perPage } = tools.loopOf(loopScope(scope, tools));
		const items = posts.map(({ id, type }, index) => {
			const context = { postId: id, postType: type, [LOOP_INDEX]: (currentPage - 1) * perPage + index + 1 };
			return scope.page.loops.item(() => scope.render(scope.block.innerBlocks, context));
		});
		return around(scope, items.join(''));
	}

	function loopItem(scope: BlockScope): string {
		const html = filled(scope);
		const { page, context } = scope;
		const post = context[LOOP_INDEX] ? page.site.post(Number(context.postId)) : undefined;
		const tag = post && findTag(html);
		return post && tag ? tag.addClass(...tools.postClasses(post, page)).toString() : html;
	}

	function pageNumbers(scope: BlockScope): string {
		const numbers = tools.pageNumbers(loopScope(scope, tools), Math.abs(Number(scope.attributes.midSize ?? 3)) || 0);
		return numbers.pages.length < 2 ? '' : around(scope, tools.pageLinksHtml(numbers, scope.page));
	}

	const saved = { element: filled, text: filled, shape: filled, media };
	const dynamic = {
		query: (scope: BlockScope) =>
			tools.withAnchor(scope, undefined, (anchor) => filled(scope, { ...queryContext(scope), ...anchor })),
		looper,
		'loop-item': loopItem,
		'query-page-numbers': pageNumbers,
		'query-no-results': (scope: BlockScope) => (tools.loopOf(loopScope(scope, tools)).total > 0 ? '' : scope.content()),
	};
	return Object.entries({ ...saved, ...dynamic }).map(([name, render]) => ({
		name: `generateblocks/${name}`,
		isStatic: name in saved,
		render: (scope) => render(scope),
	}));
}
