import type { Content } from '../../src/engine/engine.ts';
import { holderTags } from '../../src/engine/holder.ts';
import { type KeyedTag, tagsToHtml } from '../../src/html/head.ts';
import type { HtmlAttributes } from '../../src/html/write.ts';
import { joinRuns, type Segment } from '../../src/render/segments.ts';

/** What the components of one page share. */
export interface RequestState {
	/** The keys of the tags that the page already has. */
	tags: Set<string>;

	/** An image is already loaded ahead of the others. */
	hasFirstImage?: boolean;
	/** One of our routes renders it. That is known before the response starts, as the rest is not. */
	isOurPage?: boolean;
	/** What Astro's CSP must allow for the theme's document. */
	scriptHashes?: string[];
	/** On one of our routes: the page's. */
	language?: string;
	/** On one of our routes: the entry that it shows, and that page of its content. */
	current?: { id: number; content: Content };
}

const states = new WeakMap<object, RequestState>();

/** `locals` is `Astro.locals`, which is one object for each request. */
export function stateOf(locals: object): RequestState {
	const state = states.get(locals) ?? { tags: new Set() };
	states.set(locals, state);
	return state;
}

/** HTML that goes around content. */
export interface Frame {
	before: string;
	after: string;
	/** What comes before has the page's first image. */
	hasFirstImage?: boolean;
}

const NO_FRAME: Frame = { before: '', after: '' };

/** Content as it goes on this page: in its frame and its element, with the styles that the page still lacks. It starts with HTML. */
export function placeContent(
	content: Content,
	locals: object,
	frame = NO_FRAME,
	isBare = false,
	attributes?: HtmlAttributes,
): Segment[] {
	const state = stateOf(locals);
	state.hasFirstImage ||= frame.hasFirstImage;
	const [start, end] = holderTags(content, isBare, attributes);
	return joinRuns([
		newTags(content.head, state) + frame.before + start,
		...withOneFirstImage(content.segments, state),
		end + newTags(content.foot, state) + frame.after,
	]);
}

/** Parts of a theme's page as they go on this page. They start with HTML. */
export function placeSegments(segments: readonly Segment[], locals: object): Segment[] {
	return joinRuns(['', ...withOneFirstImage(segments, stateOf(locals))]);
}

/** Astro writes the site's CSS at the end of the head, so layered sheets wait for the body. */
export const forHead = (tags: readonly KeyedTag[]): KeyedTag[] => tags.filter(({ isLayered }) => !isLayered);

/** The HTML of those of the tags that this page does not have yet. */
export function placeTags(tags: readonly KeyedTag[], locals: object): string {
	return newTags(tags, stateOf(locals));
}

const FIRST_IMAGE = ' loading="eager" fetchpriority="high"';

export function withLazyImages(segments: readonly Segment[]): Segment[] {
	return withOneFirstImage(segments, { tags: new Set(), hasFirstImage: true });
}

/**
 * Content takes its own first image for the page's, and so does each item of a theme's list. Only the first of them
 * all is, and one run of HTML may hold several.
 */
function withOneFirstImage(segments: readonly Segment[], state: RequestState): Segment[] {
	return segments.map((segment) => {
		if (typeof segment !== 'string') return { ...segment, children: withOneFirstImage(segment.children, state) };
		if (!segment.includes(FIRST_IMAGE)) return segment;
		// Content leaves quotation marks in text as they are, so only a tag is changed.
		return segment.replace(/<img [^<>]*>/g, (tag) => {
			if (state.hasFirstImage) return tag.replace(FIRST_IMAGE, ' loading="lazy"');
			state.hasFirstImage = tag.includes(FIRST_IMAGE);
			return tag;
		});
	});
}

/** Those of the tags that this page does not have yet. */
function newTags(offered: readonly KeyedTag[], { tags }: RequestState): string {
	const isKnown = ({ key }: KeyedTag): boolean => tags.has(key);
	const missing: KeyedTag[] = [];
	for (const it of offered) {
		if (it.parts?.some(isKnown)) missing.push(...it.parts.filter((part) => !isKnown(part)));
		else if (!isKnown(it)) missing.push(it);
	}
	for (const { key, parts } of missing) {
		tags.add(key);
		if (parts) for (const part of parts) tags.add(part.key);
	}
	return tagsToHtml(missing);
}
