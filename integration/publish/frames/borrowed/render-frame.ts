/** Takes the wanted parts of a public page through the passes. */
import { randomUUID } from 'node:crypto';
import { type Engine, headOf } from '../../../../src/engine/engine.ts';
import { createPage, type PageState } from '../../../../src/engine/page-state.ts';
import { type KeyedTag, tagsToHtml } from '../../../../src/html/head.ts';
import type { HtmlElement } from '../../../../src/html/html-element.ts';
import { serializeHtml } from '../../../../src/html/serialize.ts';
import { editTags } from '../../../../src/html/tag.ts';
import type { HtmlAttributes } from '../../../../src/html/write.ts';
import { VIEWPORT } from '../../../../src/optimize/images/slot.ts';
import type { ContentPlace } from '../../../../src/recover/frame/content.ts';
import { moveCurrentItem } from '../../../../src/recover/frame/current-item.ts';
import type { PublicDocument } from '../../../../src/recover/frame/document.ts';
import { Edits, insideOf, isWithin, type Range } from '../../../../src/recover/frame/edits.ts';
import { handleOf } from '../../../../src/recover/frame/left-out.ts';
import type { Regions } from '../../../../src/recover/frame/regions.ts';
import { type Segment, toSegments } from '../../../../src/render/segments.ts';
import type { PageRequest } from '../../../../src/site/request.ts';
import type { OpenSite } from '../../project.ts';
import type { Built } from '../../types.ts';
import { routeOf } from '../../urls.ts';
import { FrameLinks } from './frame-links.ts';
import { isLeftOut, mendAttributes, mendForms, mendLinks, removeUnpublished } from './mend-body.ts';
import { renderAttributes, renderTags } from './render-head.ts';
import { describesPage, isResource, isStructuredData, isStylesheet, Resources } from './resources.ts';
import type { FrameServices } from './services.ts';
import { cutToTeasers, renderListed, sanitizeComments, sanitizeStrays, writtenElements } from './written-text.ts';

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

/** Random, so that content cannot forge a place. */
const SLOT = `<!--slot${randomUUID()}:`;
const SLOTS = new RegExp(`${SLOT}(\\w+)-->`);
const slot = (name: string | number): string => `${SLOT}${name}-->`;

/** One page while it is being changed. */
interface Work {
	wanted: WantedFrame;
	page: PageState;
	edits: Edits;
	/** Those in the wanted ranges. */
	elements: HtmlElement[];
}

const remaining = ({ elements, edits }: Work): HtmlElement[] => elements.filter((it) => !edits.isReplaced(it));

/** Takes out what cannot or must not stay, and mends links and forms. */
async function prune(work: Work, links: FrameLinks, { further, withheld }: FrameServices): Promise<void> {
	const { wanted, page, edits, elements } = work;
	if (wanted.place) edits.replace(wanted.place, slot('content'));
	for (const element of elements) if (!edits.isReplaced(element) && isLeftOut(element, page)) edits.replace(element);
	removeUnpublished(elements, edits, further, page);
	cutToTeasers(elements, edits, withheld, page);
	await mendLinks(elements, edits, links, page);
	for (const { tag, attributes } of wanted.isOwn ? wanted.document.head : []) {
		if (tag === 'link' && /^(?:canonical|prev|next)$/.test(attributes.rel ?? ''))
			await links.follow(attributes.href ?? '');
	}
	if (!wanted.isOwn) {
		moveCurrentItem(wanted.document.body, edits, (href) => {
			const location = href.includes('#') ? undefined : page.site.locate(href);
			return (
				location !== undefined && location.kind !== 'file' && routeOf(location.path) === routeOf(wanted.request.path)
			);
		});
	}
	mendForms(remaining(work), edits, page);
}

/** Copies the files that the body names. The scripts and styles in `isWritten` text are left to the sanitiser. */
async function localize(work: Work, resources: Resources, isWritten: (element: HtmlElement) => boolean): Promise<void> {
	const { wanted, page, edits } = work;
	for (const element of remaining(work)) {
		if (!isResource(element)) await mendAttributes(element, edits, resources, isWritten(element), page);
		else if (isStructuredData(element) && !wanted.isOwn) edits.replace(element);
		else if (isStructuredData(element) || !isWritten(element)) {
			edits.replace(element, tagsToHtml(await resources.tags(element, false)) || undefined);
		}
	}
}

/** Only what comes before the page's own text is seen at once. */
function withLazyRest(html: string): string {
	const end = html.includes(SLOT) ? html.indexOf(SLOT) : html.length;
	const rest = editTags(html.slice(end), (tag) => {
		if (tag.name === 'img') tag.set('fetchpriority', undefined).set('loading', 'lazy');
	});
	return html.slice(0, end) + rest;
}

/** Runs the passes on each `written` element, with the sanitiser, and then on the theme's own markup around them. */
async function optimize(
	{ optimizer }: Engine,
	work: Work,
	written: readonly HtmlElement[],
): Promise<RenderedFrame['parts']> {
	const { wanted, page, edits } = work;
	const finish = async (html: string, isTrusted: boolean): Promise<string> => {
		const revived = page.recovery.withBehaviour(await page.placeholders.fillIn(html), page);
		return serializeHtml(await optimizer.toTree(revived, page, isTrusted));
	};
	const texts: string[] = [];
	for (const element of written) {
		edits.replace(insideOf(element), slot(texts.push(await finish(edits.apply(insideOf(element)), false)) - 1));
	}
	Object.assign(page, { place: 'header' });
	const frame = withLazyRest(await finish(wanted.ranges.map((range) => edits.apply(range)).join(slot('end')), true));
	const calls = await page.placeholders.componentCalls();
	for (const call of calls) call.props = await optimizer.props(call.props, call.component, page);
	// The runs stay apart, since each has marked its own first image.
	const toParts = (html: string): (Segment | null)[] =>
		html.split(SLOTS).flatMap((it, index) => {
			if (index % 2 === 0) return toSegments(it, calls);
			return it === 'content' ? [null] : toParts(texts[Number(it)] ?? '');
		});
	return frame.split(slot('end')).map(toParts);
}

export async function renderFrame(shared: FrameServices, wanted: WantedFrame): Promise<Built<RenderedFrame>> {
	const { open, further, isPreview } = shared;
	const { engine } = open;
	const { document, url, ranges, place, isOwn } = wanted;
	const links = new FrameLinks(engine.site, further, url);
	const services = { ...engine, site: links.site };
	const page = createPage(services, wanted.request, undefined, { slot: VIEWPORT });
	const edits = new Edits(document.html);
	const elements = document.body.descendants.filter(({ start, contentStart: end }) =>
		ranges.some((range) => isWithin({ start, end }, range)),
	);
	const work = { wanted, page, edits, elements };
	await prune(work, links, shared);
	for (const element of isPreview ? elements : []) {
		if (element.attributes.referrerpolicy) edits.tag(element).set('referrerpolicy', undefined);
	}

	const written = writtenElements(remaining(work), wanted.regions, page, place?.wrapper);
	const isWritten = (element: HtmlElement): boolean => written.some((it) => isWithin(element, insideOf(it)));
	const strays = remaining(work).filter((it) => it.start > (written[0]?.start ?? it.start) && !isWritten(it));
	sanitizeStrays(strays, elements, edits, page);

	const isKept = (it: HtmlElement): boolean =>
		!isLeftOut(it, page) && (isOwn || !describesPage(it)) && !(isPreview && it.attributes.name === 'referrer');
	const [ofHead, ofFoot] = [document.head.filter(isKept), wanted.foot?.filter(isKept) ?? []];
	const resources = new Resources(page, shared, url, [...ofHead, ...ofFoot, ...remaining(work)]);
	// The sanitiser would take a plugin's stylesheet out of the content.
	const hoisted = elements.filter(
		(it) => isStylesheet(it) && isWritten(it) && resources.isOnSite(it.attributes.href ?? ''),
	);
	for (const element of hoisted) edits.replace(element);
	const cut = ofHead.findIndex((it) => handleOf(it) === 'core-block-supports') + 1 || ofHead.length;
	const first = await renderTags(ofHead.slice(0, cut), resources, page);
	const rest = await renderTags([...ofHead.slice(cut), ...hoisted], resources, page);
	const foot = await renderTags(ofFoot, resources, page);
	await localize(work, resources, isWritten);

	const kept = remaining(work);
	sanitizeComments(kept, edits, services, page);
	renderListed(
		kept.filter((it) => written.includes(it) || isWritten(it)),
		edits,
		page,
		place,
	);
	const parts = await optimize(engine, work, written);
	const ours = await headOf(
		engine,
		page,
		parts.flat().some((it) => it !== null && typeof it !== 'string'),
	);
	const value: RenderedFrame = {
		htmlAttributes: await renderAttributes(document.htmlAttributes, resources),
		bodyAttributes: await renderAttributes(document.bodyAttributes, resources),
		head: [...first, ...rest, ...ours.filter(({ isThemeCss }) => !isThemeCss)],
		generatedAt: first.length,
		foot,
		parts,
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
