import { parseMarkup } from '../blocks/parse.ts';
import type { Assets } from '../cache/assets.ts';
import { PageAssets } from '../cache/page-assets.ts';
import type { Diagnostic, Report } from '../errors/diagnostic.ts';
import type { OptimizePage } from '../optimize/page.ts';
import { sanitizeProps } from '../optimize/sanitize/index.ts';
import { recovery } from '../recover/index.ts';
import { recoverBlocks } from '../recover/recover.ts';
import { bindBlock } from '../references/bindings.ts';
import { expandReferences } from '../references/expand.ts';
import { SourceAnswers } from '../references/source-answers.ts';
import { BlockUsage } from '../render/block-usage.ts';
import type { ContentPage } from '../render/content-page.ts';
import { Loops } from '../render/loops.ts';
import type { ContentRenderer } from '../render/page.ts';
import { Placeholders } from '../render/placeholders.ts';
import { renderBlocks } from '../render/render-blocks.ts';
import { withoutGuarded } from '../render/shortcodes/guarded.ts';
import { filterContent } from '../render/text/content.ts';
import { excerptHtml } from '../render/text/excerpt.ts';
import { isTrustedBlock } from '../render/trust.ts';
import { markupRequest } from '../site/request.ts';
import { counter } from '../values/collections.ts';
import type { EngineOptions } from './options.ts';

/** What all pages of a site share. */
export interface PageServices
	extends Pick<ContentPage, 'site' | 'registry' | 'theme' | 'hasSearch' | 'renderers' | 'wrapBlock'> {
	readonly options: EngineOptions;
	readonly assets: Assets;
}

export type PageState = ContentPage & OptimizePage & { readonly diagnostics: Diagnostic[] };

/** All that the rendering of one request reads and collects. Each layer sees only its own part of it. */
export function createPage(
	services: PageServices,
	request = markupRequest(services.site),
	answers?: SourceAnswers,
): PageState {
	const { site, options, registry, theme, hasSearch, renderers, wrapBlock } = services;
	const post = request.kind === 'entry' ? request.object : undefined;
	const diagnostics: Diagnostic[] = [];
	const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
	const assets = new PageAssets(services.assets);
	const base = { site, request, post, report, registry, assets };
	const page: PageState = {
		site,
		request,
		post,
		report,
		registry,
		assets,
		options,
		theme,
		hasSearch,
		renderers,
		wrapBlock,
		recovery,
		diagnostics,
		answers: answers ?? new SourceAnswers(post),
		styles: theme.createPageStyles(base),
		loops: new Loops(base),
		usage: new BlockUsage(base),
		declaredShortcodes: new Set(),
		placeholders: new Placeholders(),
		content: contentRenderer(() => page),
		count: counter(),
		sanitize: (html, blockName) => String(sanitizeProps({ html }, blockName, page).html),
		isTrusted: (blockName) => !options.sanitize || isTrustedBlock(options, blockName),
		withoutGuarded: (markup) => withoutGuarded(markup, page),
		awaitExcerpt: (...input) => page.answers.complete(() => page.content.excerpt(...input)),
	};
	return page;
}

function contentRenderer(page: () => ContentPage): ContentRenderer {
	const underWay = new Set<string>();
	return {
		parse(markup, owner) {
			const { registry } = page();
			const blocks = owner?.isRendered ? recoverBlocks(markup, registry) : parseMarkup(markup, registry);
			return expandReferences(blocks, owner, page());
		},
		render: (blocks, context) => renderBlocks(page(), blocks, context),
		renderContent: (markup, owner) => filterContent(markup, owner, page()),
		bind: (block, context) => bindBlock(block, context, page()),
		excerpt: (post, words, more) => excerptHtml(post, page(), words, more),
		unlessInside(key, render) {
			if (underWay.has(key)) return undefined;
			underWay.add(key);
			try {
				return render();
			} finally {
				underWay.delete(key);
			}
		},
	};
}
