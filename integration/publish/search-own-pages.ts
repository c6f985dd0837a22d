/** The user's own built pages, as Pagefind is to read them with `pages: { search: 'site' }`. */
import { readFileSync } from 'node:fs';
import { type HtmlElement, parseMarkupElement } from '../../src/html/html-element.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { element } from '../../src/html/write.ts';
import { hashOf } from '../../src/values/hash.ts';
import { splice } from '../../src/values/splice.ts';
import type { OwnPage } from './sitemap/own-pages.ts';

export interface SearchedPage {
	url: string;
	/** As its `<html>` has it. */
	language: string | undefined;
	/** What goes inside `<html>`. */
	html: string;
}

const MAIN = 'main, [role=main]';
const OF_LAYOUT =
	'header, footer, nav, aside, dialog, [role=banner], [role=contentinfo], [role=navigation], a[href^="#"]';
const UNSEEN = 'script, style, link, template, noscript';

const wordsOf = ({ html }: HtmlElement): string => hashOf(plainText(html));

/** The parts that a layout may have written: those beside the main element, or with none, all of the page's. */
function outerParts(page: HtmlElement): HtmlElement[] {
	const main = page.select(MAIN);
	const parts: HtmlElement[] = [];
	for (let it = main; it?.parent && it.tag !== 'body'; it = it.parent) {
		parts.push(...it.parent.children.filter((other) => other !== it));
	}
	if (main) return parts.sort((one, other) => one.start - other.start);
	let shown = page.selectAll('body');
	while (shown.length === 1 && shown[0]?.matches('body, div'))
		shown = shown[0].children.filter((it) => !it.matches(UNSEEN));
	return shown;
}

/** The page with Pagefind's attributes for its content and its title, where it has none of its own. */
function marked(page: HtmlElement, source: string, isRepeated: (part: HtmlElement) => boolean): string {
	const own = page.select('[data-pagefind-body]');
	const body = page.select('body');
	const leftOut = own ? [] : outerParts(page).filter((it) => it.matches(OF_LAYOUT) || isRepeated(it));
	const isKept = ({ start }: HtmlElement): boolean => !leftOut.some((it) => it.start <= start && start < it.end);
	// Pagefind would take the first heading, which may be the site's name.
	const heading = (own ?? page).selectAll('h1:not([data-pagefind-ignore])').find(isKept);
	const title = plainText(heading?.html ?? '') || page.select('head > title')?.text.trim();
	const hasTitle = page
		.selectAll('[data-pagefind-meta]')
		.some((it) => /(?:^|,)\s*title\s*(?:$|[,:[])/.test(it.attribute('data-pagefind-meta') ?? ''));
	const meta = title && !hasTitle ? element('meta', { 'data-pagefind-meta': 'title[content]', content: title }) : '';
	// Pagefind's attributes still count in a part that it ignores.
	const edits = leftOut.flatMap(({ start, end }) => [
		{ start, end: start, text: '<gb-layout data-pagefind-ignore>' },
		{ start: end, end, text: '</gb-layout>' },
	]);
	const inside = splice(source, edits).slice(body?.contentStart);
	const attributes = { ...body?.attributes, ...(!own && { 'data-pagefind-body': true }) };
	return element('head', {}, (page.select('head')?.html ?? '') + meta) + element('body', attributes, inside);
}

export function* searchedPages(pages: readonly OwnPage[]): Iterable<SearchedPage> {
	const counts = new Map<string, number>();
	const built = pages.flatMap(({ href, file }) => {
		if (!file) return [];
		const page = parseMarkupElement(readFileSync(file, 'utf8'), true);
		for (const words of new Set(outerParts(page).map(wordsOf))) counts.set(words, (counts.get(words) ?? 0) + 1);
		return { url: href, file, hasBody: page.select('[data-pagefind-body]') !== undefined };
	});
	const isRepeated = (part: HtmlElement): boolean => (counts.get(wordsOf(part)) ?? 0) > Math.max(1, built.length / 2);
	// Pagefind's rule: once any page marks its content, those that do not are left out.
	const areMarked = built.some(({ hasBody }) => hasBody);
	// Each is read again, so that memory does not grow with the site.
	for (const { url, file, hasBody } of built) {
		if (areMarked && !hasBody) continue;
		const source = readFileSync(file, 'utf8');
		const page = parseMarkupElement(source, true);
		if (page.select('html[data-pagefind-ignore], body[data-pagefind-ignore]')) continue;
		yield { url, language: page.select('html')?.attribute('lang'), html: marked(page, source, isRepeated) };
	}
}
