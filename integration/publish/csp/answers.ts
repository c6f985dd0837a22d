/**
 * Makes pages fit Astro's Content Security Policy, by moving their inline code into files. Hashes would not do: under
 * `<ClientRouter />` the first page's policy rules all later ones, and an on-demand page sends its header before its
 * components run. This comes after the cache, so turning the policy on renders nothing again.
 */
import { readFileSync } from 'node:fs';
import type { Content } from '../../../src/engine/engine.ts';
import { keyedTag, tagsToHtml } from '../../../src/html/head.ts';
import type { Image } from '../../../src/optimize/images/index.ts';
import { lazy, wordSet } from '../../../src/values/collections.ts';
import type { ThemedPage } from '../frames/frames.ts';
import type { Call } from '../host.ts';
import type { OpenSite } from '../project.ts';
import type { Publication } from '../publication.ts';
import type { Built, PageData } from '../types.ts';
import { InlineCode, type SiteUnderPolicy } from './inline-code.ts';
import { Needs } from './needs.ts';
import { Sheets } from './sheets.ts';

const builtInCss = lazy(() => readFileSync(new URL('../../templates/templates.css', import.meta.url), 'utf8'));

const GIVES_CONTENT = wordSet('content staticContent markup part');

const sites = new WeakMap<OpenSite, SiteUnderPolicy>();

/** There is none while Astro's CSP is off. */
export function underPolicy(open: OpenSite): SiteUnderPolicy | undefined {
	const { csp, urls } = open.project;
	if (csp && !sites.has(open)) {
		sites.set(open, { open, needs: new Needs(csp, urls.origin), sheets: new Sheets(open.environment.assets) });
	}
	return sites.get(open);
}

function noteImage(image: Image | undefined, code: InlineCode): void {
	if (image) code.note([['img-src', image.src]]);
}

async function movedContent(content: Content, code: InlineCode): Promise<Content> {
	const [segments, foot] = [await code.segments(content.segments), await code.tags(content.foot)];
	return { ...content, segments, foot, head: await code.completed(await code.tags(content.head)) };
}

async function movedFrame(page: ThemedPage, code: InlineCode): Promise<ThemedPage> {
	return {
		...page,
		htmlAttributes: code.attributes(page.htmlAttributes),
		bodyAttributes: code.attributes(page.bodyAttributes),
		header: await code.segments(page.header),
		main: page.main && (await code.segments(page.main)),
		footer: await code.segments(page.footer),
		head: await code.tags(page.head),
		scriptHashes: code.hashes,
	};
}

async function movedAround(page: ThemedPage, code: InlineCode): Promise<ThemedPage> {
	const moved = await movedFrame(page, code);
	return { ...moved, head: await code.completed(moved.head) };
}

async function movedPage(page: PageData, code: InlineCode): Promise<PageData> {
	const moved = { ...page };
	if (moved.kind === 'entry' && moved.commentForm) {
		moved.commentForm = { ...moved.commentForm, html: await code.html(moved.commentForm.html) };
	}
	const shown = [...('entry' in page ? [page.entry] : []), ...(page.kind === 'archive' ? page.archive.entries : [])];
	for (const entry of shown) noteImage(entry?.featuredImage, code);
	const head = await code.tags(page.document.head);
	if (page.themed) {
		const [builtInSheet] = page.themed.main ? [] : await code.tags([keyedTag('style', {}, builtInCss())]);
		moved.themed = { ...(await movedFrame(page.themed, code)), builtInSheet };
	}
	// The body comes last, so that it offers the same file for the attributes as the head does.
	const body = await movedContent(page.document.body, code);
	return { ...moved, document: { head: await code.completed(head), body } };
}

async function built<Value>(code: InlineCode, value: Promise<Value>): Promise<Built<Value>> {
	return { value: await value, assets: [...code.assets], diagnostics: [] };
}

/** `path` is the page's on the site. */
export function pageUnderPolicy(site: SiteUnderPolicy, page: PageData, path: string): Promise<Built<PageData>> {
	const code = new InlineCode(site, site.open.project.urls.href(path), page.themed !== undefined);
	return built(code, movedPage(page, code));
}

/** The answer to a component's call, as a page can show it. */
export async function answerUnderPolicy(publication: Publication, call: Call, result: unknown): Promise<unknown> {
	const site = underPolicy(publication.open);
	if (!site) return result;
	const { method, pathname } = call;
	const code = new InlineCode(site, pathname, method === 'around');
	const used = async (value: Promise<unknown>): Promise<unknown> => publication.use(await built(code, value)).value;
	if (method === 'image') noteImage(result as Image | undefined, code);
	if (method === 'around') return used(movedAround(result as ThemedPage, code));
	return GIVES_CONTENT.has(method) ? used(movedContent(result as Content, code)) : result;
}

/** HTML that a script puts into a page. The tags that it needs stand inside its element, at the end. */
export async function fragmentUnderPolicy(publication: Publication, html: string): Promise<string> {
	const site = underPolicy(publication.open);
	if (!site) return html;
	const code = new InlineCode(site, undefined);
	const moved = await code.html(html);
	const tags = publication.use(await built(code, code.completed([]))).value;
	const end = Math.max(0, moved.lastIndexOf('</'));
	return moved.slice(0, end) + tagsToHtml(tags) + moved.slice(end);
}
