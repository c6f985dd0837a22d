import type { SourceTheme } from '../../../src/site/source.ts';
import { asObject } from '../../../src/values/json.ts';
import { text } from '../connection/values.ts';
import type { Connection } from '../rest-api/discover.ts';
import { elementsOf, type PageElement } from './elements.ts';
import { cssReader, type PublicFile } from './fetch.ts';
import { Stylesheets } from './stylesheets.ts';

/** The end of the last rule for a preset's class, where a line of its own follows. */
const END_OF_PRESETS = /var\(--wp--preset--[\w-]+\) !important;\}(?=\n)/;
const RULES_OF_A_BLOCK = /\n(?:@media [^{\n]*\{)?(?::root :where\(|\.wp-block-[\w-]+-is-layout-)/;

/**
 * The part of a page's global styles that is the Customizer's Additional CSS. WordPress prints it after the presets,
 * and before the site editor's own CSS and the rules of each block. Versions without `:root :where` have another order.
 */
function customizerPart(elements: readonly PageElement[], page: PublicFile, editorCss = ''): PageElement[] {
	const sheet = elements.find(({ attributes }) => attributes.id === 'global-styles-inline-css');
	const css = sheet ? page.text.slice(sheet.contentStart, sheet.contentEnd) : '';
	const presets = css.includes(':root :where(') && END_OF_PRESETS.exec(css);
	if (!sheet || !presets) return [];
	const start = presets.index + presets[0].length;
	const rest = css.slice(start);
	const ends = [editorCss.trim() ? rest.lastIndexOf(editorCss.trim()) : -1, rest.search(RULES_OF_A_BLOCK)];
	const contentStart = sheet.contentStart + start;
	return [{ ...sheet, contentStart, contentEnd: contentStart + (ends.find((end) => end >= 0) ?? rest.length) }];
}

const slugsOf = ({ url, parentUrl }: SourceTheme): string[] =>
	[url, parentUrl].flatMap((folder) => folder?.split('/').at(-1) || []);

export function isInTheme(url: string | undefined, theme: SourceTheme): boolean {
	return slugsOf(theme).some((slug) => url?.includes(`/themes/${slug}/`));
}

/** The theme's stylesheets among a page's elements, with the inline rules that are added to their handles. */
export function themeSheetsIn(elements: readonly PageElement[], page: PublicFile, theme: SourceTheme): PageElement[] {
	const inlineIds = new Set<string | undefined>();
	return elements.filter(({ tag, attributes: { id, href }, contentStart, contentEnd }) => {
		if (tag !== 'link' && tag !== 'style') return false;
		// WordPress prints a small file in the page, where its handle, or a comment at its end, tells whose it is.
		const source = /sourceURL=(\S+)/.exec(page.text.slice(Math.max(contentStart, contentEnd - 500), contentEnd))?.[1];
		const isOwn = isInTheme(href ?? source, theme) || slugsOf(theme).some((slug) => id?.startsWith(`${slug}-`));
		if (isOwn && id) inlineIds.add(id.replace(/-css$/, '-inline-css'));
		return isOwn || inlineIds.has(id);
	});
}

/** The CSS that a theme and the Customizer add to theme.json, as a public page has it. The API gives none of it. */
export async function readThemeCss(
	connection: Connection,
	page: PublicFile,
	theme: SourceTheme,
): Promise<{ css: Pick<SourceTheme, 'ownCss' | 'customizerCss'>; unanswered?: string }> {
	const { json, userStyles } = theme;
	const elements = elementsOf(page.text);
	const own = themeSheetsIn(elements, page, theme);
	const editorCss = text(asObject(userStyles?.styles).css ?? asObject(json?.styles).css);
	const stylesheets = new Stylesheets(cssReader(connection), []);
	const cssOf = async (sheets: readonly PageElement[]): Promise<string | undefined> =>
		(await stylesheets.of(sheets, page)).map(({ css }) => css).join('\n') || undefined;
	const css = { ownCss: await cssOf(own), customizerCss: await cssOf(customizerPart(elements, page, editorCss)) };
	return { css, unanswered: [...stylesheets.failed].sort()[0] };
}
