/** Takes the wanted parts of a public page through the passes. */
import { randomUUID } from 'node:crypto';
import { headOf } from '../../../../src/engine/engine.ts';
import { createPage, type PageState } from '../../../../src/engine/page-state.ts';
import { type KeyedTag, keyedTag, tagsToHtml } from '../../../../src/html/head.ts';
import type { HtmlElement } from '../../../../src/html/html-element.ts';
import { serializeHtml } from '../../../../src/html/serialize.ts';
import type { HtmlAttributes } from '../../../../src/html/write.ts';
import type { ContentPlace } from '../../../../src/recover/frame/content.ts';
import { moveCurrentItem } from '../../../../src/recover/frame/current-item.ts';
import type { PublicDocument } from '../../../../src/recover/frame/document.ts';
import { Edits, insideOf, isWithin, type Range } from '../../../../src/recover/frame/edits.ts';
import { handleOf } from '../../../../src/recover/frame/left-out.ts';
import type { Regions } from '../../../../src/recover/frame/regions.ts';
import { type Segment, toSegments } from '../../../../src/render/segments.ts';
import type { PageRequest } from '../../../../src/site/request.ts';
import { wordSet } from '../../../../src/values/collections.ts';
import type { OpenSite } from '../../project.ts';
import type { Built } from '../../types.ts';
import { routeOf } from '../../urls.ts';
import { FrameLinks } from './frame-links.ts';
import type { FurtherPages } from './further-pages.ts';
import { isLeftOut, mendAttributes, mendForms, mendLinks, removeUnpublished } from './mend-body.ts';
import { describesPage, isStructuredData, isStylesheet, Resources } from './resources.ts';
import type { SiteFiles } from './site-files.ts';
import { renderListed, sanitizeComments, sanitizeStrays, writtenElements } from './written-text.ts';

/** What all borrowed pages of a site share. */
export interface FrameServices {
	open: OpenSite;
	files: SiteFiles;
	further: FurtherPages;
}

export interface WantedFrame {
	document: PublicDocument;
	/** The page's URL in WordPress. */
	url: string;
	regions: Regions;
	request: PageRequest;
	/** The parts of the body to keep, in order. */
	ranges: Range[];
	/** Stylesheets, scripts and icons from elsewhere in the body, which those parts need. */
	foot?: HtmlElement[];
	/** The page is that of this very request, so its head describes it and its menus mark it. */
	isOwn: boolean;
	place?: ContentPlace;
}

export interface RenderedFrame {
	htmlAttributes: HtmlAttributes;
	bodyAttributes: HtmlAttributes;
	head: KeyedTag[];
	/** Where in `head` WordPress prints the rules that it makes for the content. */
	generatedAt: number;
	foot: KeyedTag[];
	/** One for each range. `null` is the place of the entry's content. */
	parts: (Segment | null)[][];
}

const RESOURCE_TAGS = wordSet('script style link meta');
/** Random, so that content cannot forge a place. */
const SLOT = `slot${randomUUID()}:`;
const SLOTS = new RegExp(`<!--${SLOT}(\\w+)-->`);
const slot = (name: string | number): string => `<!--${SLOT}${name}-->`;

const defined = <Item>(items: readonly (Item | undefined)[]): Item[] => items.filter((it) => it !== undefined);

/** One after another, so that the order of what is reported does not depend on the host. */
async function inTurn<Item, Result>(items: readonly Item[], work: (item: Item) => Promise<Result>): Promise<Result[]> {
	const results: Result[] = [];
	for (const item of items) results.push(await work(item));
	return results;
}

async function renderHead(
	elements: readonly HtmlElement[],
	resources: Resources,
	page: PageState,
): Promise<KeyedTag[]> {
	const tags = await inTurn(elements, async (element) => {
		if (RESOURCE_TAGS.has(element.tag)) return resources.tag(element, !element.parent?.tag);
		const holdsTags = element.tag === 'noscript';
		const kept = element.children.filter((it) => RESOURCE_TAGS.has(it.tag) && !isLeftOut(it, page));
		const html = holdsTags ? tagsToHtml(await renderHead(kept, resources, page)) : await resources.inText(element.html);
		return html ? keyedTag(element.tag, element.attributes, html) : undefined;
	});
	return defined(tags);
}

async function attributesOf(attributes: Record<string, string>, resources: Resources): Promise<HtmlAttributes> {
	return Object.fromEntries(
		await inTurn(Object.entries(attributes), async ([name, value]) => [name, await resources.inText(value)]),
	);
}

export async function renderFrame(
	{ open, files, further }: FrameServices,
	wanted: WantedFrame,
): Promise<Built<RenderedFrame>> {
	const { engine, project } = open;
	const { document, url, ranges, place, request, isOwn } = wanted;
	const links = new FrameLinks(engine.site, further, url);
	// The widths in theme.json are those of the content, and a frame's images may be as wide as the window.
	const setting: typeof engine.theme.setting = (path, name) =>
		path.startsWith('layout.') ? undefined : engine.theme.setting(path, name);
	const services = { ...engine, site: links.site, theme: { ...engine.theme, setting } };
	const page = createPage(services, request);
	const edits = new Edits(document.html);

	const inRanges = document.body.descendants.filter((it) =>
		ranges.some((range) => isWithin({ start: it.start, end: it.contentStart }, range)),
	);
	if (place) edits.replace(place, slot('content'));
	for (const element of inRanges) if (!edits.isReplaced(element) && isLeftOut(element, page)) edits.replace(element);
	removeUnpublished(inRanges, edits, further, page);
	await mendLinks(inRanges, edits, links, page);
	if (!isOwn) {
		moveCurrentItem(document.body, edits, (href) => {
			const location = href.includes('#') ? undefined : engine.site.locate(href);
			return location !== undefined && location.kind !== 'file' && routeOf(location.path) === routeOf(request.path);
		});
	}
	mendForms(
		inRanges.filter((it) => !edits.isReplaced(it)),
		edits,
		page,
	);

	const shown = inRanges.filter((it) => !edits.isReplaced(it));
	const written = writtenElements(shown, wanted.regions, page, place?.wrapper);
	const isWritten = (element: HtmlElement): boolean => written.some((it) => isWithin(element, insideOf(it)));
	sanitizeStrays(
		shown.filter((it) => it.start > (written[0]?.start ?? it.start) && !isWritten(it)),
		shown,
		edits,
		page,
	);
	const kept = shown.filter((it) => !edits.isReplaced(it));
	const ofHead = document.head.filter((it) => !isLeftOut(it, page) && (isOwn || !describesPage(it)));
	const ofFoot = (wanted.foot ?? []).filter((it) => !isLeftOut(it, page));
	const resources = new Resources(page, files, project.urls, url, [...ofHead, ...ofFoot, ...kept]);
	// The sanitiser would take a plugin's stylesheet out of the content.
	const hoisted = inRanges.filter(
		(it) => isStylesheet(it) && isWritten(it) && resources.isOnSite(it.attributes.href ?? ''),
	);
	for (const element of hoisted) edits.replace(element);

	for (const { tag, attributes } of ofHead)
		if (tag === 'link' && attributes.href?.includes('/page/')) await links.follow(attributes.href);
	const generated = ofHead.findIndex((it) => handleOf(it) === 'core-block-supports');
	const first = await renderHead(generated < 0 ? ofHead : ofHead.slice(0, generated + 1), resources, page);
	const rest = await renderHead([...(generated < 0 ? [] : ofHead.slice(generated + 1)), ...hoisted], resources, page);
	const foot = await renderHead(ofFoot, resources, page);
	for (const element of kept) {
		if (!RESOURCE_TAGS.has(element.tag) || element.attributes.itemprop) {
			await mendAttributes(element, edits, resources, isWritten(element), page);
		} else if (!isWritten(element) || isStructuredData(element)) {
			const isWanted = isOwn || !isStructuredData(element);
			edits.replace(element, tagsToHtml(defined([isWanted ? await resources.tag(element, false) : undefined])));
		}
	}

	sanitizeComments(kept, edits, services, page);
	renderListed(
		kept.filter((it) => written.some((other) => isWithin(it, other))),
		edits,
		page,
		place,
	);
	const finish = async (html: string, isTrusted: boolean): Promise<string> => {
		const revived = page.recovery.withBehaviour(await page.placeholders.fillIn(html), page);
		return serializeHtml(await engine.optimizer.toTree(revived, page, isTrusted));
	};
	const texts = await inTurn(written, (element) => finish(edits.apply(insideOf(element)), false));
	for (const [index, element] of written.entries()) edits.replace(insideOf(element), slot(index));
	const frame = await finish(ranges.map((range) => edits.apply(range)).join(slot('end')), true);

	const calls = await page.placeholders.componentCalls();
	for (const call of calls) call.props = await engine.optimizer.props(call.props, call.component, page);
	// The runs stay apart, since each has marked its own first image.
	const toParts = (html: string): (Segment | null)[] =>
		html.split(SLOTS).flatMap((it, index) => {
			if (index % 2 === 0) return toSegments(it, calls);
			return it === 'content' ? [null] : toParts(texts[Number(it)] ?? '');
		});
	const ours = await headOf(engine, page, calls.length > 0);
	const value: RenderedFrame = {
		htmlAttributes: await attributesOf(document.htmlAttributes, resources),
		bodyAttributes: await attributesOf(document.bodyAttributes, resources),
		head: [...first, ...rest, ...ours.filter(({ isThemeCss }) => !isThemeCss)],
		generatedAt: generated < 0 ? first.length + rest.length : first.length,
		foot,
		parts: frame.split(slot('end')).map(toParts),
	};
	return { value, assets: withoutThemeCss([...page.assets.names], ours, open), diagnostics: page.diagnostics };
}

/** The assets, less the files of those tags that a borrowed page has no use for. */
export function withoutThemeCss(
	assets: readonly string[],
	tags: readonly KeyedTag[],
	{ environment }: OpenSite,
): string[] {
	const unused = new Set(tags.flatMap(({ isThemeCss, attributes }) => (isThemeCss ? attributes?.href : [])));
	return assets.filter((name) => !unused.has(environment.assets.url(name)));
}
