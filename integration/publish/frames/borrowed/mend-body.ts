/** The changes that make the body of a borrowed page work without WordPress. */
import type { PageState } from '../../../../src/engine/page-state.ts';
import type { HtmlElement } from '../../../../src/html/html-element.ts';
import type { FormExtension } from '../../../../src/optimize/forms/plugin.ts';
import { closest, type Edits, insideOf } from '../../../../src/recover/frame/edits.ts';
import { entryAround, entryOf, holdsContent, mentionOf } from '../../../../src/recover/frame/entries.ts';
import { handleOf, isTracker, leftOutKind, leftOutNote } from '../../../../src/recover/frame/left-out.ts';
import { searchPath } from '../../../../src/site/languages.ts';
import type { Post } from '../../../../src/site/model.ts';
import type { FrameLinks } from './frame-links.ts';
import type { FurtherPages } from './further-pages.ts';
import { NO_SEARCH_PAGE, UNPUBLISHED_ENTRIES } from './messages.ts';
import type { Resources } from './resources.ts';

/** The images pass reads these. */
const LAZY_SOURCE = /^data-(?:lazy-)?(?:src|srcset|original)$/;

const isFormScript = (handle: string, { options }: PageState): boolean =>
	options.extensions.some(({ forms }: FormExtension) =>
		forms?.some(({ replacedScripts }) => replacedScripts?.test(handle)),
	);

/** Whether an element is left out. It tells the report so. */
export function isLeftOut(element: HtmlElement, page: PageState): boolean {
	const isBeacon = ({ tag, attributes }: HtmlElement): boolean =>
		(tag === 'img' || tag === 'iframe') && isTracker(attributes.src ?? '');
	const tracks =
		element.tag === 'noscript' ? element.descendants.some(isBeacon) : element.tag === 'iframe' && isBeacon(element);
	// WordPress still names a translation that a redirect rule takes.
	const { hreflang, href = '' } = element.attributes;
	if (element.tag === 'link' && hreflang && page.site.locate(href)?.rule) return true;
	const kind = tracks ? 'trackers' : leftOutKind(element);
	// The forms pass makes the form work, with a script of its own.
	if (kind === 'comment-form' && page.options.forms) return element.tag === 'script';
	if (element.tag === 'script' && isFormScript(handleOf(element), page)) return true;
	if (kind && kind !== 'replaced') page.report(leftOutNote(kind));
	return kind !== undefined;
}

export function removeUnpublished(
	elements: readonly HtmlElement[],
	edits: Edits,
	further: FurtherPages,
	page: PageState,
): void {
	for (const element of elements) {
		const entry = entryOf(element);
		// A theme gives its "nothing found" the id `post-0`, and a plugin's page may stand in for an entry.
		if (!entry?.id || !(entry.hasPassword || further.isUnpublished(entry.id, entry.type))) continue;
		edits.replace(element);
		page.report(UNPUBLISHED_ENTRIES);
	}
}

/** Every link is followed, those in what is left out too, since WordPress has the archives that they lead to. */
export async function mendLinks(
	elements: readonly HtmlElement[],
	edits: Edits,
	links: FrameLinks,
	page: PageState,
): Promise<void> {
	const linking = elements.flatMap((element) => {
		const name = element.tag === 'option' ? 'value' : element.tag === 'a' ? 'href' : '';
		const written = element.attributes[name];
		return written && (name === 'href' || /^https?:/.test(written)) ? { element, name, written } : [];
	});
	const ownerOf = (link: HtmlElement): Post | undefined => {
		const content = closest(link, holdsContent);
		return content && page.site.post(entryAround(content)?.id ?? page.post?.id ?? 0);
	};
	const followed = await Promise.all(
		linking.map(({ element, written }) =>
			links.follow(written, written.includes('-page=') ? ownerOf(element) : undefined),
		),
	);
	for (const [index, { element, name }] of linking.entries()) {
		const { target, url } = followed[index] ?? {};
		if (url) edits.tag(element).set(name, url);
		const mention = target === 'unpublished' && !edits.isReplaced(element) ? mentionOf(element) : [];
		for (const part of mention) edits.replace(part);
		if (mention.length > 0) page.report(UNPUBLISHED_ENTRIES);
	}
}

export function mendForms(elements: readonly HtmlElement[], edits: Edits, page: PageState): void {
	for (const field of elements) {
		const { name } = field.attributes;
		const isSearch = field.tag === 'input' && name === 's';
		const form =
			isSearch || (field.tag === 'select' && name === 'cat') ? closest(field, ({ tag }) => tag === 'form') : undefined;
		if (!form) continue;
		if (isSearch && page.hasSearch) edits.tag(form).set('action', page.site.url(searchPath(page.site.settings)));
		else if (isSearch) {
			edits.replace(form);
			page.report(NO_SEARCH_PAGE);
		} else if (!form.descendants.some(({ attributes }) => attributes.name === 's')) {
			// The widget sends `?cat=3` to WordPress. As the block's list, it gets our script.
			edits.replace(form, `<div class="wp-block-categories-dropdown">${edits.apply(insideOf(form))}</div>`);
			const next = form.parent?.children.find(({ previous }) => previous === form);
			if (next?.tag === 'script') edits.replace(next);
		}
	}
}

/** Moves the URLs that no pass knows of: those that the theme's scripts read, and the theme's own images. */
export async function mendAttributes(
	element: HtmlElement,
	edits: Edits,
	resources: Resources,
	isWritten: boolean,
	page: PageState,
): Promise<void> {
	const { tag, attributes } = element;
	const { src = '', width, height } = attributes;
	const isImage = tag === 'img';
	// The images pass would give it a width and a height, of which the theme's CSS may set only one.
	const isCopied =
		isImage &&
		resources.isOnSite(src) &&
		!src.startsWith('data:') &&
		!Object.keys(attributes).some((it) => LAZY_SOURCE.test(it)) &&
		(page.site.locate(src)?.kind !== 'file' || (!isWritten && !(width && height)));
	for (const [name, value] of Object.entries(attributes)) {
		const isFile =
			(isCopied && name === 'src' && src !== '') || (tag === 'use' && name.endsWith('href') && !value.startsWith('#'));
		const isSetting = /^(?:data-(?!wp-)|on|content$)/.test(name) && !(isImage && LAZY_SOURCE.test(name));
		const isText = (isSetting && /\/|nonce/i.test(value)) || (isCopied && name === 'srcset');
		const copy = isFile ? await resources.file(value) : isText ? await resources.inText(value) : value;
		const moved = tag === 'use' && copy ? page.assets.withoutPrefix(copy) : copy;
		if (/^data-.*nonce/.test(name)) {
			edits.tag(element).set(name, undefined);
			page.report(leftOutNote('nonces'));
		} else if (moved !== undefined && moved !== value) edits.tag(element).set(name, moved);
	}
}
