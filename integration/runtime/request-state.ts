import type { Segment } from '../../src/render/segments.ts';
import type { Content } from '../publish/types.ts';

/** What the components of one page share. */
export interface RequestState {
	/** The tags of styles and scripts that the page already has. */
	tags: Set<string>;
	/** An image is already loaded ahead of the others. */
	hasFirstImage?: boolean;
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

const FIRST_IMAGE = ' loading="eager" fetchpriority="high"';

/** Content takes its own first image for the page's. Below a featured image, or below other content, it is not. */
export function withOneFirstImage(segments: readonly Segment[], locals: object): Segment[] {
	const state = stateOf(locals);
	return segments.map((segment) => {
		if (typeof segment !== 'string') return { ...segment, children: withOneFirstImage(segment.children, locals) };
		if (!segment.includes(FIRST_IMAGE)) return segment;
		// Content leaves quotation marks in text as they are, so only a tag is changed.
		if (state.hasFirstImage)
			return segment.replace(/<img [^<>]*>/g, (tag) => tag.replace(FIRST_IMAGE, ' loading="lazy"'));
		state.hasFirstImage = true;
		return segment;
	});
}

/** Those of the content's tags that this page does not have yet. */
export function newTags(html: string, locals: object): string {
	const { tags } = stateOf(locals);
	const all = html.match(/<(style|script|svg)\b.*?<\/\1>|<[^>]*>/gs) ?? [];
	return all.filter((tag) => !tags.has(tag) && tags.add(tag)).join('');
}
