import { tagsToHtml } from '../html/head.ts';
import { ALL_OWN, HOLDER } from '../html/scope.ts';
import { attributesToHtml, classNames, type HtmlAttributes } from '../html/write.ts';
import { staticHtml } from '../render/segments.ts';
import type { Content } from './engine.ts';

/** The tags of the element around content. Bare content has one only if its CSS is confined to that. */
export function holderTags(content: Content, isBare = false, given: HtmlAttributes = {}): [start: string, end: string] {
	const { classes, language, segments, isConfined } = content;
	if (isBare && !(isConfined && segments.length > 0)) return ['', ''];
	const attributes = {
		...(!isBare && { class: undefined, ...language }),
		...given,
		class: classNames(!isBare && classes, given.class as string | undefined),
		...(isConfined && { [HOLDER]: true, [ALL_OWN]: segments.every((it) => typeof it === 'string') }),
	};
	return [`<div${attributesToHtml(attributes)}>`, '</div>'];
}

/** Content as one string, without its components. */
export function heldHtml(content: Content, isBare = false): string {
	const [start, end] = holderTags(content, isBare);
	return tagsToHtml(content.head) + start + staticHtml(content.segments) + end + tagsToHtml(content.foot);
}
