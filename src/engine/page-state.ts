import type { AnyBlock } from '../blocks/block.ts';
import { parseMarkup } from '../blocks/parse.ts';
import type { Assets } from '../cache/assets.ts';
import { PageAssets } from '../cache/page-assets.ts';
import type { Diagnostic, Report } from '../errors/diagnostic.ts';
import type { ImagePlace } from '../optimize/images/loading.ts';
import type { Slot } from '../optimize/images/slot.ts';
import type { OptimizePage } from '../optimize/page.ts';
import { sanitizeProps } from '../optimize/sanitize/index.ts';
import { recovery } from '../recover/index.ts';
import { recoverBlocks } from '../recover/recover.ts';
import { bindBlock } from '../references/bindings.ts';
import { expandReferences } from '../references/expand.ts';
import { SourceAnswers } from '../references/source-answers.ts';
import { BlockUsage } from '../render/block-usage.ts';
import type { ContentPage } from '../render/content-page.ts';
import type { FrameRenderer } from '../render/frame.ts';
import { Loops } from '../render/loops.ts';
import type { ContentRenderer } from '../render/page.ts';
import { Placeholders } from '../render/placeholders.ts';
import { renderBlocks } from '../render/render-blocks.ts';
import { withoutGuarded } from '../render/shortcodes/guarded.ts';
import { filterContent } from '../render/text/content.ts';
import { excerptHtml } from '../render/text/excerpt.ts';
import { isTrustedBlock } from '../render/trust.ts';
import { postAtHand } from '../site/conditions.ts';
import type { Post } from '../site/model.ts';
import { RequestPage } from '../site/page.ts';
import { markupRequest } from '../site/request.ts';
import { counter, lazy } from '../values/collections.ts';
import { forLanguage, type LanguageServices } from './for-language.ts';
import type { EngineOptions } from './options.ts';

/** What all pages of a site share. */
export interface PageServices
	extends Pick<ContentPage, 'site' | 'registry' | 'theme' | 'hasSearch' | 'isLive' | 'renderers' | 'wrapBlock'> {
	readonly options: EngineOptions;
	readonly assets: Assets;
	readonly languages?: ReadonlyMap<string, LanguageServices>;
}

export type PageState = ContentPage &
	OptimizePage &
	Pick<RequestPage, 'asked'> & { readonly diagnostics: Diagnostic[] };

/** What a rendering is, where it is not the content of the request's own entry. */
export interface PageSetting {
	/** The entry whose content it is. */
	owner?: Post;
	/** The ids of the headings on that entry's earlier pages. */
	earlierSlugs?: readonly string[];
	slot?: Slot;
	place?: ImagePlace;
	/** It is a piece of a template. */
	frame?: {
		renderer(page: () => PageState): FrameRenderer;
		/** Makes its ids differ from those of the page's other pieces. */
		salt: number;
		parse(markup: string): readonly AnyBlock[];
	};
}

/** A salt is followed by this many digits of a counter. */
const SALT_FACTOR = 1000;

/** All that the rendering of one request reads and collects. Each layer sees only its own part of it. */
export function createPage(
	services: PageServices,
	request = markupRequest(services.site),
	answers?: SourceAnswers,
	{ frame, slot, place, owner = request.kind === 'entry' && !frame ? request.object : undefined }: PageSetting = {},
): PageState {
	const { site, options, registry, theme, hasSearch, renderers, wrapBlock } = forLanguage(services, request.language);
	const diagnostics: Diagnostic[] = [];
	const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
	const findPost = frame ? lazy(() => postAtHand(request, site)) : () => owner;
	const base = Object.assign(new RequestPage(site, request, findPost, report), {
		registry,
		assets: new PageAssets(services.assets),
	});
	const count = counter();
	const salt = (): number => frame?.salt ?? (owner && !base.is(`post:${owner.id}`) ? owner.id : 0);
	const rest: Omit<PageState, keyof typeof base> = {
		options,
		theme,
		hasSearch,
		isLive: services.isLive,
		renderers,
		wrapBlock,
		recovery,
		diagnostics,
		slot,
		place,
		frame: frame?.renderer(() => page),
		answers: answers ?? new SourceAnswers(owner),
		styles: theme.createPageStyles(base),
		loops: new Loops(base, owner),
		usage: new BlockUsage(base, diagnostics),
		declaredShortcodes: new Set(),
		placeholders: new Placeholders(),
		content: contentRenderer(() => page, frame?.parse),
		count,
		uniqueNumber: (prefix) => salt() * SALT_FACTOR + count(prefix),
		sanitize: (html, blockName) => String(sanitizeProps({ html }, blockName, page).html),
		isTrusted: (blockName) => !options.sanitize || isTrustedBlock(options, blockName),
		withoutGuarded: (markup) => withoutGuarded(markup, page),
		awaitExcerpt: (...input) => page.answers.complete(() => page.content.excerpt(...input)),
	};
	const page: PageState = Object.assign(base, rest);
	return page;
}

function contentRenderer(
	page: () => ContentPage,
	parseShared?: (markup: string) => readonly AnyBlock[],
): ContentRenderer {
	const underWay = new Set<string>();
	return {
		parse(markup, owner, options) {
			const { registry } = page();
			// An entry's content is parsed in a template only for its excerpt, and is not worth keeping.
			const parsed = (): readonly AnyBlock[] =>
				(!owner?.path && parseShared?.(markup)) || parseMarkup(markup, registry);
			const blocks = owner?.isRendered ? recoverBlocks(markup, registry) : parsed();
			return expandReferences(blocks, owner, page(), options);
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
