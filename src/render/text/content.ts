import type { AnyBlock } from '../../blocks/block.ts';
import { autopAround } from '../../html/autop-around.ts';
import { localeIn } from '../../site/languages.ts';
import type { Post } from '../../site/model.ts';
import { hasSavedBlocks } from '../../site/rewrite.ts';
import type { ContentPage } from '../content-page.ts';
import { runEmbeds } from '../shortcodes/embed.ts';
import { withoutGuarded } from '../shortcodes/guarded.ts';
import { shortcodeTagSpans } from '../shortcodes/names.ts';
import { runShortcodes } from '../shortcodes/run.ts';
import { capitalP } from './capital-p.ts';
import { renderMarked, withParagraphs } from './classic.ts';
import { markEmbedUrls } from './embed-urls.ts';
import { filterMediaTags } from './media-tags.ts';
import { applyMore } from './more.ts';
import { convertSmilies } from './smilies.ts';
import { texturize } from './texturize.ts';

function filterText(saved: string, owner: Post | undefined, page: ContentPage): string {
	const context = owner ? { postId: owner.id, postType: owner.type } : {};
	const renderBlocks = (blocks: readonly AnyBlock[]): string => page.content.render(blocks, context);
	const shown = page.recovery.contentOf(saved, owner, page);
	if (shown && owner?.isRendered) return page.recovery.withBehaviour(renderBlocks(shown.blocks(() => [])), page);
	const markup = applyMore(shown?.isDecided ? saved : withoutGuarded(saved, page), owner, page);
	if (owner) for (const diagnostic of page.site.contentDiagnostics(owner.id)) page.report(diagnostic);
	const isClassic = !hasSavedBlocks(markup);
	// Classic content needs its paragraphs before it can be compared with WordPress's.
	const parse = (): readonly AnyBlock[] =>
		page.content.parse(shown && isClassic ? autopAround(markup) : markup, owner, { keepsShortcodes: shown?.isDecided });
	const blocks = shown ? shown.blocks(parse) : parse();
	const needsParagraphs = isClassic && !shown;
	let html = needsParagraphs ? renderMarked(blocks, renderBlocks) : renderBlocks(blocks);
	html = markEmbedUrls(runEmbeds(html, page));
	html = texturize(html, localeIn(page.site.settings), shortcodeTagSpans(html, page));
	if (needsParagraphs) html = withParagraphs(html);
	return convertSmilies(runShortcodes(capitalP(html), owner, page));
}

/** The filters of WordPress's `the_content`, in their order, around the rendering of blocks. */
export function filterContent(markup: string, owner: Post | undefined, page: ContentPage): string {
	const filter = (): string => filterText(markup, owner, page);
	// How an image loads depends on its place in the whole page, so content within content leaves that to the outermost.
	return page.content.unlessInside('media-tags', () => filterMediaTags(filter(), page)) ?? filter();
}
