/** What authors and readers wrote in a borrowed page. It goes through the engine, and under the sanitiser's rules. */
import { createPage, type PageServices, type PageState } from '../../../../src/engine/page-state.ts';
import type { HtmlElement } from '../../../../src/html/html-element.ts';
import { parseHtml } from '../../../../src/html/parse.ts';
import { serializeHtml } from '../../../../src/html/serialize.ts';
import { sanitizePage } from '../../../../src/optimize/sanitize/index.ts';
import { wordsBeyond } from '../../../../src/recover/frame/content.ts';
import { type Edits, insideOf, isWithin, outermost, type Range } from '../../../../src/recover/frame/edits.ts';
import { entryAround, entryOf, holdsContent, showsComment, showsEntry } from '../../../../src/recover/frame/entries.ts';
import type { Regions } from '../../../../src/recover/frame/regions.ts';
import type { Site } from '../../../../src/site/model.ts';
import { isBuilderRoot } from '../../../../src/site/page-builders.ts';
import { lazy, wordSet } from '../../../../src/values/collections.ts';

/** What is inside these cannot be parsed without them. */
const TABLE_TAGS = wordSet('table thead tbody tfoot tr');
const ACTIVE_TAGS = wordSet('script iframe object embed meta base link form');

/** An entry's content as the source gave it, saved and finished. */
export const sourceOf = (site: Site, id: number): string => site.content(id) + (site.rendering(id)?.html ?? '');

export const isBuilt = ({ attributes, classes }: HtmlElement, id: number): boolean =>
	isBuilderRoot(attributes.id, classes, id);

/** The outermost elements that hold such text. In a theme that marks none of its entries, that is all of the page's own. */
export function writtenElements(
	elements: readonly HtmlElement[],
	regions: Regions,
	page: PageState,
	wrapper?: HtmlElement,
): HtmlElement[] {
	const { header, footer, main, mainElements } = regions;
	const id = page.post?.id;
	const holdsFrame = (it: Range): boolean =>
		[header, footer].some((part) => part && isWithin(part, it)) ||
		(isWithin(main, it) && it.end - it.start > main.end - main.start);
	const isMarked = (it: HtmlElement): boolean =>
		it === wrapper || showsEntry(it) || (id !== undefined && isBuilt(it, id));
	const hasMarks = elements.some((it) => isWithin(it, main) && isMarked(it) && !holdsFrame(it));
	const isUnmarked = !hasMarks && (page.request.kind === 'entry' || page.request.kind === 'archive');
	const found = elements.filter(
		(it) => (isMarked(it) || showsComment(it) || (isUnmarked && mainElements.includes(it))) && !holdsFrame(it),
	);
	const withoutTables = (it: HtmlElement): HtmlElement[] =>
		TABLE_TAGS.has(it.tag) ? it.children.flatMap(withoutTables) : [it];
	return outermost(found).flatMap(withoutTables);
}

/** The words of a link to read on, and those of a date, an author and some terms. */
const [MORE_WORDS, BYLINE_WORDS] = [3, 12];

/** Where a list shows more of a withheld entry than the build publishes, its teaser takes that place. */
export function cutToTeasers(
	elements: readonly HtmlElement[],
	edits: Edits,
	withheld: ReadonlySet<number>,
	page: PageState,
): void {
	for (const item of withheld.size > 0 ? elements : []) {
		const id = entryOf(item)?.id;
		if (id === undefined || !withheld.has(id) || id === page.post?.id) continue;
		const teaser = page.site.content(id);
		const known = `${page.site.post(id)?.titleHtml} ${teaser}`;
		const texts = outermost(item.descendants.filter(showsEntry));
		for (const text of texts) if (wordsBeyond(text.html, known) > MORE_WORDS) edits.replace(insideOf(text), teaser);
		if (texts.length === 0 && wordsBeyond(item.html, known) > BYLINE_WORDS) edits.replace(item);
	}
}

function sanitized(html: string, page: PageState): string {
	const tree = parseHtml(html);
	sanitizePage(tree, page);
	return serializeHtml(tree);
}

/** Content that closes more elements than it opened runs on outside its own. There, it is known by its code. */
export function sanitizeStrays(
	strays: readonly HtmlElement[],
	elements: readonly HtmlElement[],
	edits: Edits,
	page: PageState,
): void {
	if (!page.options.sanitize) return;
	const sources = lazy(() => {
		const ids = new Set([page.post?.id, ...elements.map((it) => entryOf(it)?.id)]);
		return [...ids].flatMap((id) => (id === undefined ? [] : sourceOf(page.site, id).replaceAll('\r\n', '\n')));
	});
	for (const element of strays) {
		const { tag, attributes } = element;
		const isActive =
			ACTIVE_TAGS.has(tag) ||
			Object.entries(attributes).some(
				([name, value]) => name.startsWith('on') || /^\s*(?:\w+script|data):/i.test(value),
			);
		// `wpautop` may have put tags between its lines.
		const code =
			isActive &&
			(tag === 'script' && !attributes.src ? element.html.trim().split('\n', 1)[0] : edits.tag(element).opening);
		const isWritten = code && sources().some((it) => it.includes(code) && it.includes(`<${tag}`));
		if (isWritten && !(tag === 'script' && attributes.id?.includes('-js')))
			edits.replace(element, sanitized(edits.apply(element), page));
	}
}

/** No option relaxes the rules for what readers wrote. */
export function sanitizeComments(
	elements: readonly HtmlElement[],
	edits: Edits,
	services: PageServices,
	page: PageState,
): void {
	const strict = lazy(() => createPage({ ...services, options: { ...services.options, sanitize: false } }));
	const comments = outermost(elements.filter(showsComment));
	for (const comment of comments) edits.replace(insideOf(comment), sanitized(edits.apply(insideOf(comment)), strict()));
	for (const diagnostic of comments.length > 0 ? strict().diagnostics : [])
		page.report({ ...diagnostic, hint: undefined });
}

/** Finds the blocks in the content that lists and page builders show, so that components and `exclude` apply there too. */
export function renderListed(elements: readonly HtmlElement[], edits: Edits, page: PageState, place?: Range): void {
	const own = page.post?.id;
	const isContent = (it: HtmlElement): boolean => holdsContent(it) || (own !== undefined && isBuilt(it, own));
	for (const element of outermost(elements.filter((it) => isContent(it) && !(place && isWithin(place, it))))) {
		const post = page.site.post(entryAround(element)?.id ?? own ?? 0);
		if (!post) continue;
		const blocks = page.content.parse(edits.apply(insideOf(element)), { ...post, isRendered: true });
		edits.replace(insideOf(element), page.content.render(blocks, { postId: post.id, postType: post.type }));
	}
}
