/** A page with none of the user's code in it is put together as text, since Astro's components and slots cost more than its content. */
import type { KeyedTag } from '../../src/html/head.ts';
import { element, escapeHtml } from '../../src/html/write.ts';
import { isAllHtml } from '../../src/render/segments.ts';
import type { ThemedPage } from '../publish/frames/frames.ts';
import type { Chrome, FinishedPage, PageData } from '../publish/types.ts';
import { forHead, placeContent, placeSegments, placeTags } from '../runtime/request-state.ts';
import { builtInFrame } from './frame.ts';
import { layoutParts, MAIN_ID } from './layout-parts.ts';
import { searchHtml } from './search.ts';

/** What `Shell.astro` gives with the built-in layout and template. There is nothing for content with a component. */
export function inBuiltInLayout(page: PageData, chrome: Chrome, pathname: string): FinishedPage | undefined {
	const { title, language, seo, document } = page;
	const content = document.body;
	if (!isAllHtml(content.segments)) return undefined;
	const entry = 'entry' in page ? page.entry : undefined;
	const archive = page.kind === 'archive' ? page.archive : undefined;
	const { htmlAttributes, head, top, bottom } = layoutParts({ title, language, seo, entry, archive }, chrome, pathname);
	const locals = {};
	const tags = placeTags(forHead(document.head), locals);
	const isBare = page.kind !== 'entry' && content.segments.length === 0;
	const [main] = placeContent(content, locals, builtInFrame(page, chrome), isBare);
	const search = page.kind === 'entry' && page.isSearchPage ? searchHtml(chrome, false) : '';
	const body = `${top}<main id="${MAIN_ID}">${main}${search}</main>${bottom}`;
	return { kind: 'finished', htmlAttributes, head: head + tags, bodyAttributes: {}, body };
}

/** What `ThemeDocument.astro` gives. There is nothing for a page with a component, or a template of ours or the user's. */
export function inTheme(page: ThemedPage, tags: readonly KeyedTag[]): FinishedPage | undefined {
	const { htmlAttributes, bodyAttributes, header, main, footer } = page;
	const segments = main && [...header, ...main, ...footer];
	if (!segments || !isAllHtml(segments)) return undefined;
	const locals = {};
	const head = `<meta charset="utf-8">${element('title', {}, escapeHtml(page.title))}${placeTags(forHead(tags), locals)}`;
	const [body] = placeSegments([placeTags(tags, locals), ...segments], locals);
	return { kind: 'finished', htmlAttributes, head, bodyAttributes, body: body as string };
}
